package io.github.bfojava.training;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Rule;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** An algorithm with parameters, as the search sees it. One object serves one search. */
interface Subject {
    /** The parameters at the start. */
    Point start();

    /** The start, and any other parameters to try first. */
    default List<Point> starts() {
        return List.of(start());
    }

    /** What all parameters that are tried must meet. */
    default List<Rule> rules() {
        return List.of();
    }

    Instances instances();

    /** What a cost counts, in the plural. */
    String unit();

    /** A problem whose every point is one run: its first variables are the parameters, and its value is the cost. */
    Problem runs();

    /** Does what must come before any {@link #request} on these instances. */
    default void prepare(Runs runs, List<String> instances) throws InterruptedException {}

    /** The run of some parameters on an instance. If costs are noisy, each phase has runs of its own. */
    Point request(Point parameters, String instance, Phase phase);

    /** Whether a run on an instance can be repeated without end, each time with another outcome. */
    default boolean repeats() {
        return false;
    }

    /** A run of a race. Its repeats are numbered from 0. */
    default Point request(Point parameters, String instance, int repeat) {
        return request(parameters, instance, Phase.SEARCH);
    }

    /** The parameters of a run. */
    default Point parameters(Point run) {
        return Point.of(start().variables(), Arrays.copyOf(run.toArray(), start().size()));
    }

    /** What a run that failed is charged, given a set of instances and the outcomes at the start on them. */
    Charge charge(List<String> instances, List<Outcome> atStart, Phase phase);

    /** Learns from good parameters what the instances allow; true if requests are now different. */
    default boolean learn(Runs runs, Point parameters, List<String> instances) throws InterruptedException {
        return false;
    }

    /** A reason to distrust the runs at the start as a yardstick. */
    default Optional<String> doubt(List<Outcome> atStart) {
        return Optional.empty();
    }

    /** Whether a choice is searched as its number, so that a step reaches only the choices beside it. */
    default boolean numbersChoices() {
        return false;
    }

    /** Whether a cost might be negative, unlike a count or a time. */
    default boolean isSigned() {
        return false;
    }

    /** The cost that counts as 1 in a data profile. */
    default double scale(String instance) {
        return 1;
    }

    /** The end of a data profile's window if none is given. */
    double horizon(List<Outcome> atStart);

    /** What a run is for. */
    enum Phase {
        SEARCH,
        PLAY_OFF,
        FIGURES
    }
}
