/** The file that keeps each evaluation. */
@NullMarked
package io.github.bfojava.engine.run.journal;

import org.jspecify.annotations.NullMarked;
