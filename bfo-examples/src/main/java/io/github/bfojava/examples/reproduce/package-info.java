/** Runs the experiments of the five papers that this project implements. */
@NullMarked
package io.github.bfojava.examples.reproduce;

import org.jspecify.annotations.NullMarked;
