package io.github.bfojava.engine.solver;

import com.google.common.collect.Lists;
import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Sense;
import io.github.bfojava.engine.gate.Gate;
import io.github.bfojava.engine.gate.History;
import io.github.bfojava.engine.gate.RunEnded;
import io.github.bfojava.engine.gate.Sample;
import io.github.bfojava.engine.numeric.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * The honest result of a noisy run. The lowest of many draws is mostly luck, so a few candidates are drawn again, and
 * the value that is reported comes from further draws, which had no part in choosing the point.
 */
public final class Estimate {
    private static final int CANDIDATES = 4;
    private static final int MOST_REPEATS = 40;
    private static final int TARGET_REPEATS = 4;

    private final Gate gate;
    private final Sense sense;
    private final double target;
    private List<Sample> draws = List.of();
    private long seen;
    private long nextCheck;
    private long wait = TARGET_REPEATS;

    /** The target is given as a minimum. */
    public Estimate(Gate gate, Sense sense, double target) {
        this.gate = gate;
        this.sense = sense;
        this.target = target;
    }

    /** The part of a budget that is kept from the solver. */
    public static int reserve(long budget) {
        return budget < 10 ? 0 : (int) Math.max(2, Math.min(MOST_REPEATS, budget / 10));
    }

    /** Ends the run if a new draw meets the target, and the mean of further draws there does too. */
    public void checkTarget() {
        History history = gate.history();
        List<Sample> fresh = history.latest((int) Math.min(Integer.MAX_VALUE, history.end() - seen));
        seen = history.end();
        Optional<Sample> lucky = fresh.stream().filter(Sample::isFeasible).reduce(Sample::better);
        if (seen < nextCheck || lucky.isEmpty() || lucky.get().value() > target) {
            return;
        }
        nextCheck = seen + TARGET_REPEATS + wait;
        wait += wait / 2;
        List<Sample> repeats = repeat(lucky.get(), TARGET_REPEATS);
        if (repeats.stream().allMatch(Sample::isFeasible) && mean(repeats) <= target) {
            draws = repeats;
            throw RunEnded.targetReached();
        }
    }

    /**
     * Spends some evaluations on choosing a point and measuring its value.
     *
     * @param favourite the solver's choice, which stands unless another point is clearly better
     */
    public void settle(Optional<Sample> favourite, long evaluations) {
        List<Sample> candidates = new ArrayList<>(favourite.stream().toList());
        gate.history().latest(Integer.MAX_VALUE).stream()
                .filter(Sample::succeeded)
                .sorted(Sample.BEST_FIRST)
                .filter(sample -> candidates.stream().noneMatch(other -> Arrays.equals(other.x(), sample.x())))
                .limit(Math.max(1, Math.min(CANDIDATES, evaluations / 4)) - candidates.size())
                .forEachOrdered(candidates::add);
        if (candidates.isEmpty() || evaluations < 2) {
            return;
        }
        int each = candidates.size() == 1 ? 0 : (int) (evaluations / 2 / candidates.size());
        Sample winner = each == 0 ? candidates.get(0) : race(candidates, each, favourite.isPresent());
        draws = repeat(winner, (int) evaluations - each * candidates.size()).stream()
                .filter(Sample::succeeded)
                .toList();
    }

    /** The chosen point with the mean of its draws; empty if it was not drawn twice, or is not feasible on average. */
    public Optional<Evaluation> evaluation() {
        if (draws.size() < 2) {
            return Optional.empty();
        }
        double[] constraints = new double[draws.get(0).constraints().length];
        draws.forEach(draw -> Vectors.add(constraints, 1.0 / draws.size(), draw.constraints()));
        Evaluation last = draws.get(draws.size() - 1).evaluation();
        Outcome outcome = Outcome.of(sense.sign() * mean(draws)).withConstraints(constraints);
        return Optional.of(Evaluation.of(last.number(), last.point(), outcome))
                .filter(mean -> outcome.isFeasible()
                        || gate.best().filter(Sample::isFeasible).isEmpty());
    }

    /** The standard error of {@link #evaluation}'s value. */
    public double standardError() {
        return Math.sqrt(variance(draws) / draws.size());
    }

    private Sample race(List<Sample> candidates, int each, boolean firstIsFavoured) {
        List<double[]> points = candidates.stream()
                .flatMap(sample -> Collections.nCopies(each, sample.x()).stream())
                .toList();
        List<List<Sample>> heats = Lists.partition(gate.evaluateAgain(points), each);
        double variance = heats.stream()
                .mapToDouble(Estimate::variance)
                .filter(Double::isFinite)
                .average()
                .orElse(0);
        int winner = 0;
        double record = Double.POSITIVE_INFINITY;
        for (int k = 0; k < heats.size(); k++) {
            // The favourite loses only by two standard errors of the difference.
            double lead = k == 0 && firstIsFavoured ? 2 * Math.sqrt(2 * variance / each) : 0;
            if (heats.get(k).stream().allMatch(Sample::isFeasible) && mean(heats.get(k)) - lead < record) {
                record = mean(heats.get(k)) - lead;
                winner = k;
            }
        }
        return candidates.get(winner);
    }

    private List<Sample> repeat(Sample sample, int count) {
        return gate.evaluateAgain(Collections.nCopies(count, sample.x()));
    }

    private static double mean(List<Sample> draws) {
        return draws.stream().mapToDouble(Sample::value).sum() / draws.size();
    }

    private static double variance(List<Sample> draws) {
        double mean = mean(draws);
        return draws.stream()
                        .mapToDouble(draw -> (draw.value() - mean) * (draw.value() - mean))
                        .sum()
                / (draws.size() - 1);
    }
}
