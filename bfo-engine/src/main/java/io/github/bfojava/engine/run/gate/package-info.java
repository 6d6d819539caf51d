/** The only door to a function, where every promise about a run is kept. */
@NullMarked
package io.github.bfojava.engine.run.gate;

import org.jspecify.annotations.NullMarked;
