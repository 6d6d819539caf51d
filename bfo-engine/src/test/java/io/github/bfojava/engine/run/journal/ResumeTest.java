package io.github.bfojava.engine.run.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.bfojava.api.Element;
import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.StopReason;
import io.github.bfojava.api.Variable;
import io.github.bfojava.engine.Journal;
import io.github.bfojava.engine.Optimizer;
import io.github.bfojava.engine.Solver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ResumeTest {
    private Path journal;

    @BeforeEach
    void chooseFile(@TempDir Path folder) {
        journal = folder.resolve("run.jsonl");
    }

    static Stream<Arguments> modes() {
        return Solver.names().stream()
                .flatMap(solver -> Stream.of(
                        Arguments.of(solver, "plain", 1),
                        Arguments.of(solver, "plain", 4),
                        Arguments.of(solver, "noisy", 3),
                        Arguments.of(solver, "constrained", 2),
                        Arguments.of(solver, "residuals", 1),
                        Arguments.of(solver, "cutoff", 1)));
    }

    @ParameterizedTest
    @MethodSource("modes")
    void aKilledRunEndsAsAnUnbrokenOneDoes(String solver, String mode, int workers) throws IOException {
        Optimizer.Builder optimizer =
                Optimizer.builder().solver(solver).budget(200).workers(workers);
        Log unbroken = new Log();
        Result expected = optimizer.build().solve(unbroken.inMode(mode));
        optimizer.journal(journal);

        Log killed = new Log(Math.min(73, unbroken.calls.size() / 2));
        assertThatThrownBy(() -> optimizer.build().solve(killed.inMode(mode))).isInstanceOf(Log.Killed.class);
        int saved = Journal.read(journal).evaluations().size();
        assertThat(saved).isGreaterThanOrEqualTo(killed.calls.size() - workers + 1);

        Log resumed = new Log();
        assertThat(optimizer.build().solve(resumed.inMode(mode))).hasToString(expected.toString());
        assertThat(resumed.calls).hasSize(unbroken.calls.size() - saved);

        byte[] finished = Files.readAllBytes(journal);
        assertThat(optimizer.build().solve(new Log(1).inMode(mode))).hasToString(expected.toString());
        assertThat(journal).hasBinaryContent(finished);
    }

    @Test
    void aSolverThatDoesNotPlanForItsBudgetGoesOnAsIfALargerOneHadBeenThereFromTheStart() {
        Log log = new Log();
        solve(Optimizer.builder().solver("mads").workers(3).budget(40), log.mixed());
        Result resumed = solve(Optimizer.builder().solver("mads").workers(3).budget(90), log.mixed());

        Log unbroken = new Log();
        assertThat(resumed)
                .hasToString(Optimizer.builder()
                        .solver("mads")
                        .workers(3)
                        .budget(90)
                        .build()
                        .solve(unbroken.mixed())
                        .toString());
        assertThat(log.calls).containsExactlyInAnyOrderElementsOf(unbroken.calls);
    }

    @Test
    void aSmallerBudgetStillGivesTheBestThatWasPaidFor() {
        Result first = solve(Optimizer.builder().budget(80), new Log().mixed());
        Result second = solve(Optimizer.builder().budget(5), new Log(1).mixed());
        assertThat(second.best()).isEqualTo(first.best());
        assertThat(second.evaluations()).isEqualTo(80);
    }

    @Test
    void otherSettingsGoOnFromWhatIsKnownAndCanBeResumedInTurn() {
        Log log = new Log();
        Result first = solve(Optimizer.builder().budget(50), log.mixed());
        List<Long> heard = new ArrayList<>();
        Optimizer.Builder other =
                Optimizer.builder().solver("bfo:alpha=2").seed(5).budget(120);
        Result second = solve(other.listener(progress -> heard.add(progress.evaluations())), log.mixed());

        assertThat(second.value()).isLessThan(first.value());
        assertThat(log.calls).hasSize(120).doesNotHaveDuplicates();
        assertThat(heard).isEqualTo(LongStream.rangeClosed(1, 120).boxed().toList());
        assertThat(solve(other, new Log(1).mixed())).hasToString(second.toString());
    }

    @Test
    void boundsAndChoicesMayChange() {
        Log log = new Log();
        Result narrow = solve(
                Optimizer.builder().budget(60), log.mixed(Variable.real("x", 0, 0.5), Variable.categorical("c", "a")));
        assertThat(narrow.value()).isGreaterThan(1.2);

        Result wide = solve(Optimizer.builder().budget(700), log.mixed());
        assertThat(wide.value()).isLessThan(0.01);

        Result moved = solve(
                Optimizer.builder().budget(wide.evaluations() + 30),
                log.mixed(Variable.real("x", 1.2, 2), Variable.categorical("c", "d", "b")));
        assertThat(moved.point().real("x")).isGreaterThanOrEqualTo(1.2);
        assertThat(log.calls.stream().map(Point::toString)).doesNotHaveDuplicates();
        assertThat(Journal.read(journal).evaluations().stream()
                        .map(each -> each.point().toString()))
                .containsExactlyElementsOf(
                        log.calls.stream().map(Point::toString).toList());
    }

    @Test
    void aWarmStartIsFreeAndIsSavedOnce() {
        Log log = new Log();
        Problem problem = log.mixed();
        Point good = problem.point(1, 1.001, 3, 1);
        List<Evaluation> given = List.of(
                Evaluation.of(1, good, Outcome.of(Log.value(good))),
                Evaluation.of(2, problem.point(7, 1, 3, 1), Outcome.of(-5)),
                Evaluation.of(3, problem.start(), Outcome.failed("spilled")));
        Result result = solve(Optimizer.builder().budget(20).warmStart(given), problem);

        assertThat(result.value()).isBetween(0.0, Log.value(good));
        assertThat(log.calls).hasSize(20).doesNotContain(good, problem.start());
        assertThat(solve(Optimizer.builder().budget(20).warmStart(given), problem))
                .hasToString(result.toString());
        assertThat(Journal.read(journal).evaluations()).hasSize(23);
    }

    @ParameterizedTest
    @MethodSource("io.github.bfojava.engine.Solver#names")
    void aWarmStartNeedsNoResidualsOrTerms(String solver) {
        Problem.Builder builder = Problem.builder();
        IntStream.range(0, 4).forEach(i -> builder.add(Variable.real("x" + i, -3, 3)));
        Problem squares = builder.build(
                Sense.MINIMIZE,
                trial -> Outcome.ofResiduals(
                        Arrays.stream(trial.point().toArray()).map(x -> x - 1).toArray()));
        Problem sum = builder.minimizeSum(IntStream.range(0, 4)
                .mapToObj(i -> Element.of(x -> (x[0] - 1) * (x[0] - 1), i))
                .toList());
        Random random = new Random(1);
        List<Evaluation> given = Stream.generate(
                        () -> sum.point(random.doubles(4, 0, 2).toArray()))
                .limit(12)
                .map(point ->
                        Evaluation.of(1, point, Outcome.of(sum.evaluate(point).value())))
                .toList();
        Optimizer optimizer =
                Optimizer.builder().solver(solver).warmStart(given).build();
        assertThat(optimizer.solve(squares).value()).isLessThan(1e-6);
        assertThat(optimizer.solve(sum).value()).isLessThan(1e-6);
    }

    @Test
    @Timeout(20)
    void aPointThatTimedOutIsNotTriedAgain() {
        AtomicInteger hung = new AtomicInteger();
        Problem problem = Problem.builder().add(Variable.integer("x", 0, 3)).maximize(point -> {
            if (point.get(0) > 2) {
                hung.incrementAndGet();
                Thread.sleep(3_600_000);
            }
            return point.get(0);
        });
        for (int sitting = 0; sitting < 2; sitting++) {
            Result result = solve(Optimizer.builder().timeout(Duration.ofMillis(500)), problem);
            assertThat(result.value()).isEqualTo(2);
            assertThat(result.firstFailure().orElseThrow().outcome().status()).isEqualTo(Outcome.Status.TIMED_OUT);
        }
        assertThat(hung).hasValue(1);
    }

    @Test
    void anEvaluationThatEndsDuringAnInterruptIsSaved() {
        Problem problem = Problem.builder().add(Variable.real("x")).minimize(_ -> {
            Thread.currentThread().interrupt();
            return 4;
        });
        Result result = solve(Optimizer.builder(), problem);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(result.stopReason()).isEqualTo(StopReason.INTERRUPTED);
        assertThat(Journal.read(journal).evaluations())
                .containsExactly(result.best().orElseThrow());
    }

    private Result solve(Optimizer.Builder optimizer, Problem problem) {
        return optimizer.journal(journal).build().solve(problem);
    }
}
