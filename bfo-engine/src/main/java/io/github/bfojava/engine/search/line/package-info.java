/** Line searches. */
@NullMarked
package io.github.bfojava.engine.search.line;

import org.jspecify.annotations.NullMarked;
