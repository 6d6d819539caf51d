package io.github.bfojava.training;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.StopReason;
import io.github.bfojava.api.Trial;
import io.github.bfojava.api.Variable;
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
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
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

    /** A run that may be cut off at a cost; infinite for none. */
    record Run(Point request, double limit) {}

    Runs(Subject subject, Settings settings) {
        ledger = Ledger.open(Header.of(subject.runs(), false), settings.journal(), Duration.ZERO);
        ledger.beginStage();
        dispatcher = ThreadDispatcher.unlessAlone(withSeeds(settings.evaluator()), settings.workers(), ledger);
        account = new Account(ledger, dispatcher, true, () -> false);
        gate = new Gate("", subject.runs(), account);
        account.learnPrior();
        List<Variable> parameters = subject.start().variables();
        account.observe(run -> settings.listener()
                .ran(
                        Point.of(parameters, Arrays.copyOf(run.point().toArray(), parameters.size())),
                        run.point().choice(Instances.VARIABLE),
                        run.outcome()));
    }

    /** The outcome of a run. Workers that are free meanwhile start the runs ahead, until there is none. */
    Outcome outcome(Run run, Supplier<@Nullable Run> ahead) throws InterruptedException {
        return unwrapped(() -> gate.outcome(gate.request(run.request(), run.limit()), () -> {
            Run next = ahead.get();
            while (next != null && gate.known(next.request(), next.limit()).isPresent()) {
                next = ahead.get();
            }
            return next == null ? null : gate.request(next.request(), next.limit());
        }));
    }

    /** The outcomes of whole runs. */
    List<Outcome> all(List<Point> requests) throws InterruptedException {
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
                evaluator.evaluate(problem, List.of(seeded), (unused, outcome) -> results.accept(trial, outcome));
            }
        };
    }
}
