/** The ways to read what a program prints. */
@NullMarked
package io.github.bfojava.cli.answer;

import org.jspecify.annotations.NullMarked;
