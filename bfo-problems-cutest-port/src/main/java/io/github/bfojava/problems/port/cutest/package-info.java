/**
 * The 55 bound-constrained problems of Porcelli and Toint's BFO paper (ACM TOMS 44, 2017, Table 2). They belong to the
 * CUTEst collection of Gould, Orban and Toint. Where CUTEst's fixed-width fields cut a constant short, so does this.
 */
@NullMarked
package io.github.bfojava.problems.port.cutest;

import org.jspecify.annotations.NullMarked;
