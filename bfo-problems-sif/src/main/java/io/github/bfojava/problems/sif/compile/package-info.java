/** Turns expression trees into bytecode. No text of the file reaches a generated class. */
@NullMarked
package io.github.bfojava.problems.sif.compile;

import org.jspecify.annotations.NullMarked;
