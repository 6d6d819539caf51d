/** The Brute Force Optimizer: section 2 of Porcelli and Toint, ACM TOMS 44 (2017), whose equations are cited. */
@NullMarked
package io.github.bfojava.engine.solvers.bfo;

import org.jspecify.annotations.NullMarked;
