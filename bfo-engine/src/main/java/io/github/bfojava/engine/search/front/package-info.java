/** The search for the trade-off between several objectives. */
@NullMarked
package io.github.bfojava.engine.search.front;

import org.jspecify.annotations.NullMarked;
