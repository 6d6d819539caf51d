package io.github.bfojava.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Constraint;
import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Goal;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.Rule;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.Trial;
import io.github.bfojava.api.Variable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Outputs, equalities, conditions and ordered values in journals, warm starts and ask/tell. */
class StoredOutputsTest {
    private static final Variable X = Variable.real("x", 0, 4);
    private static final Goal CHEAP = (_, measured) -> Outcome.of(measured.output("cost"));

    private final List<Point> paid = new CopyOnWriteArrayList<>();

    @TempDir
    Path folder;

    private static Problem.Builder filter() {
        return Problem.builder()
                .add(X)
                .add(Variable.categorical("stages", "one", "two"))
                .add(Variable.ordered("c", List.of("1.0", "2.20", "47"))
                        .withLogScale()
                        .when("stages", "two"));
    }

    private static double cost(Point point) {
        return Math.pow(point.real("x") - 1, 2) + (point.isActive("c") ? point.real("c") : 2);
    }

    private Problem measuring(Problem.Builder builder, Sense sense, Goal goal) {
        return builder.goal(goal).build(sense, trial -> {
            paid.add(trial.point());
            return Outcome.ofOutputs(
                    Map.of("cost", cost(trial.point()), "gain", trial.point().real("x"), "phase", Double.NaN));
        });
    }

    private Optimizer.Builder journalled(int budget) {
        return Optimizer.builder().budget(budget).journal(journal());
    }

    private Path journal() {
        return folder.resolve("run.jsonl");
    }

    @Test
    void anyChangeOfGoalReusesEveryEvaluationAndShowsInTheJournal() {
        Random random = new Random(1);
        int budget = 6;
        for (int sitting = 0; sitting < 12; sitting++) {
            Sense sense = random.nextBoolean() ? Sense.MINIMIZE : Sense.MAXIMIZE;
            double weight = random.nextDouble();
            double[] limits = random.doubles(random.nextInt(3), 1, 4).toArray();
            Problem problem = measuring(
                    filter().constraints(limits.length),
                    sense,
                    (point, measured) -> Outcome.of(measured.output("cost") + weight * point.real("x"))
                            .withConstraints(Arrays.stream(limits)
                                    .map(limit -> measured.output("gain") - limit)
                                    .toArray()));
            budget += 4 * random.nextInt(2);
            Result result =
                    journalled(budget).workers(1 + random.nextInt(3)).build().solve(problem);
            Journal read = Journal.read(journal());

            assertThat(paid).hasSize(budget).doesNotHaveDuplicates();
            assertThat(read.evaluations()).map(Evaluation::point).containsExactlyInAnyOrderElementsOf(paid);
            assertThat(read.evaluations()).allSatisfy(each -> {
                assertThat(each.outcome().value())
                        .isEqualTo(cost(each.point()) + weight * each.point().real("x"));
                assertThat(each.outcome().constraints()).hasSameSizeAs(limits);
            });
            assertThat(read.best().orElseThrow().outcome().value()).isEqualTo(result.value());
        }
    }

    @Test
    void anUnchangedResumeGoesOnAsAnUnbrokenRunAndWritesNoSecondHeader() throws IOException {
        Problem.Builder builder = filter().constraints(List.of(Constraint.equality("gain", 0.25)));
        Problem problem = measuring(
                builder,
                Sense.MINIMIZE,
                (_, measured) -> Outcome.of(measured.output("cost")).withConstraints(measured.output("gain") - 3));
        // The global steps plan for the budget, so with them a larger one is a change.
        String solver = "auto:without=global";
        Optimizer.builder().solver(solver).budget(30).build().solve(problem);
        List<Point> unbroken = new ArrayList<>(paid);
        paid.clear();
        journalled(12).solver(solver).build().solve(problem);
        journalled(30).solver(solver).build().solve(problem);
        Journal read = Journal.read(journal());

        assertThat(paid).isEqualTo(unbroken);
        assertThat(Files.readString(journal()))
                .containsOnlyOnce("\"version\":2")
                .contains("\"c\":null", "\"c\":2.20");
        assertThat(read.variables()).isEqualTo(problem.variables());
        assertThat(read.problem().constraintList()).isEqualTo(problem.constraintList());
        assertThat(read.evaluations())
                .allMatch(each ->
                        each.outcome().isFeasible() == Math.abs(each.point().real("x") - 3) <= 0.25);
    }

