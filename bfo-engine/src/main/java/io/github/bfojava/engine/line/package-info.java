/** Searches along lines through the best point, after the VXQR paper. They cost O(n) an evaluation. */
@NullMarked
package io.github.bfojava.engine.line;

import org.jspecify.annotations.NullMarked;
