/** The standard streams, progress, and Ctrl-C. */
@NullMarked
package io.github.bfojava.cli.terminal;

import org.jspecify.annotations.NullMarked;
