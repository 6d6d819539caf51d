/** Cutting planes, for kinks. */
@NullMarked
package io.github.bfojava.engine.search.planes;

import org.jspecify.annotations.NullMarked;
