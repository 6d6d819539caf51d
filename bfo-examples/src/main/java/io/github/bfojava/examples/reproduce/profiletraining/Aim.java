package io.github.bfojava.examples.reproduce.profiletraining;

import com.google.common.collect.ImmutableList;
import io.github.bfojava.examples.reproduce.lab.Report;
import io.github.bfojava.profiles.CostTable;
import io.github.bfojava.profiles.Profile;
import io.github.bfojava.training.Strategy;
import java.util.List;

/** The six trainings of the note, with their windows and their rows of Table 4. */
enum Aim {
    AVERAGE("qA", Strategy.AVERAGE, 0, 0, 0.17, List.of(1.2, 1.0 / 3, 9.7, 0.25, 1e-4, 10.0)),
    ROBUST("qR", Strategy.ROBUST, 0, 0, 0.07, List.of(2.0, 0.25, 8.5, 0.25, 1e-4, 10.0)),
    PERFORMANCE("qP", Strategy.PERFORMANCE_PROFILE, 1, 20, 0.01, List.of(1.5, 1.0 / 3, 5.9, 1.0, 1e-4, 11.0)),
    DATA("qD", Strategy.DATA_PROFILE, 0, 2000, 0.07, List.of(1.6, 0.32, 4.8, 0.25, 1e-4, 11.0)),
    EARLY("qD [0, 300]", Strategy.DATA_PROFILE, 0, 300, Double.NaN, List.of()),
    LATE("qD [1500, 2000]", Strategy.DATA_PROFILE, 1500, 2000, Double.NaN, List.of());

    static final List<Aim> OF_TABLE_4 = List.of(AVERAGE, ROBUST, PERFORMANCE, DATA);

    final String label;
    final Strategy strategy;
    final int from;
    final int to;
    final double publishedGain;
    final ImmutableList<Double> published;

    Aim(String label, Strategy strategy, int from, int to, double publishedGain, List<Double> published) {
        this.label = label;
        this.strategy = strategy;
        this.from = from;
        this.to = to;
        this.publishedGain = publishedGain;
        this.published = ImmutableList.copyOf(published);
    }

    boolean isReachedBy(double gain) {
        return gain >= publishedGain - Report.ROUNDING;
    }

    boolean hasWindow() {
        return from < to;
    }

    /** The mean height of a solver's profile in the window. */
    double height(CostTable costs, String solver) {
        Profile profile =
                strategy == Strategy.DATA_PROFILE ? costs.dataProfile(solver) : costs.performanceProfile(solver);
        return profile.area(from, to) / (to - from);
    }
}
