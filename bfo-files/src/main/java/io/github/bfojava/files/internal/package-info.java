/** Reading and writing files. */
@NullMarked
package io.github.bfojava.files.internal;

import org.jspecify.annotations.NullMarked;
