/** The two random families on which Porcelli and Toint train BFO (ACM TOMS 44, 2017). */
@NullMarked
package io.github.bfojava.problems.port.families;

import org.jspecify.annotations.NullMarked;
