package io.github.bfojava.profiles;

import io.github.bfojava.profiles.internal.chart.Axis;
import io.github.bfojava.profiles.internal.chart.Chart;
import io.github.bfojava.profiles.internal.chart.Style;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** Draws the plots of one report, so that a solver looks the same in all, and no two plots have the same name. */
final class Plotter {
    private static final int WIDTH = 440;
    private static final int HEIGHT = 320;
    private static final Axis SHARE = Axis.linear("Share of problems solved", 0, 1);

    private final List<String> solvers;
    private final Set<String> names = new HashSet<>();

    /** A profile, with the solver whose style it takes. */
    record Curve(String solver, String label, Profile profile) {}

    Plotter(List<String> solvers) {
        this.solvers = solvers;
    }

    Plot data(String name, String title, List<Curve> curves, int gradients) {
        Axis axis = Axis.linear("Budget in simplex gradients (n + 1 evaluations)", 0, gradients);
        return plot(name, title, axis, ranked(curves, profile -> profile.area(0, gradients)), 0, gradients);
    }

    Plot performance(String name, String title, List<Curve> curves) {
        double largest = curves.stream()
                .flatMapToDouble(curve -> Arrays.stream(curve.profile().steps()))
                .max()
                .orElse(1);
        double end = Math.scalb(1.0, Math.min(Double.MAX_EXPONENT, Math.getExponent(largest) + 1));
        Axis axis = Axis.logarithmic("Cost as a multiple of the best solver's", 1, end, 2);
        ToDoubleFunction<Profile> logArea = profile -> Arrays.stream(profile.steps())
                        .map(ratio -> StrictMath.log(end / ratio))
                        .sum()
                / profile.problems();
        return plot(name, title, axis, ranked(curves, logArea), 1, end);
    }

    /** The legend then lists the curves about as they lie. */
    private static List<Curve> ranked(List<Curve> curves, ToDoubleFunction<Profile> merit) {
        List<Curve> ranked = new ArrayList<>(curves);
        ranked.sort(Comparator.comparingDouble(curve -> -merit.applyAsDouble(curve.profile())));
        return ranked;
    }

    private Plot plot(String name, String title, Axis axis, List<Curve> curves, double from, double to) {
        return new Plot(unique(name), () -> {
            Chart chart = new Chart(title, axis, SHARE, WIDTH, HEIGHT);
            curves.forEach(curve -> draw(chart, curve, from, to));
            return chart.svg();
        });
    }

    private void draw(Chart chart, Curve curve, double from, double to) {
        Profile profile = curve.profile();
        double[] steps = profile.steps();
        int before = (int) Arrays.stream(steps).filter(step -> step <= from).count();
        double[] xs = new double[steps.length - before + 2];
        double[] ys = new double[xs.length];
        for (int i = 0; i < xs.length; i++) {
            xs[i] = i == 0 ? from : i == xs.length - 1 ? to : steps[before + i - 1];
            ys[i] = Math.min(before + i, steps.length) / (double) Math.max(1, profile.problems());
        }
        int index = solvers.indexOf(curve.solver());
        chart.steps(curve.label(), index < 0 ? Style.REFERENCE : Style.of(index), xs, ys);
    }

    private String unique(String name) {
        String safe =
                name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9.]+", "-").replaceFirst("^[.-]+", "");
        String chosen = safe;
        for (int copy = 2; !names.add(chosen); copy++) {
            chosen = safe + "-" + copy;
        }
        return chosen;
    }
}
