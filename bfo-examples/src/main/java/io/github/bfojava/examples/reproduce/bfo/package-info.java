/** Porcelli and Toint (2017): BFO's comparisons, its training, and multilevel problems. */
@NullMarked
package io.github.bfojava.examples.reproduce.bfo;

import org.jspecify.annotations.NullMarked;
