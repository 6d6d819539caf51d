package io.github.bfojava.profiles.internal.chart;

import io.github.bfojava.api.internal.text.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A range of values, its place along one side of a plot, and its ticks. */
public final class Axis {

    /** Ends nearer than this, relative to their size, count as equal. */
    private static final double RESOLUTION = 1e-12;

    final String label;
    private final double low;
    private final double high;
    private final DoubleUnaryOperator scale;
    private final IntFunction<List<Tick>> ticks;

    record Tick(double value, String text) {}

    private Axis(String label, double min, double max, DoubleUnaryOperator scale, IntFunction<List<Tick>> ticks) {
        this.label = label;
        this.scale = scale;
        this.ticks = ticks;
        low = scale.applyAsDouble(min);
        high = scale.applyAsDouble(max);
    }

    /** An even scale. A range that is a single value is widened. */
    public static Axis linear(String label, double min, double max) {
        return linear(label, min, max, 0);
    }

    /** An even scale with ticks at whole numbers only. */
    public static Axis whole(String label, double min, double max) {
        return linear(label, min, max, 1);
    }

    /** A logarithmic scale for positive values, with ticks at powers of 2 or of 10. */
    public static Axis logarithmic(String label, double min, double max, int base) {
        if (max / min < base * base && base == 10) {
            return linear(label, min, max);
        }
        return new Axis(label, min, max, StrictMath::log, most -> powers(min, max, base, most));
    }

    /** From 0 at the low end to 1 at the high end. A value beyond an end lies on it. */
    double share(double value) {
        double share = (scale.applyAsDouble(value) - low) / (high - low);
        return Double.isNaN(share) ? 0 : Math.clamp(share, 0, 1);
    }

    /** Round values, no more than about the given number. */
    List<Tick> ticks(int most) {
        return ticks.apply(most);
    }

    private static Axis linear(String label, double min, double max, double leastStep) {
        double size = Math.max(Math.abs(min), Math.abs(max));
        boolean single = max - min <= Math.max(RESOLUTION * size, Double.MIN_NORMAL);
        double margin = !single ? 0 : Math.max(leastStep, size < Double.MIN_NORMAL ? 1 : size / 100);
        double from = Math.max(-Double.MAX_VALUE, min - margin);
        double to = Math.min(Double.MAX_VALUE, max + margin);
        // Halving keeps the widest range from overflowing.
        return new Axis(label, from, to, value -> value / 2, most -> multiples(from, to, leastStep, most));
    }

    private static List<Tick> multiples(double min, double max, double leastStep, int most) {
        double rough = Math.max(leastStep, max / most - min / most);
        BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(StrictMath.log10(rough)));
        double leading = rough / power.doubleValue() - 1e-9;
        BigDecimal step =
                power.multiply(BigDecimal.valueOf(leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10));
        List<Tick> ticks = new ArrayList<>();
        for (long k = (long) Math.ceil(min / step.doubleValue() - 1e-9); ticks.size() <= most; k++) {
            BigDecimal value = step.multiply(BigDecimal.valueOf(k));
            if (value.doubleValue() > max) {
                break;
            }
            ticks.add(new Tick(value.doubleValue(), Words.number(value)));
        }
        return ticks;
    }

    private static List<Tick> powers(double min, double max, int base, int most) {
        int first = (int) Math.ceil(StrictMath.log(min) / StrictMath.log(base) - 1e-9);
        int last = (int) Math.floor(StrictMath.log(max) / StrictMath.log(base) + 1e-9);
        int stride = Math.max(1, (last - first + most - 1) / most);
        return IntStream.rangeClosed(first, last)
                .filter(exponent -> exponent % stride == 0)
                .mapToDouble(exponent -> StrictMath.pow(base, exponent))
                .mapToObj(value -> new Tick(value, Words.number(value, 7)))
                .toList();
    }
}
