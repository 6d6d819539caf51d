/** What the evaluations of a run tell about its variables, its limits and its fit. Nothing here evaluates. */
@NullMarked
package io.github.bfojava.report.internal.explain;

import org.jspecify.annotations.NullMarked;
