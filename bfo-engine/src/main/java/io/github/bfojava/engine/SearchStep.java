package io.github.bfojava.engine;

import io.github.bfojava.api.Point;
import java.util.List;

/** A user's guesses at better points, such as the optimum of a model of their own. */
@FunctionalInterface
public interface SearchStep {
    /**
     * The points to try now, if any, with their variables in the problem's order. Each is moved to the nearest allowed
     * point; a known one costs nothing. What this throws ends the run and reaches its caller.
     */
    List<Point> propose(SearchState state);
}
