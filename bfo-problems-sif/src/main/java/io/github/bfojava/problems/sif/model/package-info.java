/** A decoded problem, with its values and derivatives. */
@NullMarked
package io.github.bfojava.problems.sif.model;

import org.jspecify.annotations.NullMarked;
