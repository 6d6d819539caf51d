package io.github.bfojava.training;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The 95% confidence interval of a gain. */
final class Confidence {
    /** The 97.5% quantiles of Student's t for 1 to 4 degrees of freedom, and of the normal distribution. */
    private static final double[] FEW = {12.706, 4.303, 3.182, 2.776};

    private static final double NORMAL = 1.959964;

    private Confidence() {}

    /** Half its width, from paired costs, by the delta method for a ratio of means; NaN for a single pair. */
    static double margin(double[] before, double[] after) {
        int count = before.length;
        double mean = Arrays.stream(before).average().orElse(Double.NaN);
        double ratio = Arrays.stream(after).average().orElse(Double.NaN) / mean;
        double squares = IntStream.range(0, count)
                .mapToDouble(i -> (after[i] - ratio * before[i]) / mean)
                .map(residual -> residual * residual)
                .sum();
        return count < 2 ? Double.NaN : student(count - 1) * Math.sqrt(squares / (count - 1) / count);
    }

    /** Abramowitz and Stegun, 26.7.5. */
    static double student(int freedom) {
        if (freedom <= FEW.length) {
            return FEW[freedom - 1];
        }
        double z2 = NORMAL * NORMAL;
        double first = (z2 + 1) / 4;
        double second = ((5 * z2 + 16) * z2 + 3) / 96;
        double third = (((3 * z2 + 19) * z2 + 17) * z2 - 15) / 384;
        return NORMAL * (1 + (first + (second + third / freedom) / freedom) / freedom);
    }
}
