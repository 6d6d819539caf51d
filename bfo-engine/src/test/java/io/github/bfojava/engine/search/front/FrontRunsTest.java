package io.github.bfojava.engine.search.front;

import static io.github.bfojava.engine.search.front.Fronts.CORNERS;
import static io.github.bfojava.engine.search.front.Fronts.TWO;
import static io.github.bfojava.engine.search.front.Fronts.corners;
import static io.github.bfojava.engine.search.front.Fronts.cube;
import static io.github.bfojava.engine.search.front.Fronts.missedOfCorners;
import static io.github.bfojava.engine.search.front.Fronts.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.BlackBox;
import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.Trial;
import io.github.bfojava.api.Variable;
import io.github.bfojava.engine.AskTell;
import io.github.bfojava.engine.Journal;
import io.github.bfojava.engine.Optimizer;
import io.github.bfojava.engine.numeric.Rng;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FrontRunsTest {
    private final AtomicInteger calls = new AtomicInteger();
    private final Problem counted = cube(2).build(TWO, trial -> {
        calls.incrementAndGet();
        return corners(trial.point());
    });

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void workersFillTheFrontAndAResumeRepeatsNothing(boolean async, @TempDir Path folder) throws IOException {
        Path journal = folder.resolve("run.jsonl");
        Optimizer.Builder optimizer =
                Optimizer.builder().workers(4).async(async).journal(journal);
        optimizer.budget(31).build().solve(counted);
        Result result = optimizer.budget(60).build().solve(counted);
        assertThat(calls).hasValue(60);
        assertThat(missedOfCorners(result.front())).isLessThan(0.03);
        assertThat(Journal.read(journal).front()).isEqualTo(result.front());
        assertThat(Files.readAllLines(journal))
                .filteredOn(line -> line.contains("bfo-journal"))
                .hasSize(1);
    }

    @Test
    void askAndTellTakeOnePathWhetherOrNotTheRunIsClosedBetweenThem(@TempDir Path folder) {
        Optimizer kept =
                Optimizer.builder().journal(folder.resolve("run.jsonl")).build();
        try (AskTell unbroken = Optimizer.builder().build().askTell(counted)) {
            for (int round = 0; round < 8; round++) {
                try (AskTell reopened = kept.askTell(counted)) {
                    for (AskTell run : List.of(unbroken, reopened)) {
                        List<Trial> trials = new ArrayList<>(run.ask(4));
                        Collections.reverse(trials);
                        trials.forEach(trial -> run.tell(trial.number(), corners(trial.point())));
                    }
                    assertThat(reopened.front()).isEqualTo(unbroken.front());
                }
            }
            assertThat(missedOfCorners(unbroken.front())).isLessThan(0.06);
            long number = unbroken.ask().orElseThrow().number();
            assertThatThrownBy(() -> unbroken.tell(number, 1)).hasMessageContaining("but the problem has 2");
        }
    }

    @Test
    void aJournalOfOneObjectiveOnNamedOutputsGoesOnWithTwo(@TempDir Path folder) {
        Path journal = folder.resolve("run.jsonl");
        Problem.Builder builder = cube(2);
        BlackBox measure = trial -> {
            double[] values = counted.evaluate(trial).objectives();
            return Outcome.ofOutputs(Map.of("a", values[0], "b", values[1]));
        };
        Problem one = builder.goal((_, got) -> Outcome.of(got.output("a"))).build(Sense.MINIMIZE, measure);
        Problem two = builder.goal((_, got) -> Outcome.ofObjectives(got.output("a"), got.output("b")))
                .build(TWO, measure);
        Optimizer.builder().journal(journal).budget(12).build().solve(one);
        Result result = Optimizer.builder().journal(journal).budget(50).build().solve(two);
        assertThat(calls).hasValue(50);
        assertThat(result.failures()).isZero();
        assertThat(missedOfCorners(result.front())).isLessThan(0.03);
        assertThat(Journal.read(journal).front()).isEqualTo(result.front());
    }

    @Test
    void aWarmStartIsPartOfTheFront() {
        List<Evaluation> earlier = solve(counted, 30).front();
        Result result =
                Optimizer.builder().warmStart(earlier).budget(10).build().solve(counted);
        assertThat(missedOfCorners(result.front())).isLessThan(missedOfCorners(earlier));
    }

    @Test
    void whatTakesOneObjectiveSaysSoBeforeAnythingIsWritten(@TempDir Path folder) {
        Path journal = folder.resolve("run.jsonl");
        for (Optimizer.Builder optimizer : List.of(
                Optimizer.builder().solver("bfo"),
                Optimizer.builder().solver("mads"),
                Optimizer.builder().solver("vxqr"),
                Optimizer.builder().target(0))) {
            assertThatThrownBy(() -> optimizer.journal(journal).build().solve(counted))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("one objective, but the problem has 2");
        }
        assertThatThrownBy(() -> solve(cube(2).surrogate(_ -> 0).build(TWO, CORNERS), 9))
                .hasMessageContaining("surrogate");
        assertThat(journal).doesNotExist();
        assertThat(calls).hasValue(0);
    }

    @Test
    void theWrongNumberOfValuesIsAFailure() {
        Result result = solve(cube(1).build(TWO, _ -> Outcome.of(1)), 3);
        assertThat(result.front()).isEmpty();
        assertThat(result.message()).contains("wrong number of objectives: expected 2, got 1");
    }

    /** Values of any size, plateaus, failures, infinite constraints, and each kind of variable. */
    @Property(tries = 15, seed = "1")
    void theFrontIsExactlyWhatNoFeasibleEvaluationBeats(@ForAll long seed) {
        Rng rng = new Rng(seed);
        int objectives = 2 + rng.index(3);
        List<Variable> kinds = List.of(
                Variable.real("free"),
                Variable.integer("whole", -3, 40),
                Variable.categorical("choice", "a", "b", "c"),
                Variable.real("log", 1e-6, 10).withLogScale());
        double size = new double[] {1e-300, 1, 1e308}[rng.index(3)];
        double grain = rng.index(2) == 0 ? 1e-9 : 1;
        Problem problem = Problem.builder()
                .addAll(kinds.subList(rng.index(2), 2 + rng.index(3)))
                .constraints(1)
                .build(Collections.nCopies(objectives, Sense.MINIMIZE), trial -> {
                    double t = Arrays.stream(trial.point().toArray()).sum();
                    double[] values = IntStream.range(0, objectives)
                            .mapToDouble(k -> size * (grain * Math.rint(Math.sin(t / 3 + k) / grain)))
                            .toArray();
                    return Math.sin(7 * t) > 0.8
                            ? Outcome.failed("patch")
                            : Outcome.ofObjectives(values)
                                    .withConstraints(t > 30 ? Double.POSITIVE_INFINITY : Math.cos(t) - 0.5);
                });
        List<Evaluation> all = new ArrayList<>();
        Result result = Optimizer.builder()
                .budget(25)
                .listener(progress -> all.add(progress.latest()))
                .build()
                .solve(problem);
        assertThat(all).extracting(Evaluation::point).hasSize(25).doesNotHaveDuplicates();
        assertThat(all).containsAll(result.front());
        for (Evaluation each : all) {
            long covering =
                    result.front().stream().filter(other -> covers(other, each)).count();
            assertThat(!each.outcome().isFeasible() || covering > 0).isTrue();
            assertThat(!result.front().contains(each) || (each.outcome().isFeasible() && covering == 1))
                    .isTrue();
        }
    }

    private static boolean covers(Evaluation one, Evaluation other) {
        double[] values = other.outcome().objectives();
        return IntStream.range(0, values.length).allMatch(k -> one.outcome().objectives()[k] <= values[k]);
    }
}
