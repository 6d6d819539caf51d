/** The model step, and how it tells that it has ended. */
@NullMarked
package io.github.bfojava.engine.search.trust;

import org.jspecify.annotations.NullMarked;
