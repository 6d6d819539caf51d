/** The region around a centre, the samples in it, and the fit to them. */
@NullMarked
package io.github.bfojava.engine.search.fit;

import org.jspecify.annotations.NullMarked;
