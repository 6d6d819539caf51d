package io.github.bfojava.profiles.internal.chart;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Draws data and performance profiles. The legend lists the curves by their area, and so about as they lie. */
public final class ProfileCharts {
    /** The usual label of a data profile's axis. */
    public static final String GRADIENTS = "Budget in simplex gradients (n + 1 evaluations)";

    private static final int WIDTH = 440;
    private static final int HEIGHT = 320;

    /** A curve that rises by one problem at each of its steps, which are in order. */
    @SuppressWarnings("ArrayRecordComponent") // It is neither compared nor kept.
    public record Stairs(String label, Style style, double[] steps, int problems) {}

    private ProfileCharts() {}

    /** The upright axis, for a plural such as "problems". */
    public static Axis share(String things) {
        return Axis.linear("Share of " + things + " solved", 0, 1);
    }

    public static String data(String title, String things, String unit, List<Stairs> curves, double end) {
        return draw(title, things, Axis.linear(unit, 0, end), curves, 0, end, step -> Math.max(0, end - step));
    }

    public static String performance(String title, String things, List<Stairs> curves) {
        double largest = curves.stream()
                .flatMapToDouble(curve -> Arrays.stream(curve.steps()))
                .max()
                .orElse(1);
        double end = Math.scalb(1.0, Math.min(Double.MAX_EXPONENT, Math.getExponent(largest) + 1));
        Axis axis = Axis.logarithmic("Cost as a multiple of the least", 1, end, 2);
        return draw(title, things, axis, curves, 1, end, ratio -> StrictMath.log(end / ratio));
    }

    private static String draw(
            String title,
            String things,
            Axis axis,
            List<Stairs> curves,
            double from,
            double to,
            DoubleUnaryOperator areaOfStep) {
        Chart chart = new Chart(title, axis, share(things), WIDTH, HEIGHT);
        curves.stream()
                .sorted(Comparator.comparingDouble(
                        curve -> -Arrays.stream(curve.steps()).map(areaOfStep).sum() / curve.problems()))
                .forEach(curve -> add(chart, curve, from, to));
        return chart.svg();
    }

    /** Adds a curve over a window of its axis. */
    public static void add(Chart chart, Stairs curve, double from, double to) {
        double[] steps = Arrays.stream(curve.steps()).filter(step -> step <= to).toArray();
        int before = (int) Arrays.stream(steps).filter(step -> step <= from).count();
        double[] xs = new double[steps.length - before + 2];
        double[] ys = new double[xs.length];
        for (int i = 0; i < xs.length; i++) {
            xs[i] = i == 0 ? from : i == xs.length - 1 ? to : steps[before + i - 1];
            ys[i] = Math.min(before + i, steps.length) / (double) Math.max(1, curve.problems());
        }
        chart.steps(curve.label(), curve.style(), xs, ys);
    }
}
