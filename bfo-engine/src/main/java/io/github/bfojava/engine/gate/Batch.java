package io.github.bfojava.engine.gate;

import com.google.common.primitives.Ints;
import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Trial;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The points of one request that must be paid for: each once, and only as many as the budget allows. */
final class Batch implements BiConsumer<Trial, Outcome> {
    private static final int[] NO_PLACES = {};

    private final Sample[] answers;
    private final long paid;
    private final long budget;
    private final Entry[] entries;
    private int size;
    private boolean overBudget;

    /** A trial, and the places in the request that wait for it. */
    private static final class Entry {
        final double[] x;
        final Trial trial;
        final int place;
        int[] furtherPlaces = NO_PLACES;

        /** Needs no lock: it is immutable, and an evaluator returns only after its threads have handed it in. */
        @Nullable
        Outcome outcome;

        Entry(double[] x, Trial trial, int place) {
            this.x = x;
            this.trial = trial;
            this.place = place;
        }
    }

    Batch(int places, long paid, long budget) {
        answers = new Sample[places];
        this.paid = paid;
        this.budget = budget;
        entries = new Entry[places];
    }

    void add(int place, double[] x, Point point, double cutoff, boolean evenIfTwice) {
        for (int k = 0; k < size && !evenIfTwice; k++) {
            if (entries[k].trial.point().equals(point)) {
                entries[k].furtherPlaces = Ints.concat(entries[k].furtherPlaces, new int[] {place});
                return;
            }
        }
        if (paid + size >= budget) {
            overBudget = true;
            return;
        }
        entries[size] = new Entry(x, Trial.of(paid + size + 1, point).withCutoff(cutoff), place);
        size++;
    }

    /** The sample for each place of the request, as far as it is known. */
    Sample[] answers() {
        return answers;
    }

    boolean isEmpty() {
        return size == 0;
    }

    boolean isOverBudget() {
        return overBudget;
    }

    List<Trial> trials() {
        return size == 1
                ? List.of(entries[0].trial)
                : Arrays.stream(entries, 0, size).map(entry -> entry.trial).toList();
    }

    @Override
    public void accept(Trial trial, Outcome outcome) {
        entries[(int) (trial.number() - paid - 1)].outcome = outcome;
    }

    /** Hands on what has arrived, in the order of the request whatever the timing was. True if all has. */
    boolean deliver(Problem problem, Consumer<Sample> recipient) {
        boolean complete = true;
        for (int k = 0; k < size; k++) {
            Entry entry = entries[k];
            Outcome arrived = entry.outcome;
            if (arrived == null) {
                complete = false;
                continue;
            }
            Trial trial = entry.trial;
            Outcome outcome = Outcomes.checked(trial, arrived, problem);
            Sample sample = Sample.of(entry.x, Evaluation.of(trial.number(), trial.point(), outcome), problem.sense());
            answers[entry.place] = sample;
            for (int place : entry.furtherPlaces) {
                answers[place] = sample;
            }
            recipient.accept(sample);
        }
        return complete;
    }
}
