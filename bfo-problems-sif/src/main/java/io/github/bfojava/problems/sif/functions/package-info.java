/** Reads the parts of a file that define the element and group functions. */
@NullMarked
package io.github.bfojava.problems.sif.functions;

import org.jspecify.annotations.NullMarked;
