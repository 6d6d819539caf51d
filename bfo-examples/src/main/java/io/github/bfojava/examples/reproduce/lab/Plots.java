package io.github.bfojava.examples.reproduce.lab;

import io.github.bfojava.profiles.CostTable;
import io.github.bfojava.profiles.Profile;
import io.github.bfojava.profiles.internal.chart.Axis;
import io.github.bfojava.profiles.internal.chart.Chart;
import io.github.bfojava.profiles.internal.chart.ProfileCharts;
import io.github.bfojava.profiles.internal.chart.Style;
import java.util.function.Function;

/** Plots of profiles over a chosen window, small enough to stand side by side. */
public final class Plots {
    private static final int WIDTH = 340;
    private static final int HEIGHT = 240;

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
            Style style = Style.of(costs.solvers().indexOf(solver));
            ProfileCharts.add(
                    chart, new ProfileCharts.Stairs(solver, style, profile.steps(), profile.problems()), from, to);
        }
        return chart.svg();
    }
}
