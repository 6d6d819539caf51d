package io.github.bfojava.multilevel;

import static io.github.bfojava.api.Variable.categorical;
import static io.github.bfojava.api.Variable.integer;
import static io.github.bfojava.api.Variable.real;
import static io.github.bfojava.multilevel.Level.maximize;
import static io.github.bfojava.multilevel.Level.minimize;

import io.github.bfojava.api.BlackBox;
import io.github.bfojava.api.Objective;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.Variable;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Problems with known solutions. The first eight have the counts of release 2.0 of the original BFO. */
final class Examples {
    /** A problem with its optimal value. */
    record Example(String name, MultilevelProblem problem, double value, int originalCount) {
        @Override
        public String toString() {
            return name;
        }
    }

    private Examples() {}

    /** Prints the evaluations for the table in docs/figures.md. */
    public static void main(String[] args) {
        Stream.concat(all(), constrained().stream())
                .forEach(example -> System.out.println(example.name() + ": "
                        + example.problem().solve().result().evaluations()));
    }

    static Stream<Example> all() {
        return Stream.of(classic(), followers(), worstCases()).flatMap(List::stream);
    }

    static List<Example> classic() {
        return List.of(
                new Example("saddle", saddle(), 5.8, 901),
                new Example(
                        "kink",
                        of(
                                p -> square(p.get(0) - 0.5) + 2 * p.get(0) * p.get(1),
                                minimize(free("x", 2)),
                                maximize(real("y", -1, 1))),
                        0.25,
                        756),
                new Example("disc", disc(), -Math.sqrt(2), 351),
                new Example("valleys", valleys(), 0, 1645),
                new Example(
                        "integers",
                        of(
                                p -> square(p.get(0) - 3.3) + p.get(0) * p.get(1) - square(p.get(1) - 0.6),
                                minimize(integer("x", -5, 5).withStart(-4)),
                                maximize(integer("y", -5, 5).withStart(-4))),
                        3.73,
                        30),
                new Example(
                        "growing range",
                        of(
                                p -> square(p.get(0) - 4.6) + p.get(1) * (12 - p.get(1)) / 4,
                                minimize(integer("k", 1, 10).withStart(9)),
                                maximize(free("y", 0)).withBounds(p -> Ranges.of("y", 0, p.get(0)))),
                        8.36,
                        123),
                new Example("three levels", threeLevels(), 0.75, 12768),
                new Example(
                        "consumer",
                        of(
                                p -> 2 * Math.sqrt(p.get(0)) + 3 * Math.sqrt(p.get(1)),
                                maximize(integer("k", 0, 4).withStart(0)),
                                maximize(free("y", 0)).withBounds(p -> Ranges.of("y", 0, (20 - 4 * p.get(0)) / 6))),
                        5 * Math.sqrt(2),
                        46));
    }

    static List<Example> followers() {
        return List.of(
                new Example("producer", producer(), 37.0 / 3, 0),
                // Stackelberg's duopoly: the follower makes (12 - a) / 2, and the leader 6.
                new Example(
                        "duopoly",
                        of(
                                p -> p.get(0) * (12 - p.get(0) - p.get(1)),
                                maximize(real("a", 0, 10).withStart(1)),
                                maximize(real("b", 0, 10)).withObjective(p -> p.get(1) * (12 - p.get(0) - p.get(1)))),
                        18,
                        0),
                // The consumer buys 16 / price^2.
                new Example(
                        "market",
                        of(
                                p -> (p.get(0) - 1) * p.get(1),
                                maximize(real("price", 1, 10)),
                                maximize(real("amount"))
                                        .withObjective(p -> 8 * Math.sqrt(p.get(1)) - p.get(0) * p.get(1))
                                        .withBounds(p -> Ranges.of("amount", 0, 20 / p.get(0)))),
                        4,
                        0));
    }

