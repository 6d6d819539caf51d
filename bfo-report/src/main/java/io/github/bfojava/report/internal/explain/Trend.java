package io.github.bfojava.report.internal.explain;

import io.github.bfojava.api.Evaluation;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the end of a run brought.
 *
 * @param evaluations how many the last quarter of the run has
 * @param gain how much the best feasible value improved in it; infinite if it found the first
 */
public record Trend(long evaluations, double gain, boolean isGaining) {
    /** With fewer evaluations, a quarter is too short to judge. */
    private static final int LEAST_EVALUATIONS = 12;

    /** The last quarter is still gaining if it brought this share of what the last three quarters did. */
    private static final double LATE_SHARE = 0.01;

    /** A smaller share of the whole run's gain is polishing. */
    private static final double POLISH = 1e-9;

    /** The luckiest draw improves by up to about so many deviations of the noise, with no real gain. */
    private static final double LUCK = 2;

    /** Empty if the run is too short, or found nothing feasible. The noise is a standard deviation. */
    static Optional<Trend> of(Evidence evidence, long count, double noise) {
        long quarter = count / 4;
        double last = recordAt(evidence, count);
        if (count < LEAST_EVALUATIONS || Double.isInfinite(last)) {
            return Optional.empty();
        }
        double first = feasible(evidence)
                .mapToDouble(one -> evidence.loss(one, 0))
                .findFirst()
                .orElseThrow();
        double gain = recordAt(evidence, count - quarter) - last;
        double least =
                Math.max(LATE_SHARE * (Math.min(first, recordAt(evidence, quarter)) - last), POLISH * (first - last));
        return Optional.of(new Trend(quarter, gain, gain > Math.max(least, LUCK * noise)));
    }

    private static double recordAt(Evidence evidence, long number) {
        return feasible(evidence)
                .filter(one -> one.number() <= number)
                .mapToDouble(one -> evidence.loss(one, 0))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private static Stream<Evaluation> feasible(Evidence evidence) {
        return evidence.evaluations().stream()
                .filter(one -> one.outcome().isFeasible() && Limits.allow(evidence.problem(), one.point()));
    }
}
