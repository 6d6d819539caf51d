package io.github.bfojava.engine.journal;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;

/**
 * An evaluation in a journal.
 *
 * @param number that of its trial or question; 0 if it was given
 * @param function empty for the problem's own, else the name of another, such as a follower's objective
 */
public record Entry(long number, Point point, Outcome outcome, Origin origin, String function) {
    /** An evaluation of the problem's own function. */
    public Entry(long number, Point point, Outcome outcome, Origin origin) {
        this(number, point, outcome, origin, "");
    }

    public static Entry given(Point point, Outcome outcome) {
        return new Entry(0, point, outcome, Origin.GIVEN);
    }

    public boolean isPaid() {
        return origin != Origin.GIVEN;
    }
}
