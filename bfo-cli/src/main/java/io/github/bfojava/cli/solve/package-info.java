/** The command that runs a study, and how it shows progress and results. */
@NullMarked
package io.github.bfojava.cli.solve;

import org.jspecify.annotations.NullMarked;
