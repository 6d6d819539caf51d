package io.github.bfojava.engine.run.dispatch;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Trial;
import io.github.bfojava.api.spi.Evaluator;
import io.github.bfojava.engine.run.journal.Entry;
import io.github.bfojava.engine.run.journal.Ledger;
import io.github.bfojava.engine.run.journal.Question;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/** Runs trials on an {@link Evaluator}, and queues their outcomes in the order in which the journal has them. */
abstract class EvaluatorAdapter implements Dispatcher {
    /** Holds an {@link Entry} for each outcome, and whatever else a subclass queues. */
    final BlockingQueue<Object> arrivals = new LinkedBlockingQueue<>();

    final Ledger ledger;
    final int workers;
    private final Evaluator evaluator;

    EvaluatorAdapter(Evaluator evaluator, int workers, Ledger ledger) {
        this.evaluator = evaluator;
        this.workers = workers;
        this.ledger = ledger;
    }

    /** Evaluates trials that have the function and the origin of a question. */
    void run(Question like, Problem problem, List<Trial> trials) throws InterruptedException {
        Map<Long, Trial> open = new HashMap<>();
        trials.forEach(trial -> open.put(trial.number(), trial));
        evaluator.evaluate(problem, trials, (answered, given) -> {
            synchronized (arrivals) {
                Trial trial = open.remove(answered.number());
                if (trial != null) {
                    Outcome outcome = Outcomes.checked(trial, given, problem);
                    Entry entry = new Entry(trial.number(), trial.point(), outcome, like.origin(), like.function());
                    ledger.save(entry);
                    arrivals.add(entry);
                }
            }
        });
        if (!open.isEmpty()) {
            throw new UncheckedIOException("The evaluator gave no outcome for a trial.", new IOException());
        }
    }
}
