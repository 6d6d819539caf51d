package io.github.bfojava.engine.solvers.auto;

import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Task;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/** The kinds of restart take turns by what they have spent. One that has gained pays little, and so goes again. */
final class Rota {
    /** The share of its price that a restart pays if it has clearly gained. */
    private static final double DISCOUNT = 0.3;

    private final Task task;
    private final List<Kind> kinds = new ArrayList<>();
    private LongSupplier settle = () -> 0;

    private static final class Kind {
        final Supplier<Start> starts;
        final double inflation;
        double price;
        double debt;

        Kind(Supplier<Start> starts, double price, double inflation, double debt) {
            this.starts = starts;
            this.price = price;
            this.inflation = inflation;
            this.debt = debt;
        }
    }

    Rota(Task task) {
        this.task = task;
    }

    /** Adds a kind. They first go in this order. */
    void add(Supplier<Start> starts) {
        add(starts, 1, 1, 0);
    }

    /**
     * Adds a kind with terms of its own.
     *
     * @param price what it pays for an evaluation
     * @param inflation the factor on that after each restart without a gain
     * @param debt what it owes from the outset
     */
    void add(Supplier<Start> starts, double price, double inflation, double debt) {
        kinds.add(new Kind(starts, price, inflation, debt));
    }

    /** Charges the latest restart with all that was spent since it began. Gives that, or 0 if it has gained. */
    long settle() {
        long wasted = settle.getAsLong();
        settle = () -> 0;
        return wasted;
    }

    Start next() {
        Kind kind = Collections.min(kinds, Comparator.comparingDouble(each -> each.debt));
        long began = task.gate().evaluations();
        Sample toBeat = task.best();
        settle = () -> {
            boolean gained = task.isClearGain(toBeat, task.best());
            long spent = task.gate().evaluations() - began;
            kind.debt += (gained ? DISCOUNT : 1) * kind.price * (1 + spent);
            kind.price *= gained ? 1 : kind.inflation;
            return gained ? 0 : spent;
        };
        return kind.starts.get();
    }
}
