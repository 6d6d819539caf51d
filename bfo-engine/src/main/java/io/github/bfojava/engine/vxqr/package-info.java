/** The solver {@code vxqr}, after Neumaier, Fendl, Schilly and Leitner (2010). */
@NullMarked
package io.github.bfojava.engine.vxqr;

import org.jspecify.annotations.NullMarked;
