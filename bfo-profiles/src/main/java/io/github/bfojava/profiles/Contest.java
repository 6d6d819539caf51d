package io.github.bfojava.profiles;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;

/** All runs on one problem, and the convergence test of Moré and Wild (their equation 2.2) that they share. */
final class Contest {
    /** Keeps rounding errors in the last digits from deciding. */
    private static final double ROUNDING = 1e-14;

    final String problem;
    final int dimension;
    final Map<String, Trace> runs = new LinkedHashMap<>();
    final long budget;

    /** Whether the problem has several objectives, so that the runs' values are their {@link Volumes}. */
    final boolean hasFront;

    /** f_L, the lowest value that any solver found within the budget; infinite if none did. */
    final double lowest;

    /** f(x0). It is a median, because some solvers move the start. A front starts with no volume. */
    final double start;

    Contest(Collection<Trace> given, int gradients) {
        Trace any = given.iterator().next();
        problem = any.problem();
        dimension = any.dimension();
        budget = gradients * (dimension + 1L);
        hasFront = given.stream().anyMatch(trace -> trace.objectives() > 1);
        Collection<Trace> traces = hasFront ? Volumes.of(given, budget) : given;
        traces.forEach(trace -> runs.put(trace.solver(), trace));
        lowest = traces.stream()
                .mapToDouble(trace -> trace.lowestWithin(budget))
                .min()
                .orElseThrow();
        double[] starts = firstValues(traces, 1);
        // Where the start itself has no value, the first that each solver found stands in.
        starts = starts.length > 0 ? starts : firstValues(traces, budget);
        Arrays.sort(starts);
        start = hasFront ? 0 : starts.length > 0 ? starts[starts.length / 2] : Double.POSITIVE_INFINITY;
    }

    /** The evaluations that a run needed to pass the test; infinite if it did not within the budget. */
    double evaluations(Trace run, double accuracy) {
        double cutoff = lowest + Math.max(accuracy * (start - lowest), ROUNDING * Math.abs(lowest));
        double needed = run.evaluationsToReach(cutoff);
        return needed <= (double) budget ? needed : Double.POSITIVE_INFINITY;
    }

    private static double[] firstValues(Collection<Trace> traces, long within) {
        return traces.stream()
                .filter(trace -> trace.improvements() > 0 && trace.evaluation(0) <= within)
                .mapToDouble(trace -> trace.value(0))
                .toArray();
    }
}
