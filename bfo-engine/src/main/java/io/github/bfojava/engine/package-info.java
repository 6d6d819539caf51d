/** The entry points: {@code Bfo} for one call, {@code Optimizer} for settings. */
@NullMarked
package io.github.bfojava.engine;

import org.jspecify.annotations.NullMarked;
