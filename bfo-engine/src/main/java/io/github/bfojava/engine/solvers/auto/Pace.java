package io.github.bfojava.engine.solvers.auto;

import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.search.local.Refinement;

/** Judges a local search by what it gains from one look to the next. */
final class Pace {
    /** The rounds between two looks, and before a slow search is cause for a walk, in gradients. */
    private static final int LOOK = 2;

    private static final int GRACE = 6;

    // Shares of the descent: a gain that is worth having for itself, and one that no restart will miss.
    private static final double SIGNIFICANT = 0.02;
    private static final double LAST_DIGITS = 1e-8;

    /** Digits come cheaply while each gain is below this share of the one before. */
    private static final double CONVERGING = 0.7;

    // A search creeps if it gains less than a share of the descent in so many gradients, which grow by a factor.
    private static final double CREEPING = 1e-6;
    private static final int STRETCH = 5;
    private static final double STRETCH_GROWTH = 1.2;

    private final Task task;
    private final Refinement search;
    private final int gradient;
    private double value;
    private double gained;
    private double gain = Double.POSITIVE_INFINITY;
    private int gradients;
    private boolean slow;
    private boolean creeps;
    private double stretch = STRETCH;
    private int stretchBegan;
    private double stretchGain;

    Pace(Task task, Refinement search) {
        this.task = task;
        this.search = search;
        gradient = task.space().dimension() + 1;
        value = search.best().value();
    }

    long roundsPerLook() {
        return (long) LOOK * gradient;
    }

    /** Takes note of the rounds since the last look. */
    void look() {
        double before = gain;
        gain = Math.max(value - search.best().value(), search.gained() - gained);
        value = search.best().value();
        gained = search.gained();
        gradients += LOOK;
        double descent = task.descentTo(task.best());
        boolean cheap = !isBehind() && gain < CONVERGING * before && gain >= LAST_DIGITS * descent;
        // One look without a gain may only mean that the region had to shrink.
        slow = gain < SIGNIFICANT * descent && !cheap && (gain > 0 || before == 0);

        stretchGain += gain;
        creeps = false;
        if (gradients - stretchBegan >= stretch) {
            creeps = !search.hasEnded() && stretchGain < CREEPING * task.descentTo(search.best());
            stretch *= STRETCH_GROWTH;
            stretchBegan = gradients;
            stretchGain = 0;
        }
    }

    /** Whether the search gains little, and is not converging fast either. */
    boolean isSlow() {
        return slow && search.best().isFeasible();
    }

    boolean hasHadItsGrace() {
        return gradients >= GRACE;
    }

    /** Whether a long stretch has just ended with next to nothing. */
    boolean creeps() {
        return creeps;
    }

    boolean isBehind() {
        return task.best().isBetterThan(search.best());
    }
}
