package io.github.bfojava.engine.gate;

import io.github.bfojava.api.Evaluation;
import java.util.Optional;

/** Hears of each evaluation, in the order of their numbers. */
@FunctionalInterface
public interface Watcher {
    /** The end of the run, if it must end after this batch. */
    Optional<RunEnded> evaluated(Evaluation latest, Optional<Evaluation> best, Tally tally);
}
