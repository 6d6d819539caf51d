/** Steps for objectives with noise or plateaus. */
@NullMarked
package io.github.bfojava.engine.auto.rough;

import org.jspecify.annotations.NullMarked;
