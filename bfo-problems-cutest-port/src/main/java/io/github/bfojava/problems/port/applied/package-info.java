/** Small problems as users bring them, in a half to tune solvers on and a half to judge them by. */
@NullMarked
package io.github.bfojava.problems.port.applied;

import org.jspecify.annotations.NullMarked;
