/** The {@code bfo} command. Its Java classes are not API. */
@NullMarked
package io.github.bfojava.cli;

import org.jspecify.annotations.NullMarked;
