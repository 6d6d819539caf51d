package io.github.bfojava.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Constraint;
import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Objective;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.Rule;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.StopReason;
import io.github.bfojava.api.Trial;
import io.github.bfojava.api.Variable;
import io.github.bfojava.api.spi.ProblemCatalog;
import io.github.bfojava.engine.Optimizer;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Scanner;
import java.util.TreeMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** In local mode the tasks run in this JVM, so static fields show what they do. */
@Timeout(120)
class SparkEvaluatorTest {
    private static final AtomicInteger CALLS = new AtomicInteger();
    private static final AtomicInteger COPIES = new AtomicInteger();
    private static final AtomicInteger LOSSES = new AtomicInteger();
    private static volatile CountDownLatch signal;
    private static JavaSparkContext spark;
    private static SparkEvaluator evaluator;

    @BeforeAll
    static void startSpark() {
        spark = LocalSpark.start("local[4,4]");
        evaluator = SparkEvaluator.on(spark.sc());
    }

    @AfterAll
    static void stopSpark() {
        spark.stop();
    }

    @BeforeEach
    void reset() {
        CALLS.set(0);
        COPIES.set(0);
        LOSSES.set(0);
        signal = new CountDownLatch(1);
    }

    private static Problem problem(Objective objective) {
        return Problem.builder()
                .add(Variable.real("x", -5, 5))
                .add(Variable.integer("k", -5, 5))
                .minimize(objective);
    }

