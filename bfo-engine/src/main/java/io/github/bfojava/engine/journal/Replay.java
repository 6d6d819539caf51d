package io.github.bfojava.engine.journal;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.Trial;
import io.github.bfojava.api.spi.Evaluator;
import io.github.bfojava.engine.gate.Limits;
import io.github.bfojava.engine.gate.Outcomes;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * Answers a solver from the last stage of a journal, and has another evaluator pay for what comes after it. A solver
 * that is deterministic asks for the same batches again, so the journal is simply read from top to bottom.
 */
public final class Replay implements Evaluator {
    private final List<Entry> entries;
    private final Evaluator payer;
    private final Limits limits;
    private final List<Entry> asides = new ArrayList<>();
    private int next;

    public Replay(Contents contents, Evaluator payer, Limits limits) {
        entries = contents.stage();
        this.payer = payer;
        this.limits = limits;
    }

    /** Also throws {@link Diverged}, if the journal goes on with a point that is not in this batch. */
    @Override
    public void evaluate(Problem problem, List<Trial> trials, BiConsumer<Trial, Outcome> results)
            throws InterruptedException {
        List<Trial> waiting = trials;
        // Under ask/tell the payer only waits, while the journal grows.
        do {
            if (next < entries.size()) {
                waiting = new ArrayList<>(waiting);
                replay(waiting, problem.sense(), results);
            }
            if (waiting.isEmpty()) {
                return;
            }
            long paid = trials.get(0).number() - 1 + trials.size() - waiting.size() + paidAsides();
            int room = (int) Math.min(waiting.size(), limits.budget() - paid);
            if (room > 0) {
                payer.evaluate(problem, room == waiting.size() ? waiting : waiting.subList(0, room), results);
            }
            if (room < waiting.size() && next == entries.size()) {
                throw limits.budgetSpent();
            }
        } while (next < entries.size());
    }

    /** The evaluations that were passed since the last call, and that the solver did not ask for. */
    public List<Entry> takeAsides() {
        if (asides.isEmpty()) {
            return List.of();
        }
        List<Entry> taken = List.copyOf(asides);
        asides.clear();
        return taken;
    }

    /** All that the solver has not yet been given. */
    public List<Entry> takeRest() {
        asides.addAll(entries.subList(next, entries.size()));
        next = entries.size();
        return takeAsides();
    }

    private long paidAsides() {
        return asides.isEmpty() ? 0 : asides.stream().filter(Entry::isPaid).count();
    }

    private void replay(List<Trial> waiting, Sense sense, BiConsumer<Trial, Outcome> results) {
        while (!waiting.isEmpty() && next < entries.size()) {
            Entry entry = entries.get(next++);
            int index = indexOf(entry, waiting, sense);
            if (index >= 0) {
                results.accept(waiting.remove(index), entry.outcome());
            } else if (entry.origin() == Origin.SOLVER) {
                throw new Diverged();
            } else {
                asides.add(entry);
            }
        }
    }

    /** A noisy batch may have a point twice, and then the number decides. */
    private static int indexOf(Entry entry, List<Trial> waiting, Sense sense) {
        int found = -1;
        for (int k = 0; k < waiting.size(); k++) {
            Trial trial = waiting.get(k);
            if (trial.point().equals(entry.point()) && Outcomes.answers(trial, entry.outcome(), sense)) {
                if (trial.number() == entry.number()) {
                    return k;
                }
                found = found < 0 ? k : found;
            }
        }
        return found;
    }
}
