package io.github.bfojava.engine.run;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Rule;
import io.github.bfojava.engine.numeric.Rng;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.space.Scales;
import io.github.bfojava.engine.space.Space;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The first point of a problem whose start breaks a rule. */
final class RuleStart {
    /** The random points from which a way to the rules is sought, and the most numbers in all of them. */
    private static final int TRIES = 2000;

    private static final int MOST_NUMBERS = 100_000;

    private RuleStart() {}

    /** The names of the rules that the start breaks. */
    static String broken(Problem problem) {
        Point start = problem.start();
        return names(problem.rules().stream()
                .filter(rule -> rule.violation(start) > 0)
                .toList());
    }

    /**
     * A point that meets the rules, near the start if possible.
     *
     * @throws BadInputException if none is found; it names as few rules as still leave none
     */
    static double[] find(Problem problem) {
        return search(problem, problem.rules()).orElseThrow(() -> {
            List<Rule> needed = new ArrayList<>(problem.rules());
            for (Rule rule : problem.rules()) {
                List<Rule> others =
                        needed.stream().filter(other -> !other.equals(rule)).toList();
                if (search(problem, others).isEmpty()) {
                    needed.remove(rule);
                }
            }
            return new BadInputException("No point within the bounds was found that meets " + names(needed)
                    + (needed.size() > 1 ? " together" : "") + ". If there is one, give it as the start.");
        });
    }

    private static Optional<double[]> search(Problem problem, List<Rule> rules) {
        Space space = new Space(problem.toBuilder().rules(rules).build(problem.senses(), problem::evaluate));
        Scales scales = new Scales(space);
        Rng rng = new Rng(0);
        return IntStream.range(0, Math.min(TRIES, 1 + MOST_NUMBERS / (1 + space.dimension())))
                .mapToObj(k -> k == 0
                        ? space.round(space.start())
                        : scales.farFrom(space.start(), Scales.FAR * StrictMath.exp(2 * rng.normal()), rng))
                .filter(x -> Vectors.isFinite(x) && space.rules().holdAt(space.point(x)))
                .findFirst();
    }

    private static String names(List<Rule> rules) {
        return rules.isEmpty()
                ? ""
                : (rules.size() > 1 ? "the rules " : "the rule ")
                        + rules.stream().map(rule -> "'" + rule.name() + "'").collect(Collectors.joining(", "));
    }
}
