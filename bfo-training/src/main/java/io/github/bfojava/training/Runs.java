package io.github.bfojava.training;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.StopReason;
import io.github.bfojava.api.Trial;
import io.github.bfojava.api.spi.Evaluator;
import io.github.bfojava.engine.run.dispatch.Dispatcher;
import io.github.bfojava.engine.run.dispatch.ThreadDispatcher;
import io.github.bfojava.engine.run.gate.Account;
import io.github.bfojava.engine.run.gate.Gate;
import io.github.bfojava.engine.run.gate.RunEnded;
import io.github.bfojava.engine.run.journal.Header;
import io.github.bfojava.engine.run.journal.Ledger;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The runs of a search, as evaluations through an asynchronous gate: none is made twice, and the journal keeps each.
 * They are asked for in an order that depends on timing, so all that the journal holds is prior knowledge.
 */
final class Runs implements AutoCloseable {
    private final Ledger ledger;
    private final Dispatcher dispatcher;
    private final Account account;
    private final Gate gate;

    /** All that has been asked for, also if the journal had it, so that a resumed search counts alike. */
    private final Set<Point> asked = new HashSet<>();

    private int allowance = Integer.MAX_VALUE;
    private Consumer<Evaluation> follower = _ -> {};

    /** A run is needed that the budget does not allow. */
    static final class Spent extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    /** A run that may be cut off at a cost; infinite for none. */
    record Run(Point request, double limit) {}

    Runs(Subject subject, Settings settings) {
        ledger = Ledger.open(Header.of(subject.runs(), false), settings.journal(), Duration.ZERO);
        ledger.beginStage();
        dispatcher = ThreadDispatcher.unlessAlone(withSeeds(settings.evaluator()), settings.workers(), ledger);
        account = new Account(ledger, dispatcher, true, () -> false);
        gate = new Gate("", subject.runs(), account);
        account.learnPrior();
        account.observe(run -> {
            follower.accept(run);
            settings.listener()
                    .ran(subject.parameters(run.point()), run.point().choice(Instances.VARIABLE), run.outcome());
        });
    }

    /** Sets how many runs may be asked for from now on. One more throws {@link Spent}. */
    void allow(int runs) {
        asked.clear();
        allowance = runs;
    }

    /** The runs that have been made, those of the journal included. */
    long count() {
        return account.tally().evaluations();
    }

    /**
     * Hands on all runs in the order in which they end, first those of the journal. Whenever a worker is free, the
     * source is asked for a run. It ends when the source has none, and none is running.
     */
    void keepBusy(Supplier<@Nullable Run> source, Consumer<Evaluation> ended) throws InterruptedException {
        Map<Long, Evaluation> earlier = new HashMap<>();
        gate.history()
                .since(0)
                .forEach(sample -> earlier.put(sample.evaluation().number(), sample.evaluation()));
        ledger.contents()
                .numbersAsWritten()
                .forEach(number -> Optional.ofNullable(earlier.remove(number)).ifPresent(ended));
        Map<Point, Run> running = new LinkedHashMap<>();
        Supplier<@Nullable Run> noted = () -> {
            Run run = source.get();
            return run == null ? null : running.merge(run.request(), run, (same, _) -> same);
        };
        follower = ended.andThen(run -> running.remove(run.point()));
        try {
            while (!running.isEmpty() || noted.get() != null) {
                Run oldest = running.values().iterator().next();
                outcome(oldest, noted);
                running.remove(oldest.request());
            }
        } finally {
            follower = _ -> {};
        }
    }

    /** The outcome of a run. Workers that are free meanwhile start the runs ahead, until there is none. */
    Outcome outcome(Run run, Supplier<@Nullable Run> ahead) throws InterruptedException {
        charge(run.request());
        return unwrapped(() -> gate.outcome(gate.request(run.request(), run.limit()), () -> {
            Run next = ahead.get();
            while (next != null && gate.known(next.request(), next.limit()).isPresent()) {
                next = ahead.get();
            }
            return next == null || !mayAsk(next.request()) ? null : gate.request(next.request(), next.limit());
        }));
    }

    /** The outcomes of whole runs. */
    List<Outcome> all(List<Point> requests) throws InterruptedException {
        requests.forEach(this::charge);
        return unwrapped(() -> gate.outcomes(requests));
    }

    /** The outcome of an earlier run, however far that got. */
    Optional<Outcome> known(Point request) {
        return gate.known(request, Double.NEGATIVE_INFINITY)
                .map(sample -> sample.evaluation().outcome());
    }

    /** Gives up the runs that were started ahead. */
    void cancel() {
        account.cancel();
    }

    @Override
    public void close() {
        dispatcher.close();
        ledger.close();
    }

    private void charge(Point request) {
        if (!mayAsk(request)) {
            throw new Spent();
        }
    }

    private boolean mayAsk(Point request) {
        if (asked.size() < allowance) {
            asked.add(request);
        }
        return asked.contains(request);
    }

    /** A search is made of solver runs, which would take the end of this account for their own. */
    private static <T> T unwrapped(Supplier<T> work) throws InterruptedException {
        try {
            return work.get();
        } catch (RunEnded e) {
            if (e.reason() == StopReason.INTERRUPTED) {
                Thread.interrupted();
                throw new InterruptedException();
            }
            throw new UncheckedIOException(e.text(), new IOException(e));
        }
    }

    /** A noisy algorithm may take the number as its seed, so it must not depend on the order of the runs. */
    private static Evaluator withSeeds(Evaluator evaluator) {
        return (problem, trials, results) -> {
            for (Trial trial : trials) {
                long number = 1L + (trial.point().toString().hashCode() & Integer.MAX_VALUE);
                Trial seeded = Trial.of(number, trial.point())
                        .withCutoff(trial.cutoff().orElse(Double.NaN));
                evaluator.evaluate(problem, List.of(seeded), (_, outcome) -> results.accept(trial, outcome));
            }
        };
    }
}
