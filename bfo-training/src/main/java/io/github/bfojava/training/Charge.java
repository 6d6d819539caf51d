package io.github.bfojava.training;

import io.github.bfojava.api.Outcome;
import java.util.List;

/** The price of failing, on one set of instances. Instances are given by their position, and costs are minimized. */
interface Charge {
    /** What a failed run costs. */
    double of(int instance, Outcome failure);

    /** No failure is charged less than this, unless it has already cost as much. */
    double least();

    /** The least that a trial pays on top if these are its first runs. It never falls as runs are added. */
    default double surcharge(List<Outcome> firstRuns) {
        return 0;
    }
}
