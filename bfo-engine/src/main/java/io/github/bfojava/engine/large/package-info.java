/** What {@code auto} does with many variables: a few cheap moves that share the evaluations by what they gain. */
@NullMarked
package io.github.bfojava.engine.large;

import org.jspecify.annotations.NullMarked;
