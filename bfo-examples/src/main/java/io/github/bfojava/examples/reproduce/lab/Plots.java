package io.github.bfojava.examples.reproduce.lab;

import io.github.bfojava.profiles.CostTable;
import io.github.bfojava.profiles.Profile;
import io.github.bfojava.profiles.internal.chart.Axis;
import io.github.bfojava.profiles.internal.chart.Chart;
import io.github.bfojava.profiles.internal.chart.Style;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/** Plots of profiles over a chosen window, small enough to stand side by side. */
public final class Plots {
    public static final int WIDTH = 340;
    public static final int HEIGHT = 240;

    private Plots() {}

    public static String data(String title, CostTable costs, double from, double to) {
        return plot(title, Axis.linear("Simplex gradients", from, to), costs, costs::dataProfile, from, to);
    }

    public static String performance(String title, CostTable costs, double to) {
        return plot(title, Axis.logarithmic("Performance ratio", 1, to, 2), costs, costs::performanceProfile, 1, to);
    }

    /** The share of problems that a solver solved at all. */
    public static double solved(CostTable costs, String solver) {
        return costs.dataProfile(solver).at(Double.MAX_VALUE);
    }

    /** The share of problems on which no other solver was faster. */
    public static double fastest(CostTable costs, String solver) {
        return costs.performanceProfile(solver).at(1);
    }

    private static String plot(
            String title, Axis axis, CostTable costs, Function<String, Profile> profiles, double from, double to) {
        Chart chart = new Chart(title, axis, Axis.linear("Share of problems solved", 0, 1), WIDTH, HEIGHT);
        for (String solver : costs.solvers()) {
            Profile profile = profiles.apply(solver);
            double[] xs = DoubleStream.concat(DoubleStream.of(from, to), Arrays.stream(profile.steps()))
                    .filter(x -> from <= x && x <= to)
                    .sorted()
                    .toArray();
            chart.steps(
                    solver,
                    Style.of(costs.solvers().indexOf(solver)),
                    xs,
                    Arrays.stream(xs).map(profile::at).toArray());
        }
        return chart.svg();
    }
}
