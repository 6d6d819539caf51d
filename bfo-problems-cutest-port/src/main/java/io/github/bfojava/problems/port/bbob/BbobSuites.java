package io.github.bfojava.problems.port.bbob;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.Variable;
import io.github.bfojava.problems.port.kit.Box;
import io.github.bfojava.problems.port.kit.Entry;
import io.github.bfojava.problems.port.kit.Formula;
import io.github.bfojava.problems.port.kit.Seeds;
import java.util.ArrayList;
import java.util.List;

/** The suites {@code bbob} and {@code bbob-noisy}, which start in the middle of the box, and {@code harsh}. */
public final class BbobSuites {
    private BbobSuites() {}

    public static List<Entry> entries() {
        List<Entry> entries = new ArrayList<>();
        for (int n : List.of(2, 5, 10)) {
            Shape.ALL.forEach(shape -> entries.add(plain(shape, n)));
        }
        for (int number : List.of(1, 6, 7, 8, 13, 14, 17, 21)) {
            for (int n : List.of(2, 5)) {
                entries.add(noisy(Shape.of(number), n, 1));
                entries.add(noisy(Shape.of(number), n, 10));
            }
        }
        for (int number : List.of(1, 2, 6, 8, 13, 14, 17, 21)) {
            entries.add(Harsh.entry(Shape.of(number), 4));
            entries.add(Harsh.entry(Shape.of(number), 8));
        }
        return entries;
    }

    static String name(Shape shape, int n) {
        return "f" + Entry.twoDigits(shape.number()) + "-" + Entry.twoDigits(n);
    }

    private static Entry plain(Shape shape, int n) {
        String id = (shape.hasOneBasin() ? "bbob/unimodal/" : "bbob/multimodal/") + name(shape, n);
        return new Entry(
                id,
                shape.description(),
                builder ->
                        builder.addAll(variables(n)).minimize(formula(shape, n).asObjective()));
    }

    /** The noise has a deviation of so many percent of the value at the start. */
    private static Entry noisy(Shape shape, int n, int percent) {
        String id = "bbob-noisy/" + name(shape, n) + "-" + Entry.twoDigits(percent);
        return new Entry(id, shape.description() + ", with Gaussian noise of " + percent + "%", builder -> {
            Formula formula = formula(shape, n);
            double deviation = percent * formula.at(new double[n]) / 100;
            return builder.addAll(variables(n)).noisy(true).build(Sense.MINIMIZE, trial -> {
                double noise = Seeds.generator(id + " " + trial.number() + " " + trial.point())
                        .nextGaussian();
                return Outcome.of(formula.at(trial.point().toArray()) + deviation * noise);
            });
        });
    }

    private static Formula formula(Shape shape, int n) {
        return shape.formula().apply(shape.instance(name(shape, n), n));
    }

    private static List<Variable> variables(int n) {
        return Box.fromAll(n, 0).within(-5, 5).variables();
    }
}
