/** Runs the data part of a file: parameters, loops, variables, groups and elements. */
@NullMarked
package io.github.bfojava.problems.sif.data;

import org.jspecify.annotations.NullMarked;
