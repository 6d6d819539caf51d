/**
 * The benchmark of Moré and Wild, Benchmarking derivative-free optimization algorithms, SIAM J. Optim. 20 (2009). Its
 * functions 1 to 18 are those of Moré, Garbow and Hillstrom, ACM TOMS 7 (1981); 19 to 22 come from CUTEr.
 */
@NullMarked
package io.github.bfojava.problems.port.morewild;

import org.jspecify.annotations.NullMarked;
