/** The local search over integers and categories. */
@NullMarked
package io.github.bfojava.engine.search.discrete;

import org.jspecify.annotations.NullMarked;
