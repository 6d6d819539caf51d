package io.github.bfojava.api;

import java.io.Serializable;

/** Says where a variable is active; see {@link Variable#when(java.util.List, Condition)}. */
@FunctionalInterface
public interface Condition extends Serializable {
    /** Whether the variable is active. What this throws ends the run and reaches its caller. */
    boolean holds(Point point);
}
