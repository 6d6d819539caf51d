/** The experiments of the papers on training. */
@NullMarked
package io.github.bfojava.examples.training;

import org.jspecify.annotations.NullMarked;
