/** The only door to the objective, where every promise about a run is kept. */
@NullMarked
package io.github.bfojava.engine.gate;

import org.jspecify.annotations.NullMarked;
