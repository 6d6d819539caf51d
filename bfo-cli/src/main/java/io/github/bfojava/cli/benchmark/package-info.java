/** The commands that run and compare solvers: {@code bench} and {@code profile}. */
@NullMarked
package io.github.bfojava.cli.benchmark;

import org.jspecify.annotations.NullMarked;
