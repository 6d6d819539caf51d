package io.github.bfojava.engine.search;

import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Variable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The numbers of {@code auto} that a user may set or train. */
public enum Parameter {
    /** The length of the first steps, as a multiple of the variables' scales. */
    FIRST_STEP("first-step", 0.01, 10, 0.95),
    /** The radius after an accurate step, as a multiple of that step's length. */
    GROWTH("growth", 1.1, 5, 2.15),
    /** The factor on the radius after a poor step. */
    CUT("cut", 0.3, 0.95, 0.77),
    /** How fast the region takes the shape of the model's level sets. */
    METRIC_RATE("metric-rate", 0, 0.3, 0.05),
    /** The points in a model, as a multiple of a quadratic's coefficients. */
    MODEL_POINTS("model-points", 0.5, 3, 1.45),
    /** The weight of the kernel's cubic term: how fast far points lose their say. */
    REMAINDER("remainder", 0, 2, 0.016),
    /** The uncertainty of the gradient above which a poor step is followed by a geometry step. */
    DOUBT("doubt", 0.3, 100, 3),
    /** The share of the descent so far below which a gain is not wanted. By default, rounding says. */
    PRECISION("precision", 1e-16, 1e-3, 1e-16);

    private static final Point DEFAULTS =
            Problem.builder().addAll(declarations()).minimize(_ -> 0).start();

    private final String key;
    private final double min;
    private final double max;
    private final double standard;

    Parameter(String key, double min, double max, double standard) {
        this.key = key;
        this.min = min;
        this.max = max;
        this.standard = standard;
    }

    /** These parameters and the step to leave out, each with its default as its start. */
    public static List<Variable> declarations() {
        Stream<Variable> numbers = Arrays.stream(values())
                .map(each -> Variable.real(each.key, each.min, each.max).withStart(each.standard));
        return Stream.concat(numbers, Stream.of(Part.declaration())).toList();
    }

    public static Point defaults() {
        return DEFAULTS;
    }

    public boolean isSet(Task task) {
        return of(task) != standard;
    }

    public double of(Task task) {
        return task.parameters().real(key);
    }
}
