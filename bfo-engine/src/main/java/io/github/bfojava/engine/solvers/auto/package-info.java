/** The default solver: BFO's search, poll and recursion, with strong search steps. */
@NullMarked
package io.github.bfojava.engine.solvers.auto;

import org.jspecify.annotations.NullMarked;
