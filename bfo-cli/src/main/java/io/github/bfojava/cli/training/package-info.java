/** The commands that search for good parameters: {@code train} and {@code tune}. */
@NullMarked
package io.github.bfojava.cli.training;

import org.jspecify.annotations.NullMarked;
