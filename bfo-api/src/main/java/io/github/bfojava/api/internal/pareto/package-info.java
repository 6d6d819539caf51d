/** Dominance among several objectives, and the volume that a front covers. */
@NullMarked
package io.github.bfojava.api.internal.pareto;

import org.jspecify.annotations.NullMarked;
