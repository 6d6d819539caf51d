package io.github.bfojava.training;

import io.github.bfojava.api.Outcome;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/**
 * What a solver pays for missing the accuracy. A miss costs at least the untrained run, so stopping early saves nothing
 * on that problem. Where a run ends is partly luck, so a surcharge is due only for misses beyond the runs that end
 * clearly lower than the untrained solver can be relied on to.
 */
final class MissCharge implements Charge {
    /** With this surcharge a miss costs six untrained runs, so that missing one run in six can never pay. */
    private static final int RUNS_PER_EXCESS_MISS = 5;

    private final double[] untrained;
    private final double mean;
    private final SolverRun solver;
    private final BiPredicate<Integer, Outcome> outdoes;

    /** The test says whether a run on an instance ended clearly lower than the untrained ones. */
    MissCharge(SolverRun solver, List<Outcome> atStart, BiPredicate<Integer, Outcome> outdoes) {
        this.solver = solver;
        this.outdoes = outdoes;
        untrained = atStart.stream().mapToDouble(solver::evaluations).toArray();
        mean = atStart.stream().mapToDouble(solver::evaluations).average().orElseThrow();
    }

    @Override
    public double of(int instance, Outcome failure) {
        return Math.max(solver.evaluations(failure), untrained[instance]);
    }

    @Override
    public double least() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public double surcharge(List<Outcome> firstRuns) {
        long misses = firstRuns.stream().filter(Outcome::isFailure).count();
        long lower = IntStream.range(0, firstRuns.size())
                .filter(i -> outdoes.test(i, firstRuns.get(i)))
                .count();
        int toCome = untrained.length - firstRuns.size();
        return RUNS_PER_EXCESS_MISS * mean * Math.max(0, misses - lower - toCome);
    }
}