    static List<Example> worstCases() {
        return List.of(
                // The inner maximum, 0, lies on two kinks, one of them diagonal.
                new Example(
                        "sharp ridge",
                        of(
                                p -> square(p.get(0) - 1)
                                        + 1
                                        - 3 * Math.abs(p.get(1) - p.get(2))
                                        - Math.abs(p.get(1) + p.get(2) - square(p.get(0))),
                                minimize(real("x", -3, 3).withStart(-2)),
                                maximize(real("y", -6, 6), real("z", -6, 6).withStart(1))),
                        1,
                        0),
                new Example("two ends", twoEnds(), 4, 0),
                // Chebyshev: no cubic is closer to t^4 on [-1, 1] than 1/8, and the error has five extremes.
                new Example(
                        "best cubic",
                        of(
                                p -> Math.abs(Math.pow(p.get(4), 4)
                                        - (p.get(0)
                                                + p.get(4) * (p.get(1) + p.get(4) * (p.get(2) + p.get(4) * p.get(3))))),
                                Level.of(Sense.MINIMIZE, several("a", 4, -2, 2, 0.3)),
                                maximize(real("t", -1, 1))),
                        0.125,
                        0),
                new Example("hidden peak", hiddenPeak(), 2, 0),
                // The farthest corner of a cube is nearest at its centre, where all eight are equally far.
                new Example(
                        "corners",
                        of(
                                p -> sum(3, i -> square(p.get(i) - p.get(3 + i))),
                                Level.of(Sense.MINIMIZE, several("x", 3, -3, 3, 2)),
                                Level.of(Sense.MAXIMIZE, several("y", 3, -1, 1, 0.5))),
                        3,
                        0),
                // Each pair is the saddle above, times a weight.
                new Example(
                        "five by five",
                        of(
                                p -> sum(5, i -> (i + 1) * saddle(p.get(i), p.get(5 + (i + 2) % 5))),
                                Level.of(Sense.MINIMIZE, several("x", 5, -5, 5, 0)),
                                Level.of(Sense.MAXIMIZE, several("y", 5, -5, 5, 0))),
                        15 * 5.8,
                        0),
                new Example("five with two peaks", fiveWithTwoPeaks(), 5, 0),
                new Example("categories", categories(), 1.25, 0));
    }

    static List<Example> constrained() {
        return List.of(
                // The reply is 2 + x / 2, so the constraint is x <= 1.
                new Example(
                        "saddle with a constraint on the reply",
                        with(
                                outcomes(p -> saddle(p.get(0), p.get(1)), p -> p.get(1) - 2.5),
                                minimize(free("x", 3)).withConstraints(1),
                                maximize(free("y", 0))),
                        6.25,
                        0),
                // The worst case in the disc is the length of (x, 1), and the outer constraint is x >= 0.75.
                new Example(
                        "worst case in a disc",
                        with(
                                outcomes(
                                        p -> p.get(0) * p.get(1) + p.get(2),
                                        p -> 0.75 - p.get(0),
                                        p -> square(p.get(1)) + square(p.get(2)) - 1),
                                minimize(real("x", -2, 2).withStart(2)).withConstraints(1),
                                maximize(real("y", -2, 2), real("z", -2, 2)).withConstraints(1)),
                        1.25,
                        0),
                new Example("linear bilevel", linearBilevel(), -12, 0),
                // The lowest line above sin t on [0, 1] is the tangent at 0.5. A follower finds where it is not above.
                new Example(
                        "constraint for all t",
                        with(
                                outcomes(
                                        p -> p.get(0) + p.get(1) / 2,
                                        p -> Math.sin(p.get(2)) - p.get(0) - p.get(1) * p.get(2)),
                                minimize(real("a", -2, 2), real("b", -2, 2)).withConstraints(1),
                                maximize(real("t", 0, 1))
                                        .withObjective(p -> Math.sin(p.get(2)) - p.get(0) - p.get(1) * p.get(2))),
                        Math.sin(0.5),
                        0),
                new Example("two islands", twoIslands(), 6.25, 0),
                // z = y, and so y = 1 - x at best. That leaves (x - 2)^2 + 1 - x.
                new Example(
                        "constraint in the middle",
                        with(
                                outcomes(
                                        p -> square(p.get(0) - 2) + p.get(1) + square(p.get(2) - p.get(1)),
                                        p -> p.get(0) + p.get(2) - 1),
                                minimize(free("x", 0)),
                                maximize(free("y", 0)).withConstraints(1),
                                minimize(free("z", 1))),
                        -1.25,
                        0));
    }

