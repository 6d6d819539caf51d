/** Where evaluations take place: threads, an evaluator, ask/tell, or the journal's replay. */
@NullMarked
package io.github.bfojava.engine.run.dispatch;

import org.jspecify.annotations.NullMarked;
