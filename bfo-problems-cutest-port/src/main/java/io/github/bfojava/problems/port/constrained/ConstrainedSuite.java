package io.github.bfojava.problems.port.constrained;

import io.github.bfojava.problems.port.kit.Entry;
import java.util.List;
import java.util.stream.Stream;

/** The suite {@code constrained}. */
public final class ConstrainedSuite {
    private ConstrainedSuite() {}

    /** Hock and Schittkowski's problems, then the designs. */
    public static List<Entry> entries() {
        return Stream.concat(HockSchittkowski.entries().stream(), Designs.entries().stream())
                .toList();
    }
}
