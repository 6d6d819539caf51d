/** Numerical building blocks that know nothing of problems. */
@NullMarked
package io.github.bfojava.engine.numeric;

import org.jspecify.annotations.NullMarked;
