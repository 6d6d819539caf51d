package io.github.bfojava.engine.run.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.Trial;
import io.github.bfojava.api.Variable;
import io.github.bfojava.engine.AskTell;
import io.github.bfojava.engine.Optimizer;
import io.github.bfojava.engine.run.Host;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Timeout(60)
class AskTellTest {
    private final Problem problem = new Log(1).mixed();

    @ParameterizedTest
    @MethodSource("io.github.bfojava.engine.Solver#names")
    void stepwiseItMakesTheRoundsOfSolveInWhateverOrderTheyEnd(String solver) {
        Optimizer optimizer =
                Optimizer.builder().solver(solver).budget(90).workers(3).build();
        Result expected = optimizer.solve(new Log().mixed());
        Random random = new Random(1);
        List<Trial> running = new ArrayList<>();
        try (AskTell run = new Host.Stepwise<>(optimizer, problem).askTell()) {
            for (running.addAll(run.ask(3)); !running.isEmpty(); running.addAll(run.ask(3 - running.size()))) {
                Trial trial = running.remove(random.nextInt(running.size()));
                run.tell(trial.number(), Log.value(trial.point()));
                if (trial.number() % 20 == 0) {
                    assertThat(run.resultSoFar().evaluations())
                            .isEqualTo(run.journal().count());
                }
            }
            assertThat(run.resultSoFar()).hasToString(expected.toString());
        }
    }

    @ParameterizedTest
    @MethodSource("io.github.bfojava.engine.Solver#names")
    void oneAtATimeItIsTheRunThatSolveMakes(String solver) {
        Optimizer optimizer = Optimizer.builder().solver(solver).budget(150).build();
        Log log = new Log();
        Result expected = optimizer.solve(log.mixed());
        List<Point> asked = new ArrayList<>();
        try (AskTell run = optimizer.askTell(problem)) {
            for (Optional<Trial> trial = run.ask(); trial.isPresent(); trial = run.ask()) {
                asked.add(trial.get().point());
                run.tell(trial.get().number(), Log.value(trial.get().point()));
            }
            assertThat(run.result().orElseThrow()).hasToString(expected.toString());
        }
        assertThat(asked).isEqualTo(log.calls);
    }

    @ParameterizedTest
    @MethodSource("io.github.bfojava.engine.Solver#names")
    void closingAfterEachStepChangesNothing(String solver, @TempDir Path folder) {
        Optimizer.Builder optimizer =
                Optimizer.builder().solver(solver).workers(2).budget(50);
        List<Point> live = new ArrayList<>();
        Random order = new Random(1);
        try (AskTell run = optimizer.build().askTell(problem)) {
            while (run.result().isEmpty()) {
                live.add(step(run, order));
            }
        }
        optimizer.journal(folder.resolve("run.jsonl"));
        order.setSeed(1);
        for (Point expected : live) {
            try (AskTell run = optimizer.build().askTell(problem)) {
                assertThat(step(run, order)).isEqualTo(expected);
            }
        }
        assertThat(optimizer.build().solve(problem).evaluations()).isEqualTo(live.size());
    }

    @Property(tries = 15, seed = "2")
    void answersInAnyOrderKeepTheBudgetAndTheBest(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 5) int workers,
            @ForAll @IntRange(min = 1, max = 90) int budget) {
        List<Point> told = new ArrayList<>();
        Random order = new Random(seed);
        try (AskTell run =
                Optimizer.builder().workers(workers).budget(budget).build().askTell(problem)) {
            while (run.result().isEmpty()) {
                told.add(step(run, order));
            }
            Result result = run.result().orElseThrow();
            assertThat(told).hasSize(budget).doesNotHaveDuplicates();
            assertThat(result.evaluations()).isEqualTo(budget);
            assertThat(result.value())
                    .isEqualTo(told.stream()
                            .mapToDouble(Log::value)
                            .filter(Double::isFinite)
                            .min()
                            .orElseThrow());
        }
    }

    @ParameterizedTest
    @MethodSource("io.github.bfojava.engine.Solver#names")
    void theSolverGoesOnFromABetterPointThatWasNeverAskedFor(String solver) {
        Problem twoWells =
                Problem.builder().add(Variable.real("x").withStart(3)).minimize(_ -> 0);
        try (AskTell run = Optimizer.builder().solver(solver).build().askTell(twoWells)) {
            for (Optional<Trial> trial = run.ask(); trial.isPresent(); trial = run.ask()) {
                double x = trial.get().point().get(0);
                run.tell(trial.get().number(), Math.min(x * x, (x - 500) * (x - 500) - 10));
                if (trial.get().number() == 4) {
                    run.tell(twoWells.point(502), Outcome.of(-6));
                    assertThat(run.best().orElseThrow().outcome().value()).isEqualTo(-6);
                }
            }
            assertThat(run.result().orElseThrow().value()).isCloseTo(-10, within(1e-4));
        }
    }

    @Test
    void aFiniteProblemRunsOutOfPoints() {
        Problem three = Problem.builder().add(Variable.integer("n", 1, 3)).minimize(_ -> 0);
        try (AskTell run = Optimizer.builder().build().askTell(three)) {
            List<Trial> trials = run.ask(10);
            assertThat(trials).hasSize(3);
            assertThat(run.ask()).isEmpty();
            assertThat(run.result()).isEmpty();
            trials.forEach(
                    trial -> run.tell(trial.point(), Outcome.of(trial.point().get(0))));
            assertThat(run.result().orElseThrow().value()).isEqualTo(1);
            assertThat(run.result().orElseThrow().evaluations()).isEqualTo(3);
        }
    }

    @Test
    void extraPointsPassTheFeasibilityTest() {
        Problem half =
                problem.toBuilder().feasibleIf(point -> point.real("x") >= 0).minimize(_ -> 0);
        try (AskTell run = Optimizer.builder().build().askTell(half)) {
            assertThat(run.ask(20)).hasSize(20).allMatch(trial -> trial.point().real("x") >= 0);
        }
    }

    @Test
    void aWrongAnswerIsRefusedAndThePointStaysOutstanding() {
        try (AskTell run = Optimizer.builder().build().askTell(problem)) {
            run.ask(2);
            run.tell(2, Outcome.failed("spilled"));
            assertThatThrownBy(() -> run.tell(2, 1.0)).hasMessage("Point 2 has been told already.");
            assertThatThrownBy(() -> run.tell(3, 1.0)).hasMessage("Point 3 was never asked for.");
            assertThatThrownBy(() -> run.tell(1, Outcome.of(1).withConstraints(0)))
                    .hasMessageContaining("the problem has 0");
            assertThat(run.outstanding().stream().map(Trial::number)).containsExactly(1L);
        }
    }

    /** Keeps four points outstanding, and answers one of them. */
    private static Point step(AskTell run, Random order) {
        run.ask(4 - run.outstanding().size());
        List<Trial> outstanding = run.outstanding();
        Trial trial = outstanding.get(order.nextInt(outstanding.size()));
        run.tell(trial.number(), Log.value(trial.point()));
        return trial.point();
    }
}
