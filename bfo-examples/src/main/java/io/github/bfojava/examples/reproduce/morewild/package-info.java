/** Moré and Wild (2009): data and performance profiles of three kinds of solver. */
@NullMarked
package io.github.bfojava.examples.reproduce.morewild;

import org.jspecify.annotations.NullMarked;
