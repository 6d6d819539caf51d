/** The coordinates that solvers work in, and their mapping to a problem's variables. */
@NullMarked
package io.github.bfojava.engine.space;

import org.jspecify.annotations.NullMarked;
