/** What all solvers are given, and the steps that they share. */
@NullMarked
package io.github.bfojava.engine.solver;

import org.jspecify.annotations.NullMarked;
