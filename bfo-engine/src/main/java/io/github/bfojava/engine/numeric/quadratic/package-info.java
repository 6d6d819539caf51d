/** Quadratic programs. */
@NullMarked
package io.github.bfojava.engine.numeric.quadratic;

import org.jspecify.annotations.NullMarked;
