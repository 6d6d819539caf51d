package io.github.bfojava.training;

import io.github.bfojava.api.spi.Evaluator;
import io.github.bfojava.engine.Solver;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;

/** What a user has set on a {@link Trainer}. */
record Settings(
        Strategy strategy,
        Optional<Window> window,
        Solver search,
        double tolerance,
        double innerTolerance,
        int trials,
        OptionalInt runs,
        Optional<Duration> time,
        Optional<Duration> runTime,
        long seed,
        int workers,
        Evaluator evaluator,
        Optional<Path> journal,
        boolean earlyStops,
        TrainingListener listener) {

    /** The part of a profile whose area counts. */
    record Window(double from, double to) {
        double width() {
            return to - from;
        }

        /** Where in the window a step lies, counted from its start. A step outside lies on an end. */
        double offset(double step) {
            return Math.clamp(step, from, to) - from;
        }
    }
}
