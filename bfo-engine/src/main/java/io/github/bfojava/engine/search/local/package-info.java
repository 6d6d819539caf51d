/** A local search in the real variables, from its first steps to what suits the objective's texture. */
@NullMarked
package io.github.bfojava.engine.search.local;

import org.jspecify.annotations.NullMarked;
