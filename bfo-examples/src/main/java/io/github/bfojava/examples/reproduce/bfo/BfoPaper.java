package io.github.bfojava.examples.reproduce.bfo;

import com.google.common.collect.ImmutableMap;
import io.github.bfojava.engine.Solver;
import io.github.bfojava.examples.reproduce.lab.Experiment;
import io.github.bfojava.examples.reproduce.lab.Lab;
import io.github.bfojava.examples.reproduce.lab.Report;
import io.github.bfojava.examples.reproduce.lab.SelfTuning;

/** Sections 2.4 to 5 of the paper. */
public final class BfoPaper implements Experiment {
    /** The paper used release 1.00, for which the next one stands. */
    static final Solver RELEASE = Solver.parse("bfo:rules=1.01");

    /** Section 3: the runs on the CUTEst problems, from p0. */
    static final SelfTuning ON_CUTEST = new SelfTuning(RELEASE.with("preset", "p0"), 1e-13, 10_000);

    static final int TRIALS = 100;

    /** About the time of the 55 runs on one set. */
    static final double SECONDS_PER_SET = 0.8;

    static final ImmutableMap<String, String> SETS = ImmutableMap.of("Set-cont", "cutest", "Set-mix", "cutest-mix");

    @Override
    public String name() {
        return "bfo";
    }

    @Override
    public String paper() {
        return "Porcelli and Toint (2017), BFO, a trainable derivative-free brute force optimizer";
    }

    @Override
    public void run(Lab lab, Report report) {
        int seeds = lab.full() ? 10 : 2;
        Comparisons comparisons = new Comparisons(lab, seeds);
        Families families = new Families(lab);
        EarlyStops stops = new EarlyStops(lab);
        TunedPresets presets = new TunedPresets(lab);
        report.size(seeds + " seeds for Figures 1 to 4, " + presets.problems() + " of the 55 problems of each set for"
                + " Table 4, and " + families.classes() + " of the 24 classes for Tables 5 to 8.");
        report.section(
                "Method",
                "The solver is bfo:rules=1.01, which follows the authors' release next to the paper's. Training"
                        + " counts evaluations alone.");
        comparisons.describe(report);
        presets.describe(report);
        families.describe(report);
        stops.describe(report);
        MultilevelExamples.describe(report);
    }
}
