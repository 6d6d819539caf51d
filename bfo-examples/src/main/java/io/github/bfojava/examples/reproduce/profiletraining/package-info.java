/** Porcelli and Toint's note (2017): training by performance and data profiles. */
@NullMarked
package io.github.bfojava.examples.reproduce.profiletraining;

import org.jspecify.annotations.NullMarked;
