package io.github.bfojava.training;

import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Rule;
import io.github.bfojava.api.Variable;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The parameters as the searching solver sees them: with steps that suit their ranges. */
final class SearchSpace {
    /** The first steps are a tenth of the range, as in section 3.2 of the BFO paper. */
    private static final int STEPS_PER_RANGE = 10;

    /** An integer with more values is searched as a real and rounded, since steps of 1 would get nowhere. */
    private static final int MOST_SINGLE_STEPS = 20;

    private SearchSpace() {}

    /** The problem to search, which starts at the given point with that multiple of the usual first steps. */
    static Problem.Builder around(Point start, List<Rule> rules, double stretch) {
        // Rules and conditions must see the values that a run gets, so what they read is not rounded afterwards.
        Set<String> read = new HashSet<>();
        rules.forEach(rule -> read.addAll(rule.variables()));
        start.variables().forEach(variable -> read.addAll(variable.dependsOn()));
        Problem.Builder problem = Problem.builder().rules(rules);
        for (int i = 0; i < start.size(); i++) {
            Variable declared = start.variables().get(i);
            problem.add(
                    searched(declared, stretch, read.contains(declared.name())).withStart(start.get(i)));
        }
        return problem;
    }

    /** The same parameters, with an integer for each categorical one. */
    static Point withNumberedChoices(Point parameters) {
        List<Variable> numbered = parameters.variables().stream()
                .map(one -> one.type() == Variable.Type.CATEGORICAL
                        ? Variable.integer(one.name(), 0, one.choices().size() - 1)
                        : one)
                .toList();
        return Point.of(numbered, parameters.toArray());
    }

    /** The allowed parameters nearest to a point of the search. */
    static Point parameters(Point searched, List<Variable> declared) {
        return Point.of(
                declared,
                IntStream.range(0, searched.size())
                        .mapToDouble(i -> declared.get(i).nearest(searched.get(i)))
                        .toArray());
    }

    private static Variable searched(Variable declared, double stretch, boolean isRead) {
        double range = declared.max() - declared.min();
        boolean discrete =
                declared.type() != Variable.Type.REAL || declared.step().isPresent();
        if (declared.type() == Variable.Type.CATEGORICAL
                || declared.isOrdered()
                || range == 0
                || Double.isInfinite(range)
                || (discrete && takesSingleSteps(declared))) {
            return declared;
        }
        double span = declared.isLogScaled() ? StrictMath.log(declared.max() / declared.min()) : range;
        return (isRead || !declared.dependsOn().isEmpty() ? declared : relaxed(declared))
                .withScale(stretch * declared.scale().orElse(span / STEPS_PER_RANGE));
    }

    /** Whether a discrete variable has few values, or asks for single steps by its scale. */
    private static boolean takesSingleSteps(Variable declared) {
        double step = declared.step().orElse(1);
        return declared.max() - declared.min() <= MOST_SINGLE_STEPS * step
                || declared.scale().orElse(0) == step;
    }

    private static Variable relaxed(Variable declared) {
        Variable real = Variable.real(declared.name(), declared.min(), declared.max());
        return declared.isLogScaled() ? real.withLogScale() : real;
    }
}
