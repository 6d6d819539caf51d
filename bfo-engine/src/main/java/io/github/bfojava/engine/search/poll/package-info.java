/** BFO's poll. */
@NullMarked
package io.github.bfojava.engine.search.poll;

import org.jspecify.annotations.NullMarked;
