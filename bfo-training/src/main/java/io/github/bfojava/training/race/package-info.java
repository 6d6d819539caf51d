/** Racing: which candidate to run next on which case. It knows nothing of workers, files or what a run is. */
@NullMarked
package io.github.bfojava.training.race;

import org.jspecify.annotations.NullMarked;
