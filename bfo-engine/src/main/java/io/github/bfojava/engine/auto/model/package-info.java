/** The model step: quadratic models in a trust region with a learned metric. */
@NullMarked
package io.github.bfojava.engine.auto.model;

import org.jspecify.annotations.NullMarked;
