/** The search over the continuous variables, which chooses among the model step and the steps that follow it. */
@NullMarked
package io.github.bfojava.engine.auto.continuous;

import org.jspecify.annotations.NullMarked;
