/** Neumaier, Fendl, Schilly and Leitner (2010): VXQR on the SCAL functions. */
@NullMarked
package io.github.bfojava.examples.reproduce.vxqr;

import org.jspecify.annotations.NullMarked;
