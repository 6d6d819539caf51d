/** Splits a file into sections and cards, as SIF calls its lines. */
@NullMarked
package io.github.bfojava.problems.sif.cards;

import org.jspecify.annotations.NullMarked;