    @Test
    void aMisspeltOutputEndsTheRunAndLosesNothing() {
        Problem misspelt = measuring(filter(), Sense.MINIMIZE, (_, measured) -> Outcome.of(measured.output("cots")));

        assertThatThrownBy(() -> journalled(9).build().solve(misspelt))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("no output named 'cots' among");
        assertThat(paid).hasSize(1);
        Result result = journalled(9).build().solve(measuring(filter(), Sense.MINIMIZE, CHEAP));
        assertThat(paid).hasSize(9).doesNotHaveDuplicates();
        assertThat(result.failures()).isZero();
    }

    @Test
    void anOutputThatIsMissingAfterASuccessFailsOnlyItsPoint() {
        Problem problem = measuring(
                filter(),
                Sense.MINIMIZE,
                (point, measured) -> Outcome.of(measured.output(point.real("x") > 2 ? "absent" : "cost")));
        Result result = Optimizer.builder().budget(20).build().solve(problem);

        assertThat(result.failures())
                .isEqualTo(paid.stream().filter(point -> point.real("x") > 2).count())
                .isPositive();
        assertThat(result.evaluations()).isEqualTo(20);
    }

    @Test
    void outputsAreToldWithoutTheStudyAndDerivedWithIt() {
        Problem problem = measuring(filter(), Sense.MINIMIZE, CHEAP);
        Trial asked;
        try (AskTell run = journalled(9).build().askTell(problem)) {
            asked = run.ask().orElseThrow();
            assertThatThrownBy(() -> run.tell(asked.number(), Outcome.ofOutputs(Map.of("cots", 7))))
                    .hasMessageContaining("no output named 'cost'");
        }
        try (AskTell run = journalled(9).build().askTell(Journal.read(journal()).problem())) {
            run.tell(asked.number(), Outcome.ofOutputs(Map.of("cost", 7)));
        }
        Evaluation given = Evaluation.of(0, problem.point(3, 1, 47), Outcome.ofOutputs(Map.of("cost", 8)));
        try (AskTell run = journalled(9).warmStart(List.of(given)).build().askTell(problem)) {
            assertThat(run.best().orElseThrow().point()).isEqualTo(asked.point());
        }
        assertThat(Journal.read(journal()).evaluations())
                .map(each -> each.outcome().value())
                .containsExactly(7.0, 8.0);
    }

    @Test
    void theMeanOfANoisyRunKnowsItsEqualitiesAndOutputs() {
        Problem problem = Problem.builder()
                .add(X)
                .noisy(true)
                .equalities(1, 2)
                .build(
                        Sense.MINIMIZE,
                        trial -> Outcome.of(trial.point().get(0))
                                .withConstraints(1)
                                .withOutputs(Map.of("parity", trial.number() % 2)));
        Result result = Optimizer.builder().budget(100).build().solve(problem);

        assertThat(result.standardError()).isPresent();
        assertThat(result.isFeasible()).isTrue();
        assertThat(result.best().orElseThrow().outcome().output("parity")).isCloseTo(0.5, within(0.2));
    }

    @Test
    void onlyWhatTheFirstReleaseWouldMisreadHasVersionTwo() throws IOException {
        Map<Problem.Builder, Integer> versions = Map.of(
                Problem.builder().constraints(List.of(Constraint.inequality("named"))), 1,
                Problem.builder().equalities(1, 0), 2,
                Problem.builder().goal(CHEAP), 2,
                Problem.builder().add(Rule.linear("rule", Map.of("x", 1)).atMost(9)), 2,
                Problem.builder().add(Variable.ordered("c", 1, 2)), 2,
                Problem.builder().add(Variable.real("y").when("x", "1")), 2);
        for (Map.Entry<Problem.Builder, Integer> each : versions.entrySet()) {
            Files.deleteIfExists(journal());
            journalled(1)
                    .build()
                    .solve(each.getKey()
                            .add(X)
                            .build(Sense.MINIMIZE, _ -> Outcome.failed("crash").withOutputs(Map.of("seconds", 2))));

            assertThat(Files.readString(journal())).contains("\"version\":" + each.getValue());
            assertThat(Journal.read(journal()).evaluations().get(0).outcome().outputs())
                    .containsEntry("seconds", 2.0);
        }
    }
}
