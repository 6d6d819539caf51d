/** Steps for a sum of elements, which change many variables in one evaluation. */
@NullMarked
package io.github.bfojava.engine.search.sum;

import org.jspecify.annotations.NullMarked;
