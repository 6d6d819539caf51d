package io.github.bfojava.engine.run.journal;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;

/**
 * An evaluation in a journal.
 *
 * @param number that of its trial or question; 0 if it was given
 * @param function empty for the problem's own, else the name of another, such as a follower's objective
 */
public record Entry(long number, Point point, Outcome outcome, Origin origin, String function) {
    public static Entry given(Point point, Outcome outcome) {
        return new Entry(0, point, outcome, Origin.GIVEN, "");
    }

    /** This entry with its point in other variables. */
    public Entry at(Point adopted) {
        return new Entry(number, adopted, outcome, origin, function);
    }

    Entry with(Outcome other) {
        return new Entry(number, point, other, origin, function);
    }

    public boolean isPaid() {
        return origin != Origin.GIVEN;
    }
}
