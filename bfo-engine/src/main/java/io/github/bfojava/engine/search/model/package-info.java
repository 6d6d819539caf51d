/** The local models of all outputs, and the points that they suggest. */
@NullMarked
package io.github.bfojava.engine.search.model;

import org.jspecify.annotations.NullMarked;
