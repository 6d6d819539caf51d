/** A model of all evaluations, and the steps that it suggests. */
@NullMarked
package io.github.bfojava.engine.search.global;

import org.jspecify.annotations.NullMarked;
