package io.github.bfojava.problems.port.applied;

import static java.lang.StrictMath.abs;
import static java.lang.StrictMath.floor;
import static java.lang.StrictMath.log10;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.rint;

import io.github.bfojava.problems.port.kit.Seeds;

/** What real programs do to a clean function. All of it is deterministic. */
final class Imprecision {
    /** The value of an evaluation that fails. */
    static final double FAILED = Double.NaN;

    /** What many programs return in place of failing. */
    static final double HUGE = 1e20;

    private Imprecision() {}

    /** A number in [-1, 1) that depends on every bit of the point, as the error of a remeshed simulation does. */
    static double noise(double[] x) {
        long bits = 0;
        for (double value : x) {
            bits = Seeds.mix(bits ^ Double.doubleToLongBits(value));
        }
        return (bits >> 11) * 0x1p-52;
    }

    static double roundedTo(double step, double value) {
        return step * rint(value / step);
    }

    /** The value as it is printed with a number of significant digits. */
    static double significant(int digits, double value) {
        return value == 0 ? 0 : roundedTo(pow(10, floor(log10(abs(value))) + 1 - digits), value);
    }
}
