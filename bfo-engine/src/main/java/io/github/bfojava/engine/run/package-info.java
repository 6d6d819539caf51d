/** One run: its settings, its session with the journal, and its result. */
@NullMarked
package io.github.bfojava.engine.run;

import org.jspecify.annotations.NullMarked;
