package io.github.bfojava.training;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Trial;
import io.github.bfojava.api.Variable;
import io.github.bfojava.api.spi.Evaluator;
import io.github.bfojava.engine.journal.Entry;
import io.github.bfojava.engine.journal.Header;
import io.github.bfojava.engine.journal.Ledger;
import io.github.bfojava.engine.journal.Origin;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoubleSupplier;

/** Does runs on several threads, never the same one twice, and keeps each in the journal as soon as it ends. */
final class Runs implements AutoCloseable {
    private static final int SECONDS_TO_TIDY_UP = 5;

    private final Problem problem;
    private final List<Variable> parameters;
    private final TrainingListener listener;
    private final Evaluator evaluator;
    private final Ledger ledger;
    private final ExecutorService pool;
    private final Map<Point, Outcome> known = new ConcurrentHashMap<>();
    private final AtomicLong count = new AtomicLong();

    Runs(Subject subject, Settings settings) {
        problem = subject.runs();
        parameters = subject.start().variables();
        listener = settings.listener();
        evaluator = settings.evaluator();
        ledger = Ledger.open(Header.of(problem, false), settings.journal(), Duration.ZERO);
        for (Entry entry : ledger.contents().all()) {
            ledger.contents().header().adopt(entry.point()).ifPresent(point -> remember(point, entry.outcome()));
        }
        count.set(ledger.contents().lastNumber());
        pool = Executors.newFixedThreadPool(settings.workers(), work -> {
            Thread thread = new Thread(work, "bfo-training");
            thread.setDaemon(true);
            return thread;
        });
    }

    /**
     * Starts a run when a worker is free.
     *
     * @param limit asked then for the cost at which the run may be cut off; infinite for none
     */
    Future<Outcome> start(Point request, DoubleSupplier limit) {
        return pool.submit(() -> run(request, limit.getAsDouble()));
    }

    /** The outcome of an earlier run, unless that was cut off before the limit. */
    Optional<Outcome> known(Point request, double limit) {
        return Optional.ofNullable(known.get(request))
                .filter(earlier -> earlier.status() != Outcome.Status.CUT_OFF || earlier.value() >= limit);
    }

    /** The outcomes of whole runs. */
    List<Outcome> all(List<Point> requests) throws InterruptedException {
        List<Future<Outcome>> started = requests.stream()
                .map(request -> start(request, () -> Double.POSITIVE_INFINITY))
                .toList();
        List<Outcome> outcomes = new ArrayList<>();
        for (Future<Outcome> run : started) {
            outcomes.add(await(run));
        }
        return outcomes;
    }

    /** Throws what the run threw, such as an {@link UncheckedIOException} of the journal. */
    static Outcome await(Future<Outcome> run) throws InterruptedException {
        try {
            return run.get();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof InterruptedException interrupt) {
                throw interrupt;
            }
            throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        pool.shutdownNow();
        boolean interrupted = Thread.interrupted();
        try {
            pool.awaitTermination(SECONDS_TO_TIDY_UP, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            interrupted = true;
        }
        ledger.close();
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private Outcome run(Point request, double limit) throws InterruptedException {
        Optional<Outcome> earlier = known(request, limit);
        if (earlier.isPresent()) {
            return earlier.get();
        }
        ledger.prepare();
        // A noisy algorithm may take the number as its seed, so it must not depend on the order of the runs.
        long number = 1L + (request.toString().hashCode() & Integer.MAX_VALUE);
        AtomicReference<Outcome> answer = new AtomicReference<>();
        evaluator.evaluate(
                problem, List.of(Trial.of(number, request).withCutoff(limit)), (trial, given) -> answer.set(given));
        Outcome outcome = Objects.requireNonNull(answer.get(), "The evaluator gave no outcome for a run.");
        if (outcome.status() == Outcome.Status.CUT_OFF && outcome.value() < limit) {
            outcome = Outcome.failed("cut off before the cutoff was reached");
        }
        ledger.save(new Entry(count.incrementAndGet(), request, outcome, Origin.SOLVER));
        remember(request, outcome);
        listener.ran(
                Point.of(parameters, Arrays.copyOf(request.toArray(), parameters.size())),
                request.choice(Instances.VARIABLE),
                outcome);
        return outcome;
    }

    /** A whole run is never given up for one that was cut off. */
    private void remember(Point request, Outcome outcome) {
        known.merge(request, outcome, (old, fresh) -> old.status() == Outcome.Status.CUT_OFF ? fresh : old);
    }
}
