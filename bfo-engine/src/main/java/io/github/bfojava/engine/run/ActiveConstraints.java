package io.github.bfojava.engine.run;

import io.github.bfojava.api.Constraint;
import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.space.Scales;
import io.github.bfojava.engine.space.Space;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The constraints and rules at whose limit a point lies. */
public final class ActiveConstraints {
    /** At its limit means within this share of a constraint's size among the first values, or so many scales. */
    private static final double NEAR = 1e-4;

    private static final int FIRST_VALUES = 100;

    private ActiveConstraints() {}

    /** The names of both, given the run's evaluations in order. */
    public static List<String> at(Evaluation best, Stream<Evaluation> history, Space space) {
        return Stream.concat(constraints(best, history).stream(), rules(best, space).stream())
                .toList();
    }

    private static List<String> constraints(Evaluation best, Stream<Evaluation> history) {
        List<Constraint> declared = best.outcome().constraintList();
        double[] values = best.outcome().constraints();
        List<double[]> first = history.map(Evaluation::outcome)
                .filter(outcome ->
                        outcome.status() == Outcome.Status.SUCCEEDED && outcome.constraints().length == values.length)
                .limit(FIRST_VALUES)
                .map(Outcome::constraints)
                .toList();
        return IntStream.range(0, values.length)
                .filter(j -> declared.get(j).isEquality() || values[j] >= -NEAR * size(first, j))
                .mapToObj(j -> declared.get(j).name())
                .toList();
    }

    static List<String> rules(Evaluation best, Space space) {
        if (space.rules().isEmpty()) {
            return List.of();
        }
        double[] steps = new Scales(space).steps();
        return space.rules().at(space.coordinates(best.point())).stream()
                .filter(rule -> rule.rule().isEquality()
                        || Math.min(rule.room(1), rule.room(-1))
                                <= NEAR * Vectors.norm(Vectors.product(rule.slopes(), steps)))
                .map(tangent -> tangent.rule().name())
                .toList();
    }

    /** The ninth decile, since a search spends most of its points near the limit, and a few far away. */
    private static double size(List<double[]> rows, int j) {
        return rows.stream()
                .mapToDouble(row -> Math.abs(row[j]))
                .filter(Double::isFinite)
                .sorted()
                .limit(rows.size() - rows.size() / 10L)
                .max()
                .orElse(0);
    }
}
