package io.github.bfojava.engine.run.journal;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.Variable;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;

/** An objective that keeps its calls, and can end a run as abruptly as a kill does. */
final class Log {
    final List<Point> calls = new CopyOnWriteArrayList<>();
    private final AtomicInteger started = new AtomicInteger();
    private final int fatalCall;

    /** Passes through the engine, which gets no chance to save anything. */
    static final class Killed extends Error {
        private static final long serialVersionUID = 1L;
    }

    Log() {
        this(Integer.MAX_VALUE);
    }

    Log(int fatalCall) {
        this.fatalCall = fatalCall;
    }

    /** Least, 0, at x = y = 1, n = 3 and "b". It fails where y is above 1.8. */
    Problem mixed() {
        return mixed(Variable.real("x", -2, 2), Variable.categorical("c", "a", "b", "c"));
    }

    Problem mixed(Variable x, Variable c) {
        return Problem.builder()
                .name("mixed")
                .add(x)
                .add(Variable.real("y", 0.01, 2).withLogScale())
                .add(Variable.integer("n", 0, 9))
                .add(c)
                .minimize(point -> {
                    note(point);
                    return value(point);
                });
    }

    static double value(Point point) {
        double x = point.real("x");
        double y = point.real("y");
        double valley = 10 * (y - x * x) * (y - x * x) + (1 - x) * (1 - x);
        return y > 1.8
                ? Double.NaN
                : valley + Math.abs(point.integer("n") - 3) + (point.choice("c").equals("b") ? 0 : 1);
    }

    /** The modes are plain, noisy, constrained, residuals and cutoff. */
    Problem inMode(String mode) {
        return mixed().toBuilder()
                .noisy(mode.equals("noisy"))
                .constraints(mode.equals("constrained") ? 1 : 0)
                .build(Sense.MINIMIZE, trial -> {
                    note(trial.point());
                    double value = value(trial.point());
                    double cutoff = trial.cutoff().orElse(Double.POSITIVE_INFINITY);
                    return switch (mode) {
                        case "noisy" -> Outcome.of(value + 0.01 * new Random(trial.number() * 7919).nextGaussian());
                        case "constrained" ->
                            Outcome.of(value).withConstraints(trial.point().get(0) - 0.5);
                        case "residuals" -> Outcome.ofResiduals(Math.sqrt(value), 0.1);
                        case "cutoff" -> value > cutoff ? Outcome.cutOff(cutoff) : Outcome.ofTerms(value, 0);
                        default -> Outcome.of(value);
                    };
                });
    }

    private void note(Point point) {
        if (started.incrementAndGet() == fatalCall) {
            throw new Killed();
        }
        calls.add(point);
    }
}
