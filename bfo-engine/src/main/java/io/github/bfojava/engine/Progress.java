package io.github.bfojava.engine;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.StopReason;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The state of a run just after an evaluation. */
public final class Progress {
    private final Evaluation latest;
    private final @Nullable Evaluation best;
    private final List<Evaluation> front;
    private final long evaluations;
    private final long failures;
    private @Nullable String stopMessage;

    Progress(Evaluation latest, @Nullable Evaluation best, List<Evaluation> front, long evaluations, long failures) {
        this.front = front;
        this.latest = latest;
        this.best = best;
        this.evaluations = evaluations;
        this.failures = failures;
    }

    /** The evaluation that has just ended. */
    public Evaluation latest() {
        return latest;
    }

    /** The best evaluation so far, as {@link Result#best()} defines it; for a noisy problem the luckiest draw. */
    public Optional<Evaluation> best() {
        return Optional.ofNullable(best);
    }

    /** The front so far, as {@link Result#front()} defines it; for a noisy problem that of single draws. */
    public List<Evaluation> front() {
        return front;
    }

    /** The number of evaluations so far. */
    public long evaluations() {
        return evaluations;
    }

    /** The number of failures so far. */
    public long failures() {
        return failures;
    }

    /** Ends the run after the current batch, with {@link StopReason#LISTENER}. Call it before the listener returns. */
    public void stop() {
        stop(Objects.requireNonNullElse(stopMessage, "A listener ended the run."));
    }

    /** As {@link #stop()}, with a sentence for {@link Result#message()}. */
    public void stop(String message) {
        stopMessage = message;
    }

    Optional<String> stopMessage() {
        return Optional.ofNullable(stopMessage);
    }
}
