package io.github.bfojava.engine.search;

import io.github.bfojava.engine.run.gate.Sample;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** A way to reach a local optimum, with the way in which it restarts. */
public interface Search {
    /** Searches from a sample that succeeded, until it has converged. */
    void converge(Sample start);

    /** Where to search next. */
    Sample nextStart();

    static Search of(Consumer<Sample> converge, Supplier<Sample> nextStart) {
        return new Search() {
            @Override
            public void converge(Sample start) {
                converge.accept(start);
            }

            @Override
            public Sample nextStart() {
                return nextStart.get();
            }
        };
    }
}
