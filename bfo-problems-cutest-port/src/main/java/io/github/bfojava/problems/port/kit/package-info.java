/** What the suites are written with: boxes, formulas, sums, seeds and data tables. */
@NullMarked
package io.github.bfojava.problems.port.kit;

import org.jspecify.annotations.NullMarked;
