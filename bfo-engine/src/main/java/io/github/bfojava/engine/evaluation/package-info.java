/** Evaluators that run on this machine. */
@NullMarked
package io.github.bfojava.engine.evaluation;

import org.jspecify.annotations.NullMarked;
