/** The BBOB functions of Hansen, Finck, Ros and Auger (2009), plain, noisy and made harsh. */
@NullMarked
package io.github.bfojava.problems.port.bbob;

import org.jspecify.annotations.NullMarked;
