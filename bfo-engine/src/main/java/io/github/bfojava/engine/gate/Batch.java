package io.github.bfojava.engine.gate;

import com.google.common.primitives.Ints;
import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.Trial;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The points of one request that must be paid for: each once, and only as many as the budget allows. */
final class Batch {
    private final Sample[] answers;
    private final long paid;
    private final long budget;
    private final List<Entry> entries;
    private final List<Trial> trials;
    private boolean overBudget;

    /** A trial, and the places in the request that wait for it. */
    private static final class Entry {
        final double[] x;
        int[] places;

        @Nullable
        Outcome outcome;

        Entry(double[] x, int place) {
            this.x = x;
            places = new int[] {place};
        }
    }

    Batch(Sample[] answers, long paid, long budget) {
        this.answers = answers;
        this.paid = paid;
        this.budget = budget;
        entries = new ArrayList<>(answers.length);
        trials = new ArrayList<>(answers.length);
    }

    void add(int place, double[] x, Point point, double cutoff, boolean evenIfTwice) {
        for (int k = 0; k < trials.size() && !evenIfTwice; k++) {
            if (trials.get(k).point().equals(point)) {
                entries.get(k).places = Ints.concat(entries.get(k).places, new int[] {place});
                return;
            }
        }
        if (paid + trials.size() >= budget) {
            overBudget = true;
            return;
        }
        entries.add(new Entry(x, place));
        trials.add(Trial.of(paid + trials.size() + 1, point).withCutoff(cutoff));
    }

    boolean isEmpty() {
        return trials.isEmpty();
    }

    boolean isOverBudget() {
        return overBudget;
    }

    List<Trial> trials() {
        return Collections.unmodifiableList(trials);
    }

    synchronized void receive(Trial trial, Outcome outcome) {
        entries.get((int) (trial.number() - paid - 1)).outcome = outcome;
    }

    /** Hands on what has arrived, in the order of the request whatever the timing was. True if all has. */
    synchronized boolean deliver(Sense sense, Consumer<Sample> recipient) {
        boolean complete = true;
        for (int k = 0; k < entries.size(); k++) {
            Entry entry = entries.get(k);
            if (entry.outcome == null) {
                complete = false;
                continue;
            }
            Trial trial = trials.get(k);
            Outcome outcome = Cutoffs.checked(trial, entry.outcome, sense);
            Sample sample = Sample.of(entry.x, Evaluation.of(trial.number(), trial.point(), outcome), sense);
            for (int place : entry.places) {
                answers[place] = sample;
            }
            recipient.accept(sample);
        }
        return complete;
    }
}