    /** The trials at x = 0, 1, 2 and so on. */
    private static List<Trial> trials(Problem problem, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> Trial.of(i + 1, problem.point(i, 0)))
                .toList();
    }

    private static List<Outcome> outcomes(Problem problem, int count) throws InterruptedException {
        Map<Long, Outcome> outcomes = new TreeMap<>();
        evaluator.evaluate(
                problem,
                trials(problem, count),
                (trial, outcome) ->
                        assertThat(outcomes.put(trial.number(), outcome)).isNull());
        return List.copyOf(outcomes.values());
    }

    private static Optimizer.Builder optimizer() {
        return Optimizer.builder().solver("mads").workers(4).seed(3).budget(40);
    }

    private static final class Bowl implements Objective {
        private static final long serialVersionUID = 1L;

        @Override
        public double value(Point point) {
            CALLS.incrementAndGet();
            return Math.pow(point.real("x") - 1.3, 2) + Math.abs(point.integer("k") - 2);
        }

        private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
            in.defaultReadObject();
            COPIES.incrementAndGet();
        }
    }

    @Test
    void aRunEqualsTheLocalOneAndSendsItsProblemOnce() {
        Result local = optimizer().build().solve(problem(new Bowl()));
        Result remote = optimizer()
                .evaluator(evaluator)
                .timeout(Duration.ofMinutes(1))
                .build()
                .solve(problem(new Bowl()));
        assertThat(remote.point()).isEqualTo(local.point());
        assertThat(remote.evaluations()).isEqualTo(local.evaluations());
        assertThat(COPIES).hasValue(1);
    }

    @Test
    void conditionsRulesAndGoalsTravelWithTheirProblem() {
        Problem problem = Problem.builder()
                .add(Variable.real("x", -5, 5))
                .add(Variable.ordered("k", 1, 2, 5).when(List.of("x"), point -> point.real("x") > 0))
                .add(Rule.of("small", List.of("x"), point -> Math.abs(point.real("x")))
                        .atMost(4))
                .constraints(List.of(Constraint.equality("near", 1)))
                .goal((point, measured) -> Outcome.of(measured.output("cost")).withConstraints(point.real("x") - 2))
                .build(
                        Sense.MINIMIZE,
                        trial -> Outcome.ofOutputs(Map.of(
                                "cost",
                                trial.point().isActive("k") ? trial.point().real("k") : 9)));
        assertThat(optimizer().evaluator(evaluator).build().solve(problem).best())
                .isPresent()
                .isEqualTo(optimizer().build().solve(problem).best());
    }

    @Test
    void aFrontEqualsTheLocalOne() {
        Problem problem = Problem.builder()
                .add(Variable.integer("k", 0, 7))
                .build(
                        List.of(Sense.MINIMIZE, Sense.MAXIMIZE),
                        trial -> Outcome.ofObjectives(
                                trial.point().get(0), Math.min(3, trial.point().get(0))));
        Optimizer.Builder auto = optimizer().solver("auto");
        List<Evaluation> local = auto.build().solve(problem).front();
        assertThat(auto.evaluator(evaluator).build().solve(problem).front())
                .hasSize(4)
                .isEqualTo(local);
    }

    @Test
    void anAsynchronousRunGoesOnWhileItsFirstEvaluationHangs() {
        Problem bowl = problem(new Bowl());
        Problem problem = bowl.toBuilder()
                .build(
                        bowl.sense(),
                        trial -> trial.number() > 1 || signal.await(60, TimeUnit.SECONDS)
                                ? bowl.evaluate(trial)
                                : Outcome.failed("waited in vain"));

        Result result = Optimizer.builder()
                .workers(2)
                .async(true)
                .budget(10)
                .evaluator(evaluator)
                .listener(progress -> {
                    if (progress.evaluations() == 5) {
                        signal.countDown();
                    }
                })
                .build()
                .solve(problem);

        assertThat(List.of(result.evaluations(), result.failures())).containsExactly(10L, 0L);
    }

    @Test
    void aResultArrivesWhileItsBatchStillRuns() throws InterruptedException {
        Problem problem = problem(point -> point.get(0) == 1 || signal.await(60, TimeUnit.SECONDS) ? 1 : 0);
        List<String> order = new ArrayList<>();
        evaluator.evaluate(problem, trials(problem, 2), (trial, outcome) -> {
            order.add(trial.number() + ": " + outcome);
            signal.countDown();
        });
        assertThat(order).containsExactly("2: 1", "1: 1");
    }

    @Test
    void aFailingObjectiveFailsItsEvaluationOnce() throws InterruptedException {
        List<Outcome> outcomes = outcomes(
                problem(point -> {
                    CALLS.incrementAndGet();
                    return switch ((int) point.get(0)) {
                        case 0 -> throw new IOException("no mesh");
                        case 1 -> throw new OutOfMemoryError("too fine");
                        case 2 -> Double.NaN;
                        default -> 7;
                    };
                }),
                4);
        assertThat(outcomes)
                .map(Outcome::toString)
                .containsExactly(
                        "java.io.IOException: no mesh",
                        "java.lang.OutOfMemoryError: too fine",
                        "the value is NaN",
                        "7");
        assertThat(CALLS).hasValue(4);
    }

    /** An interrupt loses the task, as the end of its executor would. */
    @Test
    void aLostTaskIsTriedAgainAndOnlyOneThatIsAlwaysLostFails() throws InterruptedException {
        List<Outcome> outcomes = outcomes(
                problem(point -> {
                    TaskContext task = TaskContext.get();
                    boolean lost = switch ((int) point.get(0)) {
                        case 0 -> task.attemptNumber() == 0;
                        case 1 -> LOSSES.incrementAndGet() <= 4;
                        case 2 -> true;
                        default -> CALLS.incrementAndGet() > 1;
                    };
                    if (lost) {
                        throw new InterruptedException();
                    }
                    return 7;
                }),
                4);
        assertThat(outcomes).map(Outcome::cause).containsExactly("", "", "executor lost", "");
        assertThat(CALLS).hasValue(1);
    }

    /** Spark does not count these against a task, nor the loss of a decommissioned executor. */
    @Test
    void attemptsThatSparkItselfEndsAreNoLosses() throws InterruptedException {
        Problem problem = problem(_ -> {
            if (CALLS.incrementAndGet() <= 6) {
                spark.sc().killTaskAttempt(TaskContext.get().taskAttemptId(), true, "preempted");
                Thread.sleep(100_000);
            }
            return 7;
        });
        assertThat(outcomes(problem, 1)).containsExactly(Outcome.of(7));
    }

    @Test
    void anEvaluationHasNoSiblingsThatWouldMakeSparkSpeculate() throws InterruptedException {
        assertThat(outcomes(problem(_ -> TaskContext.get().numPartitions()), 3)).containsOnly(Outcome.of(1));
    }

    @Test
    void anInterruptEndsTheTasksAndKeepsWhatHasArrived() throws InterruptedException {
        Problem problem = problem(point -> {
            if (point.get(0) == 1) {
                try {
                    CALLS.incrementAndGet();
                    Thread.sleep(100_000);
                } finally {
                    signal.countDown();
                }
            }
            while (CALLS.get() == 0) {
                Thread.sleep(1);
            }
            return 1;
        });
        List<Long> arrived = new ArrayList<>();
        assertThatThrownBy(() -> evaluator.evaluate(problem, trials(problem, 2), (trial, _) -> {
                    arrived.add(trial.number());
                    Thread.currentThread().interrupt();
                }))
                .isInstanceOf(InterruptedException.class);
        assertThat(arrived).containsExactly(1L);
        assertThat(signal.await(60, TimeUnit.SECONDS)).isTrue();
    }

    @Test
    void aCancelledJobEndsTheRunWhichTheJournalResumes(@TempDir Path folder) throws IOException {
        Bowl bowl = new Bowl();
        Problem problem = problem(point -> {
            if (CALLS.get() >= 20 && signal.getCount() > 0) {
                spark.cancelAllJobs();
                Thread.sleep(100_000);
            }
            return bowl.value(point);
        });
        Path journal = folder.resolve("run.jsonl");
        Optimizer remote = optimizer().evaluator(evaluator).journal(journal).build();
        Result cut = remote.solve(problem);
        assertThat(cut.stopReason()).isEqualTo(StopReason.ERROR);
        assertThat(cut.message()).contains("Spark broke off");
        assertThat(Files.readAllLines(journal)).hasSizeGreaterThan(16);

        signal.countDown();
        CALLS.set(0);
        Result resumed = remote.solve(problem);
        assertThat(CALLS.longValue()).isEqualTo(resumed.evaluations() - cut.evaluations());
        assertThat(resumed.point()).isEqualTo(optimizer().build().solve(problem).point());
    }

    @Test
    void whatCannotBeSerializedIsNamed() {
        Scanner input = new Scanner("1");
        assertThatThrownBy(() -> optimizer().evaluator(evaluator).build().solve(problem(_ -> input.nextDouble())))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("not Serializable: java.util.Scanner");
    }

    @Test
    void aMissingClassIsNotTheFaultOfThePoint() {
        assertThatThrownBy(() -> outcomes(
                        problem(_ -> {
                            throw new NoClassDefFoundError("org/example/Mesh");
                        }),
                        2))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("org/example/Mesh");
    }

    @Test
    void aProblemOfTheCatalogGoesByItsIdButAVariantDoesNot() throws InterruptedException {
        Problem named = ProblemCatalog.load().problem(UnserializableProblems.ID);
        assertThat(outcomes(named, 2)).containsExactly(Outcome.of(4), Outcome.of(1));
        Object other = new Object();
        assertThatThrownBy(() -> outcomes(named.toBuilder().minimize(_ -> other.hashCode()), 1))
                .hasMessageContaining("not Serializable");
    }
}
