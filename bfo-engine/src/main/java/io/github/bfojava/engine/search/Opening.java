package io.github.bfojava.engine.search;

import io.github.bfojava.api.StopReason;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.run.gate.Gate;
import io.github.bfojava.engine.run.gate.RunEnded;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.run.gate.Standing;
import io.github.bfojava.engine.space.Scales;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Finds a point to search from, so that a start that fails or is stuck outside the constraints does not end a run. */
public final class Opening {
    /** A point that is not allowed costs nothing, so many more of them are tried. */
    private static final int MOST_REJECTED_NUMBERS = 500_000;

    /** The logarithm of a try's distance is normal, with a deviation that grows with each try up to a limit. */
    private static final double SPREAD_PER_TRY = 0.2;

    private static final double WIDEST_SPREAD = 2.5;

    // Enough tries to hit a region that fills a few percent of the box.
    private static final int ATTEMPTS = 20;
    private static final int ATTEMPTS_PER_COORDINATE = 10;
    private static final int MOST_ATTEMPTS = 250;

    // What a try costs besides its coordinates, in numbers.
    private static final int OVERHEAD = 5;

    // One try in so many goes only this share of the way.
    private static final int NEAR_EVERY = 3;
    private static final double NEAR_SHARE = 0.2;

    private Opening() {}

    /** The best known point, else the start, else the first success at ever more varied distances from it. */
    public static Sample firstSuccess(Task task) {
        Gate gate = task.gate();
        double[] start = task.space().start();
        if (gate.standing().best().isEmpty()) {
            gate.evaluate(start);
        }
        return gate.standing()
                .best()
                .or(() -> scatter(task, start, 2 * attempts(start.length), Sample::succeeded))
                .orElseThrow(() -> new RunEnded(
                        StopReason.FAILED,
                        gate.evaluations() == 0
                                ? "The feasibility test rejected every point tried. Give a start that it accepts."
                                : "The search for a point that has a value was given up."));
    }

    /** If all values so far are equal, looks far and wide for another, and gives it if it is better. */
    static Optional<Sample> offPlateau(Task task) {
        Standing standing = task.gate().standing();
        Sample level = task.best();
        long before = -1;
        while (standing.isLevel()
                && before < task.gate().evaluations()
                && (before < 0 || task.convergence().allowsRestart())) {
            before = task.gate().evaluations();
            scatter(task, level.x(), attempts(level.x().length), _ -> !standing.isLevel());
        }
        return Optional.of(task.best()).filter(best -> best.isBetterThan(level));
    }

    /** A point of less violation than one where a local search has stalled, as it does where the violation is flat. */
    public static Optional<Sample> lessViolated(Task task, Sample stalled) {
        Predicate<Sample> wanted = sample -> sample.succeeded() && sample.violation() < stalled.violation();
        return scatter(task, stalled.x(), attempts(stalled.x().length), wanted);
    }

    private static int attempts(int dimension) {
        return Math.min(ATTEMPTS + ATTEMPTS_PER_COORDINATE * dimension, MOST_ATTEMPTS);
    }

    private static Optional<Sample> scatter(Task task, double[] centre, int attempts, Predicate<Sample> wanted) {
        Scales scales = new Scales(task.space());
        Optional<Sample> found = Optional.empty();
        int rejectionsLeft = MOST_REJECTED_NUMBERS / (centre.length + OVERHEAD);
        int attempt = 0;
        for (int tried = 0; found.isEmpty() && tried < attempts; ) {
            List<double[]> batch = new ArrayList<>();
            while (batch.size() < task.batchSize()) {
                double distance =
                        StrictMath.exp(task.rng().normal() * Math.min(WIDEST_SPREAD, SPREAD_PER_TRY * attempt));
                double[] far = scales.farFrom(centre, Scales.FAR * distance, task.rng());
                // A point often fails only because it is special, such as zero, so look close by as well.
                boolean near = attempt++ % NEAR_EVERY == 0 && !task.space().hasNeighbourhood();
                double[] x = near
                        ? Vectors.plus(centre, Math.min(1, NEAR_SHARE * distance), Vectors.minus(far, centre))
                        : far;
                if (task.gate().allowed(task.space().round(x)) != null || rejectionsLeft-- <= 0) {
                    batch.add(x);
                    tried++;
                }
            }
            found = task.gate().evaluateAll(batch).stream().filter(wanted).reduce(Sample::better);
        }
        return found;
    }
}
