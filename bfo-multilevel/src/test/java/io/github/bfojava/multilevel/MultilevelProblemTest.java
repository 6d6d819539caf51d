package io.github.bfojava.multilevel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Objective;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.StopReason;
import io.github.bfojava.api.Variable;
import io.github.bfojava.engine.Bfo;
import io.github.bfojava.engine.Journal;
import io.github.bfojava.engine.Listener;
import io.github.bfojava.engine.Optimizer;
import io.github.bfojava.engine.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MultilevelProblemTest {
    private static final Level OUTER = Level.minimize(Variable.real("x", -2, 2).withStart(-2));
    private static final Level INNER = Level.maximize(Variable.real("y"));

    private final List<Point> calls = new CopyOnWriteArrayList<>();

    @Test
    void aMissedWorstCaseIsFoundByTheCheckAndReported() {
        MultilevelResult answer = Examples.twoEnds().solve();
        assertThat(answer.corrections()).isPositive();
        assertThat(answer.result().message()).containsPattern("Checked level 2 with \\d+ restarts from \\d+ samples");
    }

    @Test
    void withoutChecksTheResultSaysSo() {
        MultilevelResult answer =
                Examples.of(this::saddle, OUTER, INNER.withChecks(0)).solve();
        assertThat(answer.isChecked()).isFalse();
        assertThat(answer.result().message()).contains("not checked");
    }

    @Test
    void aRunThatIsCutShortGivesOnlyASolvedPoint() {
        for (int budget = 1; budget <= 70; budget++) {
            calls.clear();
            Result result = Examples.of(this::saddle, OUTER, INNER)
                    .solve(Optimizer.builder().budget(budget).build())
                    .result();
            assertThat(calls)
                    .hasSize((int) result.evaluations())
                    .hasSizeLessThanOrEqualTo(budget)
                    .doesNotHaveDuplicates();
            assertThat(result.best().isPresent() || budget < 25).isTrue();
            result.best().ifPresent(best -> {
                double x = best.point().real("x");
                assertThat(result.value()).isCloseTo(Examples.saddle(x, 2 + x / 2), within(1e-5));
            });
        }
    }

    @Test
    void anEmptyRangeMakesTheOuterPointUndefined() {
        Level ranged = INNER.withBounds(p -> Ranges.of("y", 1, Math.sqrt(p.real("x"))));
        Result result = Examples.of(p -> p.real("x") + p.real("y"), OUTER, ranged)
                .solve()
                .result();
        assertThat(result.value()).isCloseTo(2, within(1e-5));
        assertThat(result.failures()).isZero();

        Result never = Examples.of(this::saddle, OUTER, INNER.withBounds(_ -> Ranges.of("y", 1, 0)))
                .solve()
                .result();
        assertThat(never.stopReason()).isEqualTo(StopReason.FAILED);
        assertThat(never.message()).contains("the range of 'y' is empty");
        assertThat(calls).isEmpty();
    }

    @Test
    void rangesKeepAVariablesOwnBoundsAndSteps() {
        Level stepped = Level.maximize(Variable.real("y", 0.1, 2).withStep(0.25), Variable.integer("n", 0, 9))
                .withBounds(_ -> Ranges.of("y", 0.4, 7).and("n", -3, 4.5));
        Result result = Examples.of(
                        p -> note(p) + p.real("n") + p.real("y"), Level.minimize(Variable.fixed("x", 0)), stepped)
                .solve()
                .result();
        assertThat(result.point()).hasToString("x=0.0, y=1.85, n=4");
        assertThat(calls)
                .allMatch(p -> Set.of(0.6, 0.85, 1.1, 1.35, 1.6, 1.85).contains(p.real("y")) && p.real("n") <= 4);
    }

    @Test
    void boundsMayRunASolve() {
        // The upper bound is the least of (t - 2)^2 + x^2 + 1, which is x^2 + 1.
        Level bounded = INNER.withBounds(outer -> Ranges.of(
                "y",
                0,
                Bfo.minimize(t -> Examples.square(t[0] - 2) + Examples.square(outer.get(0)) + 1, new double[] {0})
                        .value()));
        assertThat(Examples.of(p -> p.real("y") - p.real("x"), OUTER, bounded)
                        .solve()
                        .result()
                        .value())
                .isCloseTo(0.75, within(1e-5));
    }

    @Test
    void ofAFollowersEqualAnswersTheLeaderGetsTheWorst() {
        for (String first : List.of("kind", "harsh")) {
            Level indifferent = Level.maximize(
                            Variable.categorical("mood", "kind", "harsh").withStart(first))
                    .withObjective(_ -> 1);
            Result result = Examples.of(p -> Examples.square(p.get(0)) + p.get(1), OUTER, indifferent)
                    .solve()
                    .result();
            assertThat(result.point().choice("mood")).isEqualTo("harsh");
            assertThat(result.value()).isCloseTo(1, within(1e-5));
        }
    }

    @Test
    void failuresAreCountedAndAvoided() {
        Result result = Examples.of(p -> p.real("y") > 2.5 ? Double.NaN : saddle(p), OUTER, INNER)
                .solve()
                .result();
        assertThat(result.failures()).isPositive();
        assertThat(result.value()).isCloseTo(Examples.saddle(1.75, 2.5), within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void aKilledRunIsResumedToTheSameResult(int workers, @TempDir Path folder) throws IOException {
        Optimizer.Builder optimizer = Optimizer.builder().workers(workers).budget(200);
        Result unbroken = duopoly(Integer.MAX_VALUE).solve(optimizer.build()).result();
        Path journal = folder.resolve("run.jsonl");
        optimizer.journal(journal);
        calls.clear();
        assertThatThrownBy(() -> duopoly(40).solve(optimizer.build())).isInstanceOf(InternalError.class);
        long saved = Journal.read(journal).count();
        calls.clear();

        assertThat(duopoly(Integer.MAX_VALUE).solve(optimizer.build())).hasToString(unbroken.toString());
        assertThat(calls).hasSize((int) (unbroken.evaluations() - saved));
        assertThat(Journal.read(journal).best()).isEqualTo(unbroken.best());
        byte[] finished = Files.readAllBytes(journal);
        assertThat(duopoly(0).solve(optimizer.build())).hasToString(unbroken.toString());
        assertThat(journal).hasBinaryContent(finished);
    }

    @Test
    void otherSettingsPayForNoPointTwice(@TempDir Path folder) {
        Optimizer.Builder optimizer = Optimizer.builder().journal(folder.resolve("run.jsonl"));
        MultilevelProblem problem = Examples.of(this::saddle, OUTER, INNER);
        problem.solve(optimizer.budget(40).build());
        Result result =
                problem.solve(optimizer.solver("bfo").budget(150).build()).result();
        assertThat(calls)
                .hasSize((int) result.evaluations())
                .hasSizeBetween(41, 150)
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource({"bfo, 0", "auto, 50"})
    void otherSettingsWithASpentBudgetGiveTheJournalsAnswer(String solver, int less, @TempDir Path folder)
            throws IOException {
        Path journal = folder.resolve("run.jsonl");
        Optimizer.Builder optimizer = Optimizer.builder().journal(journal);
        Result first = Examples.twoEnds().solve(optimizer.build()).result();
        // Another release may have had other answers on the way, so that the replay finds new ones.
        List<String> lines = new ArrayList<>(Files.readAllLines(journal));
        lines.stream().filter(line -> line.contains("\"answer\"")).findFirst().ifPresent(lines::remove);
        Files.writeString(journal, String.join("\n", lines) + "\n");
        optimizer.solver(solver).budget(first.evaluations() - less);
        for (int resume = 0; resume < 2; resume++) {
            MultilevelResult again = Examples.twoEnds().solve(optimizer.build());
            assertThat(again.result().point()).isEqualTo(first.point());
            assertThat(again.result().value()).isCloseTo(4, within(1e-5));
            assertThat(again.result().evaluations()).isEqualTo(first.evaluations());
            assertThat(again.result().message()).contains("is spent", "that of an earlier run");
            assertThat(again.isChecked()).isFalse();
            assertThat(Journal.read(journal).best().orElseThrow().point()).isEqualTo(first.point());
        }
    }

    @Test
    void listenersHearOfAllLevelsAndSeeOnlySolvedPoints() {
        List<Progress> heard = new ArrayList<>();
        Listener listener = progress -> {
            heard.add(progress);
            if (progress.evaluations() == 30) {
                progress.stop();
            }
        };
        Result result = Examples.of(this::saddle, OUTER, INNER)
                .solve(Optimizer.builder().listener(listener).build())
                .result();
        assertThat(result.stopReason()).isEqualTo(StopReason.LISTENER);
        assertThat(heard.stream().map(progress -> progress.latest().point())).containsExactlyElementsOf(calls);
        assertThat(heard.stream().flatMap(progress -> progress.best().stream()))
                .isNotEmpty()
                .allMatch(best -> best.outcome().value() > 5.8 - 1e-5);
    }

    @Test
    void aTargetIsReachedOnlyByACheckedAnswer() {
        Result result =
                Examples.twoEnds().solve(Optimizer.builder().target(3).build()).result();
        assertThat(result.stopReason()).isEqualTo(StopReason.CONVERGED);
        assertThat(Examples.twoEnds()
                        .solve(Optimizer.builder().target(9).build())
                        .result()
                        .stopReason())
                .isEqualTo(StopReason.TARGET);
    }

    @Test
    void orderedValuesAreKeptWithinBoundsThatMove() {
        Level outer = Level.minimize(Variable.ordered("x", 0.1, 0.2, 0.35, 0.5, 0.9));
        Level inner = Level.maximize(Variable.ordered("y", 0.15, 0.3, 0.4, 0.8))
                .withBounds(p -> Ranges.of("y", 0, p.real("x")));
        Objective cost = p -> p.real("y") - 2 * p.real("x") + 2 * Math.pow(p.real("x"), 2);

        assertThat(Examples.of(cost, outer, inner).solve().result().point()).hasToString("x=0.2, y=0.15");
    }

    @Test
    void aProblemThatMakesNoSenseIsRefusedByName() {
        assertThatThrownBy(() -> Level.minimize(Variable.real("y").when("x", "1")))
                .hasMessage("Variable 'y': a problem with levels cannot have conditions.");
        assertThatThrownBy(() -> Examples.of(this::saddle, OUTER, Level.maximize()))
                .hasMessage("Level 2 has no variable.");
        assertThatThrownBy(() -> Examples.of(this::saddle, OUTER, OUTER))
                .hasMessageContaining("'x': the name is used twice");
        assertThatThrownBy(() -> Examples.of(this::saddle, OUTER, INNER.withBounds(_ -> Ranges.of("x", 0, 1)))
                        .solve())
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("The bounds of level 2 name 'x'");
    }

    private MultilevelProblem duopoly(int mostCalls) {
        Function<String, Objective> profit = firm -> p -> {
            if (calls.size() >= mostCalls) {
                throw new InternalError("killed");
            }
            return note(p) + p.real(firm) * (12 - p.get(0) - p.get(1));
        };
        return Examples.of(
                profit.apply("a"),
                Level.maximize(Variable.real("a", 0, 10)),
                Level.maximize(Variable.real("b", 0, 10)).withObjective(profit.apply("b")));
    }

    private double saddle(Point point) {
        return note(point) + Examples.saddle(point.get(0), point.get(1));
    }

    private double note(Point point) {
        calls.add(point);
        return 0;
    }
}
