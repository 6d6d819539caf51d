/** The commands for evaluations that the user makes: {@code ask} and {@code tell}. */
@NullMarked
package io.github.bfojava.cli.asktell;

import org.jspecify.annotations.NullMarked;
