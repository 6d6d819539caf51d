/** Problems read from files in the Standard Input Format of CUTEst. */
@NullMarked
package io.github.bfojava.problems.sif;

import org.jspecify.annotations.NullMarked;
