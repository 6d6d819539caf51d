/** The command that tries a study once. */
@NullMarked
package io.github.bfojava.cli.check;

import org.jspecify.annotations.NullMarked;
