package io.github.bfojava.engine.run;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Point;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.run.gate.Draws;
import io.github.bfojava.engine.run.gate.Gate;
import io.github.bfojava.engine.run.gate.RunEnded;
import io.github.bfojava.engine.run.gate.Sample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The honest result of a noisy run. The lowest of many draws is mostly luck, so a few candidates are drawn again, and
 * the outcome that is reported is the mean of further draws, which had no part in choosing the point.
 */
final class Estimate {
    private static final int CANDIDATES = 4;
    private static final int MOST_REPEATS = 40;
    private static final int TARGET_REPEATS = 4;

    /** The reserve is the budget over this, and a smaller budget has none. */
    private static final int BUDGET_PER_REPEAT = 10;

    /** The luckiest draws of a constraint lie about so many deviations below its mean. */
    private static final double LUCK = 3;

    private final Gate gate;
    private final double target;
    private @Nullable Draws draws;
    private long seen;
    private long nextCheck;
    private long wait = TARGET_REPEATS;

    /** The target is given as a minimum. */
    Estimate(Gate gate, double target) {
        this.gate = gate;
        this.target = target;
    }

    /** The part of a budget that is kept from the solver. */
    static int reserve(long budget) {
        return budget < BUDGET_PER_REPEAT ? 0 : Math.clamp(budget / BUDGET_PER_REPEAT, 2, MOST_REPEATS);
    }

    /** Ends the run if a new draw meets the target, and the mean of further draws there does too. */
    void checkTarget() {
        Optional<Sample> lucky =
                gate.history().since(seen).stream().filter(Sample::isFeasible).reduce(Sample::better);
        seen = gate.history().end();
        if (seen < nextCheck || lucky.isEmpty() || lucky.get().value() > target) {
            return;
        }
        nextCheck = seen + TARGET_REPEATS + wait;
        wait += wait / 2;
        Draws repeats = draw(lucky.get(), TARGET_REPEATS);
        if (repeats.samples().size() == TARGET_REPEATS
                && repeats.mean().isFeasible()
                && repeats.mean().value() <= target) {
            draws = repeats;
            throw RunEnded.targetReached();
        }
    }

    /**
     * Spends some evaluations on choosing a point and measuring it.
     *
     * @param favourite the solver's choice, which stands unless another point is clearly better
     */
    void settle(Optional<Sample> favourite, int evaluations) {
        nextCheck = Long.MAX_VALUE;
        Optional<Sample> first = favourite.or(gate.standing()::best);
        if (first.isEmpty() || evaluations < 2) {
            return;
        }
        int places = Math.min(CANDIDATES, evaluations / CANDIDATES);
        int each = places < 2 ? 0 : evaluations / 2 / places;
        Sample winner = each == 0 ? first.get() : race(first.get(), places, each, favourite.isPresent());
        draws = draw(winner, evaluations - each * places);
    }

    /** The chosen point with the mean of its draws; empty if it was not drawn twice. */
    Optional<Evaluation> evaluation() {
        return Optional.ofNullable(draws)
                .filter(own -> own.samples().size() > 1)
                .map(own -> own.mean().evaluation());
    }

    /** The standard error of {@link #evaluation}'s value. */
    double standardError() {
        return draws == null
                ? Double.NaN
                : Math.sqrt(draws.variance(Sample::value) / draws.samples().size());
    }

    private Sample race(Sample first, int places, int each, boolean firstIsFavoured) {
        Draws leader = draw(first, each);
        double[] margins = Arrays.stream(leader.constraintVariances())
                .map(variance -> LUCK * Math.sqrt(variance))
                .toArray();
        List<Draws> heats = new ArrayList<>(List.of(leader));
        heats.addAll(gate.draw(rivals(first, places - 1, margins), each));
        double variance = heats.stream()
                .mapToDouble(heat -> heat.variance(Sample::value))
                .average()
                .orElseThrow();
        // The favourite loses only by two standard errors of the difference.
        double lead = firstIsFavoured ? 2 * Math.sqrt(2 * variance / each) : 0;
        Sample winner = leader.mean();
        double[] doubt = Vectors.times(firstIsFavoured ? 2 / LUCK / Math.sqrt(each) : 0, margins);
        boolean stands = meets(winner, Vectors.times(-1, doubt));
        double record = stands ? winner.value() - lead : Double.POSITIVE_INFINITY;
        for (Draws heat : heats.subList(1, heats.size())) {
            if (heat.samples().size() == each
                    && heat.mean().isFeasible()
                    && heat.mean().value() < record) {
                winner = heat.mean();
                record = winner.value();
            }
        }
        return winner.succeeded() ? winner : first;
    }

    /** The lowest draws at other points, those first that meet the constraints by more than luck explains. */
    private List<Sample> rivals(Sample first, int count, double[] margins) {
        Set<Point> taken = new HashSet<>(List.of(first.evaluation().point()));
        return gate.history().since(0).stream()
                .filter(Sample::succeeded)
                .sorted(Comparator.comparing((Sample sample) -> !meets(sample, margins))
                        .thenComparing(Sample.BEST_FIRST))
                .filter(sample -> taken.add(sample.evaluation().point()))
                .limit(count)
                .toList();
    }

    static boolean meets(Sample sample, double[] margins) {
        return sample.succeeded()
                && IntStream.range(0, margins.length).allMatch(j -> sample.constraints()[j] + margins[j] <= 0);
    }

    private Draws draw(Sample sample, int count) {
        return gate.draw(List.of(sample), count).get(0);
    }
}
