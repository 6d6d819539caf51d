/** Where problems came from. */
@NullMarked
package io.github.bfojava.api.internal.origin;

import org.jspecify.annotations.NullMarked;
