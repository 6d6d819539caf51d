package io.github.bfojava.engine.numeric.gaussian;

/** The standard normal distribution. */
public final class Normal {
    private static final double ROOT_OF_TWO_PI = Math.sqrt(2 * Math.PI);

    // Abramowitz and Stegun, 26.2.17. Far out, the continued fraction 26.2.14 keeps the relative error small.
    private static final double P = 0.2316419;
    private static final double[] B = {1.330274429, -1.821255978, 1.781477937, -0.356563782, 0.319381530};
    private static final double FAR = 3;
    private static final int FRACTION_DEPTH = 12;

    private Normal() {}

    public static double density(double z) {
        return StrictMath.exp(-z * z / 2) / ROOT_OF_TWO_PI;
    }

    /** The chance of a value below z. */
    public static double below(double z) {
        double tail = density(z) * millsRatio(Math.abs(z));
        return z < 0 ? tail : 1 - tail;
    }

    /** The mean of max(0, z + a standard normal value). */
    public static double excess(double z) {
        return Math.max(0, z) + density(z) * Math.max(0, 1 - Math.abs(z) * millsRatio(Math.abs(z)));
    }

    private static double millsRatio(double z) {
        double sum = 0;
        if (z > FAR) {
            for (int k = FRACTION_DEPTH; k > 0; k--) {
                sum = k / (z + sum);
            }
            return 1 / (z + sum);
        }
        for (double coefficient : B) {
            sum = (sum + coefficient) / (1 + P * z);
        }
        return sum;
    }
}
