package io.github.bfojava.training.race;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import java.util.HashSet;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/** A choice of parameters, with its runs and what is believed of its score. */
final class Candidate {
    final Point point;

    /** The outcomes by case. */
    final NavigableMap<Integer, Outcome> runs = new TreeMap<>();

    final Set<Integer> running = new HashSet<>();

    /** What the model expects. */
    Belief expected = Belief.NONE;

    /** That together with its own runs. */
    Belief score = Belief.NONE;

    Candidate(Point point) {
        this.point = point;
    }

    /** The runs that have begun. */
    int begun() {
        return runs.size() + running.size();
    }

    boolean hasBegun(int number) {
        return runs.containsKey(number) || running.contains(number);
    }

    boolean hasMet(Candidate other) {
        return runs.size() >= other.runs.size() && runs.keySet().containsAll(other.runs.keySet());
    }

    boolean wasCapped() {
        return runs.values().stream().anyMatch(run -> run.status() == Outcome.Status.CUT_OFF);
    }
}
