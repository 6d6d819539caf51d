/** The commands that list and evaluate problems. */
@NullMarked
package io.github.bfojava.cli.catalog;

import org.jspecify.annotations.NullMarked;
