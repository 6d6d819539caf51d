/** Quadratic functions, and their minimization under linear constraints. */
@NullMarked
package io.github.bfojava.engine.quadratic;

import org.jspecify.annotations.NullMarked;
