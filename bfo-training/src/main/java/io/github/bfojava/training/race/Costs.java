package io.github.bfojava.training.race;

import io.github.bfojava.api.Outcome;
import java.util.HashMap;
import java.util.Map;

/** Gives each run a finite cost that is minimized, also if it failed or was capped. */
final class Costs {
    /** A run that is capped is taken to need this many times as long. */
    private static final double BEYOND_CAP = 1.5;

    private final Course course;
    private final Map<Integer, Outcome> worst = new HashMap<>();

    private boolean areAllPositive = true;

    Costs(Course course) {
        this.course = course;
    }

    void add(int number, Outcome run) {
        if (!run.isFailure()) {
            worst.merge(instance(number), run, (a, b) -> of(number, a) >= of(number, b) ? a : b);
            areAllPositive &= of(number, run) > 0;
        }
    }

    boolean hasSuccess() {
        return !worst.isEmpty();
    }

    boolean areAllPositive() {
        return areAllPositive;
    }

    double of(int number, Outcome run) {
        if (run.isFailure()) {
            return course.charge(instance(number), run, worst.getOrDefault(instance(number), run));
        }
        return course.sign() * run.value() * (run.status() == Outcome.Status.CUT_OFF ? BEYOND_CAP : 1);
    }

    int instance(int number) {
        return number % course.instances();
    }
}
