/** The poll for sums of elements, after Porcelli and Toint (2020) and release 2.0 of BFO. */
@NullMarked
package io.github.bfojava.engine.structured;

import org.jspecify.annotations.NullMarked;
