/** Moves for many variables, whose own work for one evaluation is linear in their number. */
@NullMarked
package io.github.bfojava.engine.search.moves;

import org.jspecify.annotations.NullMarked;
