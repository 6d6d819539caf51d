package io.github.bfojava.training;

import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.Variable;
import io.github.bfojava.engine.Optimizer;
import java.util.List;
import java.util.OptionalDouble;

/** The inner level of the robust strategy: the highest loss in a small box around some parameters (equation 14). */
final class WorstCase {
    private static final double BOX = 0.05;
    private static final double TOLERANCE = 0.1;
    private static final int TRIALS_PER_PARAMETER = 4;

    /** The inner search minimizes the negated loss, so this meets any target. */
    private static final double BEYOND_CUTOFF = -Double.MAX_VALUE;

    private WorstCase() {}

    /**
     * The highest loss that a short search finds, or empty as soon as it finds one above the cutoff.
     *
     * @param target the best worst case so far; the search ends at a loss above it, which is then only a lower bound
     */
    static OptionalDouble of(Scorer scorer, Point centre, double cutoff, double target) throws InterruptedException {
        List<Variable> shifts = centre.variables().stream()
                .filter(one -> one.type() == Variable.Type.REAL
                        && one.min() < one.max()
                        && centre.real(one.name()) != 0
                        && centre.isActive(one.name()))
                .map(one -> Variable.real(one.name(), -1, 1).withStart(0))
                .toList();
        if (shifts.isEmpty()) {
            return scorer.mean(centre, cutoff);
        }
        Optimizer.Builder inner = Optimizer.builder()
                .solver("bfo:final-polls=1")
                .tolerance(TOLERANCE)
                .budget(TRIALS_PER_PARAMETER * (shifts.size() + 1L))
                .target(Math.max(BEYOND_CUTOFF, -Math.nextUp(target)));
        Problem.Builder box =
                Problem.builder().addAll(shifts).feasibleIf(shift -> scorer.allows(shifted(centre, shift)));
        Result worst = Minimizer.solve(inner, box, (shift, unused) -> {
            OptionalDouble loss = scorer.mean(shifted(centre, shift), cutoff);
            return OptionalDouble.of(loss.isPresent() ? -loss.getAsDouble() : BEYOND_CUTOFF);
        });
        return worst.value() == BEYOND_CUTOFF ? OptionalDouble.empty() : OptionalDouble.of(-worst.value());
    }

    private static Point shifted(Point centre, Point shift) {
        double[] values = centre.toArray();
        for (int i = 0, k = 0; i < values.length && k < shift.size(); i++) {
            Variable variable = centre.variables().get(i);
            if (variable.name().equals(shift.variables().get(k).name())) {
                values[i] = variable.nearest(values[i] * (1 + BOX * shift.get(k++)));
            }
        }
        return Point.of(centre.variables(), values);
    }
}
