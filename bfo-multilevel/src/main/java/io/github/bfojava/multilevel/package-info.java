/** Problems of several levels: start with {@code MultilevelProblem}. */
@NullMarked
package io.github.bfojava.multilevel;

import org.jspecify.annotations.NullMarked;
