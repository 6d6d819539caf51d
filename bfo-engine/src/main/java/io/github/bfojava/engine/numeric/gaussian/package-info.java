/** Gaussian processes for values and for signs, after Rasmussen and Williams. */
@NullMarked
package io.github.bfojava.engine.numeric.gaussian;

import org.jspecify.annotations.NullMarked;
