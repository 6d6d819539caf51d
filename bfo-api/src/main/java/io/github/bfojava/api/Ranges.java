package io.github.bfojava.api;

import java.math.BigDecimal;

/** The arithmetic of a variable's bounds and step. */
final class Ranges {
    /** Beyond 2^53 a double skips integers. */
    static final double LARGEST_INTEGER = 0x1p53;

    /** Users of other optimizers write 1e20 for "no bound", which must not place the default start. */
    private static final double HUGE_BOUND = 1e19;

    private Ranges() {}

    /** The middle of a range, else a modest value inside it. */
    static double middle(double min, double max, boolean logScaled) {
        boolean hasMin = Math.abs(min) < HUGE_BOUND;
        boolean hasMax = Math.abs(max) < HUGE_BOUND;
        if (logScaled) {
            boolean boxed = Double.isFinite(min) && Double.isFinite(max);
            return boxed ? Math.sqrt(min) * Math.sqrt(max) : Math.min(Math.max(1, 10 * min), max / 10);
        }
        if (hasMin == hasMax) {
            return hasMin || min > 0 || max < 0 ? min / 2 + max / 2 : 0;
        }
        return hasMin ? Math.max(0, min + Math.max(1, min)) : Math.min(0, max + Math.min(-1, max));
    }

    static double clamp(Variable variable, double value) {
        return Math.max(low(variable), Math.min(high(variable), value));
    }

    /** The multiple of a step that is nearest to a value within the bounds. */
    static double onStep(Variable variable, double step, double inside) {
        // The steps from a bound such as 1e20 are too many to count.
        double reach = Math.min(LARGEST_INTEGER * step, Double.MAX_VALUE);
        double origin = variable.min() >= -reach
                ? variable.min()
                : variable.max() <= reach ? variable.max() : variable.start().orElse(0);
        double steps = Math.clamp(Math.rint((inside - origin) / step), -LARGEST_INTEGER, LARGEST_INTEGER);
        double onStep = stepped(origin, step, steps);
        if (onStep > high(variable)) {
            return stepped(origin, step, steps - 1);
        }
        return onStep < low(variable) ? stepped(origin, step, steps + 1) : onStep;
    }

    private static double low(Variable variable) {
        double lowest = variable.isLogScaled() ? Math.max(variable.min(), Double.MIN_NORMAL) : variable.min();
        return Math.max(variable.type() == Variable.Type.REAL ? lowest : Math.ceil(lowest), -limit(variable));
    }

    private static double high(Variable variable) {
        return Math.min(variable.max(), limit(variable));
    }

    private static double limit(Variable variable) {
        return variable.type() == Variable.Type.REAL ? Double.MAX_VALUE : LARGEST_INTEGER;
    }

    private static double stepped(double origin, double step, double steps) {
        return BigDecimal.valueOf(step)
                .multiply(BigDecimal.valueOf((long) steps))
                .add(BigDecimal.valueOf(origin))
                .doubleValue();
    }
}
