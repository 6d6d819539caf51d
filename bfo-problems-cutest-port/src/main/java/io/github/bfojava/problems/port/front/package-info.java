/** Problems with several objectives, whose fronts are known in closed form. */
@NullMarked
package io.github.bfojava.problems.port.front;

import org.jspecify.annotations.NullMarked;
