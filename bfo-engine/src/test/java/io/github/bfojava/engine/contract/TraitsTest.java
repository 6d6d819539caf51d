package io.github.bfojava.engine.contract;

import static io.github.bfojava.engine.contract.Functions.square;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Sets;
import io.github.bfojava.api.Element;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.StopReason;
import io.github.bfojava.api.Trial;
import io.github.bfojava.api.Variable;
import io.github.bfojava.engine.Optimizer;
import io.github.bfojava.engine.Solver;
import java.util.EnumSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every combination of what may be known of a problem, each with its optimum in closed form. */
@Timeout(120)
class TraitsTest {
    private static final double NOISE = 0.01;

    enum Trait {
        NOISY,
        CONSTRAINED,
        DISCRETE,
        RESIDUALS,
        LARGE
    }

    static Stream<Set<Trait>> combinations() {
        return Sets.powerSet(EnumSet.allOf(Trait.class)).stream();
    }

    @ParameterizedTest
    @MethodSource("combinations")
    void autoFindsTheOptimum(Set<Trait> traits) {
        Problem problem = problem(traits);
        int n = problem.variables().size();

        Result result = new CallLog(problem).solve(Optimizer.builder().budget(150L * (n + 1)));

        // The constraint moves two variables by 1/2 each.
        double optimum = traits.contains(Trait.CONSTRAINED) ? 0.5 : 0;
        Outcome truth = problem(Sets.difference(traits, Set.of(Trait.NOISY))).evaluate(result.point());
        // The margin to a noisy constraint is two standard errors, so a few answers lie just outside.
        assertThat(truth.violation()).isLessThanOrEqualTo(traits.contains(Trait.NOISY) ? NOISE / 2 : 0);
        assertThat(truth.value() - optimum).isLessThan(traits.contains(Trait.NOISY) ? 0.02 * n : 1e-4);
    }

    @ParameterizedTest
    @MethodSource("combinations")
    void everySolverKeepsTheContractInRoundsAndAsynchronously(Set<Trait> traits) {
        Problem problem = problem(traits);

        for (String solver : Solver.names()) {
            for (boolean async : new boolean[] {false, true}) {
                Result result = new CallLog(problem)
                        .solve(Optimizer.builder()
                                .solver(solver)
                                .workers(3)
                                .async(async)
                                .budget(60));

                assertThat(result.evaluations()).as(solver).isEqualTo(60);
                assertThat(result.stopReason()).as(solver).isEqualTo(StopReason.BUDGET);
            }
        }
    }

    @Test
    void aKinkIsFollowedAlongAConstraint() {
        Problem problem = Functions.from(3, -2, 1).constraints(1).build(Sense.MINIMIZE, trial -> {
            double[] x = trial.point().toArray();
            double kinked = 5 * Math.abs(x[0] - x[1]) + Math.abs(x[1] - 2 * x[2]) + x[0];
            return Outcome.of(kinked).withConstraints(Functions.distance(trial.point()) - 9);
        });

        // On both kinks the ball ends at (-2, -2, -1).
        assertThat(Optimizer.builder().budget(600).build().solve(problem).value())
                .isCloseTo(-2, within(1e-4));
    }

    @Test
    void aStaircaseIsDescendedAlongAConstraint() {
        Problem problem = Functions.from(4, 3)
                .constraints(1)
                .build(
                        Sense.MINIMIZE,
                        trial -> Outcome.of(Math.floor(10 * Functions.distance(trial.point())))
                                .withConstraints(
                                        2 - trial.point().get(0) - trial.point().get(1)));

        assertThat(Optimizer.builder().budget(300).build().solve(problem).value())
                .isEqualTo(20);
    }

    @Test
    void noiseIsAveragedWithoutARealVariable() {
        Problem.Builder builder = Problem.builder().noisy(true);
        Stream.of("p", "q", "r").forEach(name -> builder.add(Variable.categorical(name, "a", "b", "c", "d")));

        // The noise is as large as the gap to the next best point.
        long found = IntStream.range(0, 40)
                .mapToObj(seed -> builder.build(
                        Sense.MINIMIZE,
                        trial -> Outcome.of(Math.sqrt(Functions.distance(trial.point(), 2, 1, 3)) + draw(trial, seed))))
                .map(problem ->
                        Optimizer.builder().budget(300).build().solve(problem).point())
                .filter(point -> Functions.distance(point, 2, 1, 3) == 0)
                .count();

        assertThat(found).isGreaterThanOrEqualTo(32);
    }

    @Test
    void aSumWithConstraintsKeepsItsStructure() {
        int n = 200;
        Problem.Builder builder = ManyVariables.box(n);
        for (int i = 0; i < n; i += 2) {
            builder.addConstraint(Element.of(v -> v[0] * v[0] + v[1] * v[1] - 2, i, i + 1));
        }
        Problem problem = builder.minimizeSum(IntStream.range(0, n)
                .mapToObj(i -> Element.of(v -> square(v[0] - 2), i))
                .toList());

        // Each pair ends at (1, 1). Plain differences would give only ten gradients.
        Result result = Optimizer.builder().budget(2000).build().solve(problem);

        assertThat(result.isFeasible()).isTrue();
        assertThat(result.value()).isCloseTo(n, within(1e-3));
    }

    /** Squares around x = 1, with an integer and a category if it is discrete, and x1 + x2 ≤ 1 if it is constrained. */
    private static Problem problem(Set<Trait> traits) {
        int reals = traits.contains(Trait.LARGE) ? 52 : 3;
        Problem.Builder builder = ManyVariables.box(reals);
        if (traits.contains(Trait.DISCRETE)) {
            builder.add(Variable.integer("n", -9, 9).withStart(-3)).add(Variable.categorical("c", "a", "b", "c"));
        }
        double noise = traits.contains(Trait.NOISY) ? NOISE : 0;
        boolean constrained = traits.contains(Trait.CONSTRAINED);
        boolean residuals = traits.contains(Trait.RESIDUALS);
        return builder.noisy(noise > 0).constraints(constrained ? 1 : 0).build(Sense.MINIMIZE, trial -> {
            double[] x = trial.point().toArray();
            double[] misses = IntStream.range(0, x.length)
                    .mapToDouble(i -> (i < reals ? 1 : 2) * (x[i] - 1) + noise * draw(trial, i))
                    .toArray();
            Outcome squares = Outcome.ofResiduals(misses);
            Outcome outcome = residuals ? squares : Outcome.of(squares.value());
            return constrained ? outcome.withConstraints(x[0] + x[1] - 1 + noise * draw(trial, -1)) : outcome;
        });
    }

    static double draw(Trial trial, int stream) {
        return new SplittableRandom(trial.number() * 1009 + stream).nextGaussian();
    }
}
