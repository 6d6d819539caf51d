/** What {@code bfo-multilevel} needs to give many solver runs one budget and journal. Not API. */
@NullMarked
package io.github.bfojava.engine.nested;

import org.jspecify.annotations.NullMarked;
