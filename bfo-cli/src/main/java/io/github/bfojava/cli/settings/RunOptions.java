package io.github.bfojava.cli.settings;

import io.github.bfojava.cli.keys.Section;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that override the keys of {@code [run]}. */
public final class RunOptions {
    @Option(
            names = "--solver",
            paramLabel = "NAME",
            description = "auto (default), bfo, mads or vxqr, with any parameters, as in bfo:alpha=2.")
    @Nullable
    String solver;

    @Option(
            names = "--parameters",
            paramLabel = "FILE",
            description = "Use the solver and the parameters that 'bfo train' saved.")
    @Nullable
    String parameters;

    @Option(
            names = "--budget",
            paramLabel = "N",
            description = "The most evaluations. Without a budget or a time, a run ends when it has converged.")
    @Nullable
    String budget;

    @Option(names = "--target", paramLabel = "VALUE", description = "Stop when a feasible point is this good.")
    @Nullable
    String target;

    @Option(
            names = "--time",
            paramLabel = "TIME",
            description = "Start no evaluation after this time: 90s, 5m, 2h, 3d.")
    @Nullable
    String time;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of all random choices (default 0).")
    @Nullable
    String seed;

    @Option(names = "--restarts", paramLabel = "N", description = "The most restarts after convergence; 0 for none.")
    @Nullable
    String restarts;

    @Option(
            names = "--tolerance",
            paramLabel = "STEP",
            description = "The step size at which the solver has converged.")
    @Nullable
    String tolerance;

    @Option(names = "--workers", paramLabel = "N", description = "The evaluations to run at once (default 1).")
    @Nullable
    String workers;

    @Option(
            names = "--async",
            description =
                    "Let no worker wait for another. The path then depends on the timing; a resume is still exact.")
    boolean async;

    @Option(
            names = "--journal",
            paramLabel = "FILE",
            description = "Keep each evaluation in this file, from which the run can go on.")
    @Nullable
    String journal;

    @Option(
            names = "--warm-start",
            paramLabel = "FILE",
            description =
                    "Start from the evaluations in a CSV file, or in the journal of an earlier form of the study.")
    @Nullable
    String warmStart;

    /** The given settings, with these options in place of their keys. */
    public RunSettings over(Section run) {
        Section section = new Section("");
        section.putOption("solver", solver);
        section.putOption("parameters", parameters);
        section.putOption("budget", budget);
        section.putOption("target", target);
        section.putOption("time", time);
        section.putOption("seed", seed);
        section.putOption("restarts", restarts);
        section.putOption("tolerance", tolerance);
        section.putOption("workers", workers);
        section.putOption("async", async ? "true" : null);
        section.putOption("journal", journal);
        section.putOption("warm-start", warmStart);
        return RunSettings.read(run.overriddenBy(section));
    }
}
