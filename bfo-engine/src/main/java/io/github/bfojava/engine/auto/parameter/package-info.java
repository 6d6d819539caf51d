/** The parameters of {@code auto}. */
@NullMarked
package io.github.bfojava.engine.auto.parameter;

import org.jspecify.annotations.NullMarked;
