package io.github.bfojava.examples.racing;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;

/** An algorithm to tune. Its parameters and its start are files in irace's formats, which both tuners read. */
enum Scenario {
    ANNEALER("F-test"),
    SAT("t-test"),
    EVOLUTION("F-test");

    /** The budget of irace. */
    static final int RUNS = 1000;

    /** The instances to learn from are numbered from 1. */
    static final int INSTANCES = 50;

    private static final int VALIDATION_INSTANCES = 500;

    /** The one that irace's guide advises: the t-test for a mean run time, and else its default. */
    final String test;

    Scenario(String test) {
        this.test = test;
    }

    double cost(Setting setting, int instance, long seed) {
        return switch (this) {
            case ANNEALER -> new Annealer(setting, instance, seed).cost();
            case SAT -> new SatWalk(setting, instance, seed).cost();
            case EVOLUTION -> new Evolution(setting, instance, seed).cost();
        };
    }

    /** The mean cost on instances that no tuner sees, with the same seeds for every setting. */
    double validate(Setting setting) {
        return IntStream.rangeClosed(INSTANCES + 1, INSTANCES + VALIDATION_INSTANCES)
                .mapToDouble(instance -> cost(setting, instance, -instance))
                .average()
                .orElseThrow();
    }

    Path parameters() throws IOException {
        return file(name().toLowerCase(Locale.ROOT) + ".txt");
    }

    Path start() throws IOException {
        return file(name().toLowerCase(Locale.ROOT) + "-start.txt");
    }

    /** A temporary copy of a resource. */
    static Path file(String resource) throws IOException {
        Path file = Files.createTempFile("bfo-", resource);
        file.toFile().deleteOnExit();
        try (InputStream in = Objects.requireNonNull(Scenario.class.getResourceAsStream(resource))) {
            return Files.write(file, in.readAllBytes());
        }
    }
}
