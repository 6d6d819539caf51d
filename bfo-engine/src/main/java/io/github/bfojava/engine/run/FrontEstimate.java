package io.github.bfojava.engine.run;

import io.github.bfojava.api.internal.pareto.Extent;
import io.github.bfojava.api.internal.pareto.Front;
import io.github.bfojava.engine.run.gate.Draws;
import io.github.bfojava.engine.run.gate.Findings;
import io.github.bfojava.engine.run.gate.Gate;
import io.github.bfojava.engine.run.gate.Sample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * The honest front of a noisy run. The best of many draws are mostly lucky, so some of their points are drawn again,
 * and the front is that of the means of these draws alone.
 */
final class FrontEstimate {
    private static final int DRAWS = 3;

    // The reserve is the budget over the first, up to the second. A budget that pays for no two points has none.
    private static final int BUDGET_PER_DRAW = 5;
    private static final int MOST_DRAWS = 120;

    /** A point should lie so many deviations inside each constraint, or its mean would often lie outside. */
    private static final double MARGIN = 2;

    private FrontEstimate() {}

    /** The part of a budget that is kept from the solver. */
    static int reserve(long budget) {
        int points = (int) Math.min(MOST_DRAWS, budget / BUDGET_PER_DRAW) / DRAWS;
        return points < 2 ? 0 : points * DRAWS;
    }

    /** Spends up to so many evaluations, and offers the means to some findings. */
    static void measure(Gate gate, int evaluations, Findings means) {
        List<Sample> lucky = spread(front(gate, new double[0]), 1);
        if (lucky.isEmpty() || evaluations < 2 * DRAWS) {
            return;
        }
        Draws first = gate.draw(lucky, DRAWS).get(0);
        double[] margins = first.constraintVariances();
        Arrays.setAll(
                margins,
                j -> Math.min(MARGIN * Math.sqrt(margins[j]), gate.units().width(j) / 4));
        List<Sample> safe = front(gate, margins);
        List<Sample> others = spread(safe.isEmpty() ? front(gate, new double[0]) : safe, evaluations / DRAWS).stream()
                .filter(sample -> !sample.evaluation()
                        .point()
                        .equals(lucky.getFirst().evaluation().point()))
                .limit(evaluations / DRAWS - 1)
                .toList();
        List<Draws> all = new ArrayList<>(List.of(first));
        if (!others.isEmpty()) {
            all.addAll(gate.draw(others, (evaluations - DRAWS) / others.size()));
        }
        all.stream()
                .filter(draws -> draws.samples().size() > 1)
                .forEach(draws -> means.offer(draws.mean().evaluation()));
    }

    private static List<Sample> front(Gate gate, double[] margins) {
        Front<Sample> front = new Front<>(Sample::objectives);
        gate.history().since(0).stream()
                .filter(sample -> sample.isFeasible() && Estimate.meets(sample, margins))
                .forEach(front::offer);
        return front.items();
    }

    /** Up to so many samples of a front: each adds the most volume to those before it. */
    private static List<Sample> spread(List<Sample> front, int count) {
        List<Sample> left = new ArrayList<>(front);
        List<Sample> taken = new ArrayList<>();
        while (taken.size() < count && !left.isEmpty()) {
            Extent extent = Extent.of(values(front));
            List<double[]> covered = values(taken);
            Sample next = Collections.max(
                    left, Comparator.comparingDouble(each -> extent.gain(List.of(each.objectives()), covered)));
            left.removeIf(
                    each -> each.evaluation().point().equals(next.evaluation().point()));
            taken.add(next);
        }
        return taken;
    }

    private static List<double[]> values(List<Sample> samples) {
        return samples.stream().map(Sample::objectives).toList();
    }
}
