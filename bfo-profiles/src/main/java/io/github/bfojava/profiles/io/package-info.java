/** Reading and writing files. */
@NullMarked
package io.github.bfojava.profiles.io;

import org.jspecify.annotations.NullMarked;
