package io.github.bfojava.engine.nested;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Trial;
import io.github.bfojava.api.spi.Evaluator;
import io.github.bfojava.engine.gate.Limits;
import io.github.bfojava.engine.gate.Outcomes;
import io.github.bfojava.engine.gate.RunEnded;
import io.github.bfojava.engine.gate.Tally;
import io.github.bfojava.engine.journal.Entry;
import io.github.bfojava.engine.journal.Header;
import io.github.bfojava.engine.journal.Ledger;
import io.github.bfojava.engine.journal.Recorder;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Pays for the points of a nested run. Its parts cannot start again from prior knowledge, so the journal is not read
 * from top to bottom, but searched by point.
 */
final class Account {
    private static final int REMEMBERED_NUMBERS = 1 << 24;
    /** What a remembered point takes besides its values, in numbers. */
    private static final int OVERHEAD = 20;

    private final Ledger ledger;
    private final Evaluator place;
    private final Limits limits;
    private final Consumer<Evaluation> watcher;
    private final int remembered;

    /** What the journal holds and this sitting has not yet counted. */
    private final Map<Key, Outcome> saved = new LinkedHashMap<>();

    private final Map<Key, Outcome> known = new LinkedHashMap<>();
    private final Tally tally = new Tally();

    private record Key(String function, Point point) {}

    /** An account whose watcher hears of each evaluation, in the order of their numbers. */
    Account(Ledger ledger, Evaluator place, long budget, Consumer<Evaluation> watcher) {
        this.ledger = ledger;
        this.place = place;
        this.watcher = watcher;
        limits = new Limits(budget, true, Double.NEGATIVE_INFINITY, Long.MAX_VALUE);
        Header header = ledger.contents().header();
        remembered = REMEMBERED_NUMBERS / (header.variables().size() + OVERHEAD);
        for (Entry entry : ledger.contents().all()) {
            Key key = new Key(entry.function(), header.adopt(entry.point()).orElse(entry.point()));
            (entry.isPaid() ? saved : known).put(key, entry.outcome());
        }
    }

    Tally tally() {
        return tally;
    }

    boolean isReplaying() {
        return !saved.isEmpty();
    }

    /** The outcome of each point. If the run ends first, what was paid for is counted, and this throws. */
    List<Outcome> evaluate(String function, Problem problem, List<Point> points) {
        List<Key> keys = points.stream().map(point -> new Key(function, point)).toList();
        List<Key> batch =
                keys.stream().filter(key -> !known.containsKey(key)).distinct().toList();
        Map<Key, Outcome> arrived = new ConcurrentHashMap<>();
        for (Key key : batch) {
            Optional.ofNullable(saved.remove(key)).ifPresent(outcome -> arrived.put(key, outcome));
        }
        try {
            if (arrived.size() < batch.size()) {
                countSaved();
                pay(function, problem, batch, arrived);
            }
        } finally {
            for (Key key : batch) {
                Optional.ofNullable(arrived.get(key)).ifPresent(outcome -> record(key, outcome));
            }
        }
        List<Outcome> outcomes =
                keys.stream().map(key -> Objects.requireNonNull(known.get(key))).toList();
        while (known.size() > remembered) {
            known.remove(known.keySet().iterator().next());
        }
        return outcomes;
    }

    /** Counts what the journal holds off this sitting's path. It stays known. */
    void countSaved() {
        saved.forEach(this::record);
        saved.clear();
    }

    private void pay(String function, Problem problem, List<Key> batch, Map<Key, Outcome> arrived) {
        long count = tally.evaluations();
        List<Trial> trials = IntStream.range(0, batch.size())
                .filter(k -> !arrived.containsKey(batch.get(k)))
                .limit(Math.max(0, limits.budget() - count - arrived.size()))
                .mapToObj(k -> Trial.of(count + k + 1, batch.get(k).point()))
                .toList();
        boolean affordable = arrived.size() + trials.size() == batch.size();
        try {
            if (!trials.isEmpty()) {
                new Recorder(ledger, place, function)
                        .evaluate(
                                problem,
                                trials,
                                (trial, outcome) -> arrived.put(
                                        new Key(function, trial.point()), Outcomes.checked(trial, outcome, problem)));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw RunEnded.interrupted();
        } catch (UncheckedIOException e) {
            throw RunEnded.lost(e);
        }
        if (arrived.size() < batch.size()) {
            throw affordable ? RunEnded.noOutcome() : limits.budgetSpent();
        }
    }

    private void record(Key key, Outcome outcome) {
        known.put(key, outcome);
        Evaluation evaluation = Evaluation.of(tally.evaluations() + 1, key.point(), outcome);
        tally.count(evaluation);
        watcher.accept(evaluation);
    }
}
