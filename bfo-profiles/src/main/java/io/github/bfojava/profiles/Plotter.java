package io.github.bfojava.profiles;

import io.github.bfojava.profiles.internal.chart.ProfileCharts;
import io.github.bfojava.profiles.internal.chart.Style;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Draws the plots of one report, so that a solver looks the same in all, and no two plots have the same name. */
final class Plotter {

    private final List<String> solvers;
    private final Set<String> names = new HashSet<>();

    /** A profile, with the solver whose style it takes. */
    record Curve(String solver, String label, Profile profile) {}

    Plotter(List<String> solvers) {
        this.solvers = solvers;
    }

    Plot data(String name, String title, List<Curve> curves, int gradients) {
        return new Plot(
                unique(name),
                () -> ProfileCharts.data(title, "problems", ProfileCharts.GRADIENTS, styled(curves), gradients));
    }

    Plot performance(String name, String title, List<Curve> curves) {
        return new Plot(unique(name), () -> ProfileCharts.performance(title, "problems", styled(curves)));
    }

    private List<ProfileCharts.Stairs> styled(List<Curve> curves) {
        return curves.stream()
                .map(curve -> {
                    int index = solvers.indexOf(curve.solver());
                    return new ProfileCharts.Stairs(
                            curve.label(),
                            index < 0 ? Style.REFERENCE : Style.of(index),
                            curve.profile().steps(),
                            curve.profile().problems());
                })
                .toList();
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
