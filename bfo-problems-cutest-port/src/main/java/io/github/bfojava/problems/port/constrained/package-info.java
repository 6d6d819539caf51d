/** Published problems with inequality constraints and known optima. */
@NullMarked
package io.github.bfojava.problems.port.constrained;

import org.jspecify.annotations.NullMarked;
