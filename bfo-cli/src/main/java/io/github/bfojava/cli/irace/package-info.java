/** Reads the scenarios of irace, and runs their target runners. */
@NullMarked
package io.github.bfojava.cli.irace;

import org.jspecify.annotations.NullMarked;
