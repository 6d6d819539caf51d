/** Steps that look past noise, ripples and plateaus. */
@NullMarked
package io.github.bfojava.engine.search.noise;

import org.jspecify.annotations.NullMarked;
