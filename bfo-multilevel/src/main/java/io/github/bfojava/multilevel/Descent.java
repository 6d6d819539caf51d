package io.github.bfojava.multilevel;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.StopReason;
import io.github.bfojava.api.Trial;
import io.github.bfojava.engine.Optimizer;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One run of a solver on one level. */
final class Descent {
    /** With shorter first steps, a solver takes rounding errors for noise. */
    private static final double SHORTEST_FIRST_STEP = 1e-3;

    private final Search search;
    private final Domain domain;
    private final double[] start;
    private final double radius;
    private @Nullable Reply best;
    private boolean merged;

    /** Ends a solver's run from within. */
    static final class Enough extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Enough() {
            super(null, null, false, false);
        }
    }

    /** A run whose first steps have the given length; NaN leaves that to the solver. */
    Descent(Search search, double[] start, double radius) {
        this.search = search;
        domain = search.domain();
        this.start = start;
        this.radius = Math.max(
                radius, Math.max(SHORTEST_FIRST_STEP, 10 * search.demand().fine()));
    }

    /** Solves as exactly as the outer level needs. Empty if there is no value, or it led to a known optimum. */
    Optional<Reply> runInner() {
        Player player = search.player();
        // A solver counts its tolerance in first steps.
        Optimizer.Builder settings =
                player.settings().restarts(0).tolerance(search.demand().fine() / radius);
        try {
            if (run(settings, this::endIfEnough).stopReason() == StopReason.BUDGET) {
                throw player.notConverged();
            }
        } catch (Enough _) {
            // What was found stands.
        }
        return Optional.ofNullable(best).filter(_ -> !merged && !search.isCutOff());
    }

    /** Solves with a fixed effort, or until the outer point is proved to be no better than the outer level's best. */
    void runWith(Level.Effort effort) {
        try {
            run(effort.limit(search.player().settings()), _ -> {
                if (search.isBeyondRescue()) {
                    throw new Enough();
                }
            });
        } catch (Enough _) {
            // What was found stands.
        }
    }

    /** Runs the solver, and shows each batch to a guard before it is paid for. The guard may throw {@link Enough}. */
    Result run(Optimizer.Builder settings, Consumer<List<double[]>> guard) {
        return search.player()
                .solve(
                        domain.forSolver(start, radius),
                        settings,
                        (_, trials, results) -> evaluate(trials, results, guard));
    }

    private void evaluate(List<Trial> trials, BiConsumer<Trial, Outcome> results, Consumer<List<double[]>> guard) {
        int together = search.player().inner().isPresent() ? 1 : trials.size();
        for (int first = 0; first < trials.size(); first += together) {
            List<Trial> batch = trials.subList(first, first + together);
            List<double[]> points =
                    batch.stream().map(trial -> domain.of(trial.point())).toList();
            guard.accept(points);
            List<Reply> replies = search.evaluate(points, () -> demandFor(batch.getFirst(), points.getFirst()));
            for (int k = 0; k < together; k++) {
                Reply reply = replies.get(k);
                best = reply.isSolved() && reply.cost() < Search.toBeat(best) ? reply : best;
                results.accept(batch.get(k), search.player().forSolver(reply));
            }
        }
    }

    private Demand demandFor(Trial trial, double[] point) {
        int sign = search.player().level().sense().sign();
        double cutoff = trial.cutoff().isPresent() ? sign * trial.cutoff().getAsDouble() : Double.POSITIVE_INFINITY;
        double step = best == null ? 1 : domain.distance(best.values(), point);
        return search.demand().passedOn(step, Search.toBeat(best), Math.max(cutoff, Search.toBeat(best)));
    }

    private void endIfEnough(List<double[]> next) {
        Reply found = best;
        if (found == null) {
            return;
        }
        merged = search.optima().stream()
                .anyMatch(known -> known.cost() <= found.cost() && domain.isNear(known.values(), found.values()));
        boolean roughlyDone = !search.matters(found)
                && next.stream()
                        .allMatch(point -> domain.distance(point, found.values())
                                        < search.demand().rough()
                                && domain.isSameWhereDiscrete(point, found.values()));
        if (merged || roughlyDone || search.isCutOff()) {
            throw new Enough();
        }
    }
}
