package io.github.bfojava.api.spi;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Trial;
import java.util.List;
import java.util.function.BiConsumer;

/** A place where evaluations run, such as a pool of threads or a cluster. */
@FunctionalInterface
public interface Evaluator {
    /**
     * Evaluates a batch, normally by {@link Problem#evaluate(Trial)}, and returns when all of it is done.
     *
     * @param results takes each trial's outcome once, as soon as it is known, in any order and from any thread. One
     *     with the wrong number of constraints counts as a failure
     * @throws InterruptedException if the calling thread is interrupted; trials still running are then abandoned
     * @throws java.io.UncheckedIOException if the place is lost; the run then ends with what it has found
     */
    void evaluate(Problem problem, List<Trial> trials, BiConsumer<Trial, Outcome> results) throws InterruptedException;
}
