package io.github.bfojava.engine.run.dispatch;

import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Trial;
import io.github.bfojava.api.spi.Evaluator;
import io.github.bfojava.engine.run.journal.Entry;
import io.github.bfojava.engine.run.journal.Ledger;
import io.github.bfojava.engine.run.journal.Question;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives an evaluator all that was submitted as one batch, on the thread that takes. */
public final class BatchDispatcher extends EvaluatorAdapter {
    private final List<Trial> batch = new ArrayList<>();
    private @Nullable Question latest;
    private @Nullable Problem problem;

    public BatchDispatcher(Evaluator evaluator, int largestBatch, Ledger ledger) {
        super(evaluator, largestBatch, ledger);
    }

    @Override
    public boolean hasRoom() {
        return batch.size() < workers;
    }

    @Override
    public void submit(Question question, Problem problem, Trial trial) {
        ledger.prepare(1);
        latest = question;
        this.problem = problem;
        batch.add(trial);
    }

    @Override
    public @Nullable Entry take() throws InterruptedException {
        if (arrivals.isEmpty() && latest != null && problem != null) {
            List<Trial> trials = List.copyOf(batch);
            batch.clear();
            run(latest, problem, trials);
        }
        return (Entry) arrivals.poll();
    }

    @Override
    public boolean isBusy() {
        return !arrivals.isEmpty();
    }
}
