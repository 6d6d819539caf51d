/** The one way in which this project's modules read users' files. Not API. */
@NullMarked
package io.github.bfojava.api.internal.io;

import org.jspecify.annotations.NullMarked;
