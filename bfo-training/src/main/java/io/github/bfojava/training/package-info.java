/** Training of a solver's parameters on a kind of problem, and tuning of any algorithm on its instances. */
@NullMarked
package io.github.bfojava.training;

import org.jspecify.annotations.NullMarked;
