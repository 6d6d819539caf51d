/** Reading and writing files. */
@NullMarked
package io.github.bfojava.profiles.internal.io;

import org.jspecify.annotations.NullMarked;
