package io.github.bfojava.profiles;

import static io.github.bfojava.profiles.ProfileTest.trace;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Rule;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.Trial;
import io.github.bfojava.api.Variable;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;

class BenchmarkTest {
    private static final Problem SQUARE = Problem.builder()
            .name("toy/square")
            .add(Variable.real("x", -9, 9))
            .build(Sense.MINIMIZE, trial -> Outcome.ofResiduals(trial.point().get(0)));

    private static Contender visiting(double... xs) {
        return (problem, _, seed) -> {
            for (double x : xs) {
                problem.evaluate(problem.point(x + seed));
            }
        };
    }

    @Test
    void onlyFeasibleImprovementsWithinBoundsAndBudgetCount() throws InterruptedException {
        Problem hill = Problem.builder()
                .name("hill")
                .add(Variable.real("x", 0, 9))
                .constraints(1)
                .build(
                        Sense.MAXIMIZE,
                        trial -> Outcome.of(trial.point().get(0))
                                .withConstraints(trial.point().get(0) == 8 ? 1 : -1));
        Benchmark benchmark = Benchmark.builder()
                .problem(hill)
                .solver("s", visiting(2, 1, 8, 10, 3, 4, 9))
                .gradients(3)
                .build();
        assertThat(benchmark.run()).containsExactly(trace("hill", "s", 1, 1, -2, 5, -3, 6, -4));
    }

    @Test
    void aPointThatBreaksARuleOrAnEqualityDoesNotCount() throws InterruptedException {
        Problem even = Problem.builder()
                .name("even")
                .add(Variable.real("x", 0, 9))
                .add(Rule.linear("large", Map.of("x", 1)).atLeast(3))
                .equalities(1, 0.1)
                .build(
                        Sense.MINIMIZE,
                        trial -> Outcome.of(trial.point().get(0))
                                .withConstraints(-trial.point().get(0) % 2));
        Benchmark benchmark = Benchmark.builder()
                .problem(even)
                .solver("s", visiting(6, 5, 2, 4))
                .build();
        assertThat(benchmark.run()).containsExactly(trace("even", "s", 1, 1, 6, 4, 4));
    }

    @Test
    void aSolverSeesNoNameAndResidualsOnlyIfAllowed() throws InterruptedException {
        List<String> seen = new ArrayList<>();
        Benchmark.Builder builder = Benchmark.builder()
                .problem(SQUARE)
                .solver(
                        "spy",
                        (problem, _, _) -> seen.add(problem.name()
                                + problem.evaluate(problem.start()).residuals().length));
        builder.build().run();
        builder.residuals(true).build().run();
        assertThat(seen).containsExactly("0", "1");
    }

    @Test
    void seedsAreNamedAndRunsSurviveSerialization() throws Exception {
        Benchmark benchmark = Benchmark.builder()
                .problem(SQUARE)
                .solver("s", visiting(3))
                .seeds(2)
                .build();
        assertThat(benchmark.run())
                .containsExactly(trace("toy/square", "s", 1, 1, 9), trace("toy/square", "s#1", 1, 1, 16));
        List<Trace> shipped = new ArrayList<>();
        benchmark.run(BenchmarkTest::evaluateACopy, shipped::add);
        assertThat(shipped).hasSize(benchmark.runs()).isEqualTo(benchmark.run());
    }

    @Test
    void aBudgetInEvaluationsIsNotRounded() throws InterruptedException {
        Benchmark benchmark = Benchmark.builder()
                .problem(SQUARE)
                .solver("s", visiting(5, 4, 3, 2))
                .budget(3)
                .build();
        assertThat(benchmark.run()).containsExactly(trace("toy/square", "s", 1, 1, 25, 2, 16, 3, 9));
        assertThatThrownBy(() -> benchmark.run(0, _ -> {})).isInstanceOf(BadInputException.class);
    }

    /** As a cluster would, and in reverse order. */
    private static void evaluateACopy(Problem problem, List<Trial> trials, BiConsumer<Trial, Outcome> results) {
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            new ObjectOutputStream(bytes).writeObject(problem);
            Problem copy = (Problem) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
            for (int k = trials.size() - 1; k >= 0; k--) {
                results.accept(trials.get(k), copy.evaluate(trials.get(k)));
            }
        } catch (IOException | ClassNotFoundException e) {
            throw new AssertionError(e);
        }
    }
}
