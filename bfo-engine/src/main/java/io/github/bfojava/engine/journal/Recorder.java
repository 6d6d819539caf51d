package io.github.bfojava.engine.journal;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Trial;
import io.github.bfojava.api.spi.Evaluator;
import io.github.bfojava.engine.gate.Outcomes;
import io.github.bfojava.engine.gate.RunEnded;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Saves each outcome of another evaluator as soon as it is known, and ends the run if that fails. */
public final class Recorder implements Evaluator {
    private final Ledger ledger;
    private final Evaluator payer;
    private final String function;
    private volatile @Nullable RunEnded failure;

    public Recorder(Ledger ledger, Evaluator payer, String function) {
        this.ledger = ledger;
        this.payer = payer;
        this.function = function;
    }

    @Override
    public void evaluate(Problem problem, List<Trial> trials, BiConsumer<Trial, Outcome> results)
            throws InterruptedException {
        if (!ledger.hasFile()) {
            payer.evaluate(problem, trials, results);
            return;
        }
        writing(ledger::prepare);
        try {
            payer.evaluate(problem, trials, (trial, given) -> {
                Outcome outcome = Outcomes.checked(trial, given, problem);
                try {
                    Entry entry = new Entry(trial.number(), trial.point(), outcome, Origin.SOLVER, function);
                    writing(() -> ledger.save(entry));
                } finally {
                    results.accept(trial, outcome);
                }
            });
        } catch (RuntimeException e) {
            throw Objects.requireNonNullElse(failure, e);
        }
        // An evaluator may swallow what is thrown on one of its own threads.
        if (failure != null) {
            throw failure;
        }
    }

    private void writing(Runnable write) {
        try {
            write.run();
        } catch (UncheckedIOException e) {
            RunEnded ended = RunEnded.lost(e);
            failure = ended;
            throw ended;
        }
    }
}
