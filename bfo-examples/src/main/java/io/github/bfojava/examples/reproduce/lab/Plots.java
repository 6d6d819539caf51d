package io.github.bfojava.examples.reproduce.lab;

import io.github.bfojava.profiles.CostTable;
import io.github.bfojava.profiles.Profile;
import io.github.bfojava.profiles.internal.chart.Axis;
import io.github.bfojava.profiles.internal.chart.Chart;
import io.github.bfojava.profiles.internal.chart.ProfileCharts;
import io.github.bfojava.profiles.internal.chart.Style;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** Plots of profiles over a chosen window, small enough to stand side by side. A solver looks the same in all. */
public final class Plots {
    private static final int WIDTH = 340;
    private static final int HEIGHT = 240;

    private final Map<String, Style> styles = new HashMap<>();

    Plots() {}

    public String data(String title, CostTable costs, double from, double to) {
        return plot(title, Axis.linear("Simplex gradients", from, to), costs, costs::dataProfile, from, to);
    }

    public String performance(String title, CostTable costs, double to) {
        return plot(title, Axis.logarithmic("Performance ratio", 1, to, 2), costs, costs::performanceProfile, 1, to);
    }

    private String plot(
            String title, Axis axis, CostTable costs, Function<String, Profile> profiles, double from, double to) {
        Chart chart = new Chart(title, axis, ProfileCharts.share("problems"), WIDTH, HEIGHT);
        for (String solver : costs.solvers()) {
            Profile profile = profiles.apply(solver);
            Style style = styles.computeIfAbsent(solver, _ -> Style.of(styles.size()));
            ProfileCharts.add(
                    chart, new ProfileCharts.Stairs(solver, style, profile.steps(), profile.problems()), from, to);
        }
        return chart.svg();
    }
}
