/** Fortran 77 expressions, as trees over a closed set of operations. */
@NullMarked
package io.github.bfojava.problems.sif.fortran;

import org.jspecify.annotations.NullMarked;