    /** The feasible replies are [-2, -1] and [1, 3], and a local search sees only one far end. */
    private static MultilevelProblem twoIslands() {
        return with(
                outcomes(
                        p -> square(p.get(0) - p.get(1)),
                        p -> 1 - square(p.get(1)),
                        p -> (p.get(1) + 2) * (p.get(1) - 3)),
                minimize(real("x", -2, 4).withStart(3)),
                maximize(real("y", -4, 4).withStart(-1.5)).withConstraints(2));
    }

    /** The follower's least y is (3x - 4) / 2 from x = 2, and it has none beyond x = 4. */
    private static MultilevelProblem linearBilevel() {
        return with(
                outcomes(p -> p.get(0) - 4 * p.get(1)),
                minimize(real("x", 0, 10).withStart(3)),
                minimize(real("y", 0, 10))
                        .withConstraints(4)
                        .withBlackBox(outcomes(
                                p -> p.get(1),
                                p -> 3 - p.get(0) - p.get(1),
                                p -> p.get(1) - 2 * p.get(0),
                                p -> 2 * p.get(0) + p.get(1) - 12,
                                p -> 3 * p.get(0) - 2 * p.get(1) - 4)));
    }

    static MultilevelProblem saddle() {
        return of(p -> saddle(p.get(0), p.get(1)), minimize(free("x", 0)), maximize(free("y", 0)));
    }

    static double saddle(double x, double y) {
        return square(x - 3) - square(y - 2) + x * y;
    }

    /** The distance to the farther end of [-1, 3], squared. A local search sees only one end. */
    static MultilevelProblem twoEnds() {
        return of(
                p -> square(p.get(0) - p.get(1)),
                minimize(real("x", -2, 4).withStart(3)),
                maximize(real("y", -1, 3).withStart(-1)));
    }

    /** The story of the BFO paper's introduction. The consumer buys whole units of one good, and the other in bulk. */
    static MultilevelProblem producer() {
        Objective utility = p -> p.real("v1") * Math.sqrt(p.real("q1")) + p.real("v2") * Math.sqrt(p.real("q2"));
        return of(
                p -> (0.9 * p.real("p1") - 1) * p.real("q1")
                        + (0.9 * p.real("p2") - 1) * p.real("q2")
                        - square(p.real("v1")) / 6
                        - square(p.real("v2")) / 9,
                maximize(real("v1", 1, 5).withStart(2.5), real("v2", 1, 5).withStart(2.5)),
                maximize(free("p1", 3), free("p2", 3))
                        .withBounds(p -> Ranges.of("p1", 1, 2 * p.real("v1")).and("p2", 1, 2 * p.real("v2"))),
                maximize(integer("q1", 0, 20))
                        .withObjective(utility)
                        .withBounds(p -> Ranges.of("q1", 0, 20 / p.real("p1"))),
                maximize(real("q2", 0, 20))
                        .withObjective(utility)
                        .withBounds(p -> Ranges.of("q2", 0, (20 - p.real("p1") * p.real("q1")) / p.real("p2"))));
    }

    static MultilevelProblem threeLevels() {
        return of(
                p -> square(p.get(0) - 1) - square(p.get(1) - p.get(0)) + square(p.get(2) - p.get(1)) + p.get(2),
                minimize(free("x", 0)),
                maximize(free("y", 0)),
                minimize(free("z", 0)));
    }

