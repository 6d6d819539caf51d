package io.github.bfojava.examples.reproduce.bfo;

import io.github.bfojava.profiles.Comparison;
import io.github.bfojava.profiles.CostTable;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** One of the four plots of a figure: a set of problems at an accuracy τ. */
record Panel(String set, String accuracy) {
    static final List<Panel> CONTINUOUS = List.of(new Panel("Set-cont", "1e-4"), new Panel("Set-cont", "1e-8"));
    static final List<Panel> MIXED = List.of(new Panel("Set-mix", "1e-4"), new Panel("Set-mix", "1e-8"));
    static final List<Panel> ALL =
            Stream.concat(CONTINUOUS.stream(), MIXED.stream()).toList();

    CostTable costs(Comparison comparison) {
        return comparison.suite(Objects.requireNonNull(BfoPaper.SETS.get(set))).costs(Double.parseDouble(accuracy));
    }

    @Override
    public String toString() {
        return set + ", τ = " + accuracy;
    }
}
