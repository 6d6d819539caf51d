/** BFO's recursion over the discrete variables, steered by a model of all variables. */
@NullMarked
package io.github.bfojava.engine.auto.discrete;

import org.jspecify.annotations.NullMarked;