    static MultilevelProblem of(Objective objective, Level... levels) {
        return builder(levels).objective(objective);
    }

    static MultilevelProblem with(BlackBox objective, Level... levels) {
        return builder(levels).blackBox(objective);
    }

    static MultilevelProblem.Builder builder(Level... levels) {
        MultilevelProblem.Builder builder = MultilevelProblem.builder();
        Arrays.stream(levels).forEach(builder::add);
        return builder;
    }

    /** A value with constraints. */
    @SafeVarargs
    @SuppressWarnings("varargs") // The array is only read.
    static BlackBox outcomes(ToDoubleFunction<Point> value, ToDoubleFunction<Point>... constraints) {
        return trial -> Outcome.of(value.applyAsDouble(trial.point()))
                .withConstraints(Arrays.stream(constraints)
                        .mapToDouble(constraint -> constraint.applyAsDouble(trial.point()))
                        .toArray());
    }

    static Variable free(String name, double start) {
        return real(name).withStart(start);
    }

    static double square(double x) {
        return x * x;
    }

    private static MultilevelProblem disc() {
        return of(
                p -> p.get(0) + p.get(1),
                minimize(real("x", -1, 1)),
                minimize(free("y", 0)).withBounds(p -> {
                    double half = Math.sqrt(1 - square(p.get(0)));
                    return Ranges.of("y", -half, half);
                }));
    }

    private static MultilevelProblem valleys() {
        return of(
                p -> square(1.21 * square(p.get(1) - square(p.get(0))) + square(0.75 - p.get(0)))
                        - 100 * square(p.get(3) - square(p.get(2)))
                        - square(1 - p.get(2)),
                minimize(free("a", -1.2), free("b", 1)),
                maximize(free("c", -1.2), free("d", 1)));
    }

    /** The worst case is the larger of 1 + x^2, from a broad peak, and 1 + (x - 2)^2, from a narrow one far away. */
    private static MultilevelProblem hiddenPeak() {
        return of(
                p -> Math.max(
                        1 + square(p.get(0)) - 0.2 * square(p.get(1) - 2),
                        1 + square(p.get(0) - 2) - 10 * square(p.get(1) - 8 - 0.1 * p.get(0))),
                minimize(free("x", 1.5)),
                maximize(real("y", 0, 10).withStart(1)));
    }

    /** The worst case is the larger of the squared distances from x to (1, ..., 1) and to its opposite. */
    private static MultilevelProblem fiveWithTwoPeaks() {
        return of(
                p -> Math.max(
                        sum(5, i -> square(p.get(i) - 1) - 2 * square(p.get(5 + i) - 1 - 0.2 * p.get(i))),
                        sum(5, i -> square(p.get(i) + 1) - 2 * square(p.get(5 + i) + 1))),
                Level.of(Sense.MINIMIZE, several("x", 5, -2, 2, -1)),
                Level.of(Sense.MAXIMIZE, several("y", 5, -2, 2, 1)));
    }

    /** A depot at x serves the worst of three towns. Rail halves the cost of distance, for a fee. */
    private static MultilevelProblem categories() {
        double[] towns = {-1, 0.5, 2};
        return of(
                p -> square(p.real("x") - towns[(int) p.get(2)])
                                * (p.choice("by").equals("rail") ? 0.5 : 1)
                        + (p.choice("by").equals("rail") ? 0.125 : 0),
                minimize(real("x", -3, 3), categorical("by", "road", "rail")),
                maximize(categorical("town", "west", "middle", "east")));
    }

    private static List<Variable> several(String prefix, int count, double min, double max, double start) {
        return IntStream.range(0, count)
                .mapToObj(i -> real(prefix + i, min, max).withStart(start))
                .toList();
    }

    private static double sum(int count, IntToDoubleFunction term) {
        return IntStream.range(0, count).mapToDouble(term).sum();
    }
}
