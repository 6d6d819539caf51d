/** The solver {@code vxqr}, after Neumaier, Fendl, Schilly and Leitner (2010). */
@NullMarked
package io.github.bfojava.engine.solvers.vxqr;

import org.jspecify.annotations.NullMarked;
