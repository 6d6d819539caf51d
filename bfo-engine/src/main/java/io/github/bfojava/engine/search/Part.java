package io.github.bfojava.engine.search;

import io.github.bfojava.api.Variable;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Stream;

/** The steps of {@code auto} that can be left out, one at a time, to measure what each is worth. */
public enum Part {
    SIZING,
    CURVES,
    EDGE,
    DIAGNOSIS,
    PLANES,
    PIECES,
    SMOOTHING,
    RELAXATION,
    RECURSION,
    /** This step is gone. Its name is kept for the parameters that users have stored. */
    PICKING,
    GLOBAL,
    SCAN,
    ZOOM,
    WALK;

    private static final String KEY = "without";

    /** The parameter that names the step to leave out. */
    public static Variable declaration() {
        Stream<String> names = Arrays.stream(values()).map(Part::label);
        return Variable.categorical(
                        KEY, Stream.concat(Stream.of("nothing"), names).toList())
                .withStart("nothing");
    }

    public boolean isIn(Task task) {
        // The steps that look at the whole box would hardly ever hit an equality.
        boolean hopeless = (this == GLOBAL || this == SCAN || this == ZOOM)
                && task.gate().units().hasEqualities();
        return !hopeless && !task.parameters().choice(KEY).equalsIgnoreCase(name());
    }

    private String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
