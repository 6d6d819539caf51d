package io.github.bfojava.api;

import java.io.Serializable;

/** A cheap test that rules points out. A point that it rejects is never evaluated, and costs nothing. */
@FunctionalInterface
public interface FeasibilityTest extends Serializable {
    /** Whether the point may be evaluated. The answer must depend on the point alone. */
    boolean accepts(Point point);
}
