package io.github.bfojava.engine.contract;

import static io.github.bfojava.engine.contract.Functions.distance;
import static io.github.bfojava.engine.contract.Functions.from;
import static io.github.bfojava.engine.contract.Functions.rosenbrock;
import static io.github.bfojava.engine.contract.Functions.square;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.FeasibilityTest;
import io.github.bfojava.api.Lattice;
import io.github.bfojava.api.Neighbourhood;
import io.github.bfojava.api.Objective;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.StopReason;
import io.github.bfojava.api.Variable;
import io.github.bfojava.engine.Journal;
import io.github.bfojava.engine.Listener;
import io.github.bfojava.engine.Optimizer;
import io.github.bfojava.engine.Progress;
import io.github.bfojava.engine.SearchStep;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every solver promises. Each case is a kind of fault that users of other optimizers have met. */
@ParameterizedClass(name = "{0}")
@MethodSource("io.github.bfojava.engine.Solver#names")
@Timeout(60)
class ContractTest {
    private final String solver;

    ContractTest(String solver) {
        this.solver = solver;
    }

    private Optimizer.Builder settings() {
        return Optimizer.builder().solver(solver);
    }

    private Result solve(Problem problem) {
        return new CallLog(problem).solve(settings());
    }

    private static List<Evaluation> calls(Problem problem, Optimizer.Builder settings) {
        CallLog log = new CallLog(problem);
        log.solve(settings);
        return log.calls();
    }

    @Test
    void anOptimumInACornerIsMetExactly() {
        Result result = solve(Problem.builder()
                .add(Variable.real("x", 0, 0.3).withStart(0.3))
                .add(Variable.real("y", 0.1, 7).withStart(7))
                .minimize(p -> distance(p, 2, -1)));
        assertThat(result.point().toArray()).containsExactly(0.3, 0.1);
    }

    @Test
    void everySmallBudgetGivesTheBestOfTheLog() {
        for (int budget = 1; budget <= 60; budget++) {
            Result result = new CallLog(rosenbrock()).solve(settings().budget(budget));
            assertThat(result.evaluations()).isEqualTo(budget);
            assertThat(result.stopReason()).isEqualTo(StopReason.BUDGET);
        }
    }

    @Test
    void oneFreeVariableIsAnOrdinaryProblem() {
        assertThat(solve(from(5).minimize(p -> distance(p, 2))).point().get(0)).isCloseTo(2, within(1e-3));
        Result result = solve(Problem.builder()
                .add(Variable.fixed("a", 0.1))
                .add(Variable.real("x"))
                .add(Variable.integer("b", 3, 3))
                .minimize(p -> distance(p, 9, 2, 9)));
        assertThat(result.point().toArray()).containsExactly(new double[] {0.1, 2, 3}, within(1e-3));
    }

    @Test
    void aProblemWithEverythingFixedCostsOneCall() {
        Result result = solve(Problem.builder()
                .add(Variable.fixed("a", 2))
                .add(Variable.categorical("c", "only"))
                .minimize(p -> p.real("a")));
        assertThat(result.evaluations()).isEqualTo(1);
        assertThat(result.value()).isEqualTo(2);
    }

    @Test
    void aFlatFunctionEndsAtTheTightestTolerance() {
        List<Objective> flat = List.of(p -> 1 + square(square(p.get(0))) + square(square(p.get(1))), _ -> 1);
        for (Objective objective : flat) {
            Problem problem = from(0, 0).minimize(objective);
            assertThat(solve(problem).stopReason()).isEqualTo(StopReason.CONVERGED);
            Result result = new CallLog(problem)
                    .solve(settings().tolerance(Double.MIN_VALUE).time(Duration.ofMillis(100)));
            assertThat(result.stopReason()).isIn(StopReason.CONVERGED, StopReason.TIME);
            assertThat(result.value()).isEqualTo(1);
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "2, 1", "7, 1", "1, 8", "2, 8", "7, 8"})
    void aBatchNeverExceedsTheBudget(int budget, int workers) {
        Problem sphere =
                from(DoubleStream.generate(() -> 1).limit(20).toArray()).minimize(p -> distance(p));
        assertThat(calls(sphere, settings().budget(budget).workers(workers))).hasSize(budget);
    }

    @ParameterizedTest
    @CsvSource({"false, the value is NaN", "true, java.io.IOException"})
    void failuresAreCountedAndTheirEdgeIsFollowed(boolean throwing, String cause) {
        Problem problem = from(0, 0).minimize(p -> {
            boolean fails = p.get(0) + p.get(1) > 1.5;
            if (fails && throwing) {
                throw new IOException("diverged");
            }
            return fails ? Double.NaN : distance(p, 1, 1);
        });
        Result result = new CallLog(problem).solve(settings().budget(1500));
        assertThat(result.firstFailure().orElseThrow().outcome().cause()).isEqualTo(cause);
        assertThat(result.value()).isBetween(0.125 - 1e-12, 0.14);
    }

    @Test
    void whenNothingSucceedsTheRunEndsAndShowsTheFirstCause() {
        Result result = solve(from(0, 0).minimize(_ -> Double.NaN));
        assertThat(result.stopReason()).isEqualTo(StopReason.FAILED);
        assertThat(result.isFeasible()).isFalse();
        assertThat(result.message()).contains("No evaluation succeeded", "NaN");
    }

    @Test
    void aMistypedNameIsNamedInTheResult() {
        assertThat(solve(from(0, 0).minimize(p -> p.real("X1"))).message())
                .endsWith("no variable named 'X1' among x1, x2.");
    }

    @Test
    void anEvaluatorThatLeavesOutAConstraintFailsOnlyThatEvaluation(@TempDir Path folder) {
        Problem problem = from(0, 0)
                .constraints(1)
                .build(
                        Sense.MINIMIZE,
                        trial -> Outcome.of(distance(trial.point(), 1, 2)).withConstraints(-1));
        Optimizer.Builder settings = settings()
                .budget(30)
                .evaluator((given, trials, results) -> trials.forEach(
                        trial -> results.accept(trial, trial.number() == 2 ? Outcome.of(-1) : given.evaluate(trial))));
        Result plain = settings.build().solve(problem);
        assertThat(plain.failures()).isOne();
        assertThat(plain.value()).isNotNegative();

        Path journal = folder.resolve("run.jsonl");
        settings.journal(journal).build().solve(problem);
        assertThat(Journal.read(journal).failures()).isOne();
    }

    @Test
    void aCategoryMayNarrowAVariableAwayFromItsStart() {
        Neighbourhood sizes = new Neighbourhood() {
            @Override
            public List<Point> neighbours(Point point) {
                return List.of(point.with("size", 1 - point.get(1)));
            }

            @Override
            public Variable restrict(Variable variable, Point point) {
                return point.choice("size").equals("small") ? variable.withBounds(0, 1) : variable;
            }
        };
        Result result = solve(from(3).add(Variable.categorical("size", "large", "small"))
                .neighbourhood(sizes)
                .minimize(p -> square(p.get(0) - 2) - 5 * p.get(1)));
        assertThat(result.point()).hasToString("x1=1.0, size=small");
    }

    @Test
    void aStartThatFailsDoesNotEndTheSearch() {
        Result result = solve(from(0, 0).minimize(p -> distance(p) == 0 ? Double.NaN : distance(p, 1, 2)));
        assertThat(result.value()).isLessThan(1e-5);
    }

    @Test
    void theLastStepIsReachedAndPrintsAsTyped() {
        Result result = solve(Problem.builder()
                .add(Variable.real("x", 0.1, 0.7).withStep(0.1))
                .minimize(p -> -p.get(0)));
        assertThat(result.point().text(0)).isEqualTo("0.7");
        assertThat(result.evaluations()).isLessThanOrEqualTo(7);
    }

    @Test
    void aFiniteProblemEndsBeforeALargeBudget() {
        Problem problem = Problem.builder()
                .add(Variable.integer("a", 0, 3))
                .add(Variable.integer("b", 0, 3))
                .add(Variable.categorical("c", "red", "green", "blue"))
                .minimize(p -> distance(p, 3, 0, 2));
        Result result = new CallLog(problem).solve(settings().budget(500));
        assertThat(result.evaluations()).isLessThanOrEqualTo(48);
        assertThat(result.stopReason()).isIn(StopReason.EXHAUSTED, StopReason.CONVERGED);
        assertThat(result.value()).isZero();
    }

    @Test
    void nestedRunsOnManyThreadsDoNotDisturbEachOther() throws Exception {
        Optimizer inner = settings().budget(15).build();
        Problem outer = from(1, 1)
                .minimize(p -> distance(p)
                        + inner.solve(from(0).minimize(q -> distance(q, p.get(0))))
                                .value());
        Callable<List<Evaluation>> run = () -> calls(outer, settings().budget(20));
        List<Evaluation> alone = run.call();
        ExecutorService threads = Executors.newFixedThreadPool(8);
        try {
            for (Future<List<Evaluation>> copy : threads.invokeAll(Collections.nCopies(8, run))) {
                assertThat(copy.get()).isEqualTo(alone);
            }
        } finally {
            threads.shutdownNow();
        }
    }

    @Test
    void theTimingOfWorkersDoesNotChangeARun() {
        Problem slow = from(1, 2, 3).minimize(p -> {
            Thread.sleep(ThreadLocalRandom.current().nextInt(5));
            return rosenbrock(p) + square(p.get(2));
        });
        List<Evaluation> first = calls(slow, settings().budget(40).workers(4).seed(7));
        for (int run = 1; run < 5; run++) {
            assertThat(calls(slow, settings().budget(40).workers(4).seed(7))).isEqualTo(first);
        }
    }

    private static Problem hyperbola(double product) {
        return Problem.builder()
                .add(Variable.real("x", 0, 4).withStart(0))
                .add(Variable.real("y", 0, 4).withStart(0))
                .constraints(1)
                .build(Sense.MINIMIZE, trial -> {
                    double[] x = trial.point().toArray();
                    return Outcome.of(x[0] + x[1]).withConstraints(product - x[0] * x[1]);
                });
    }

    @Test
    void anInfeasibleStartLeadsToAFeasibleBest() {
        List<Progress> events = new ArrayList<>();
        Result result = new CallLog(hyperbola(1)).solve(settings().budget(1500).listener(events::add));
        assertThat(result.isFeasible()).isTrue();
        assertThat(result.value()).isBetween(2 - 1e-12, 2.1);
        assertThat(events.getLast().best()).isEqualTo(result.best());
    }

    @Test
    void withoutAFeasiblePointTheLeastViolationIsGivenAsSuch() {
        Result result = solve(hyperbola(17));
        assertThat(result.isFeasible()).isFalse();
        assertThat(result.message()).contains("No feasible point");
        assertThat(result.best().orElseThrow().outcome().violation()).isCloseTo(1, within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"BUDGET", "TARGET", "CONVERGED", "LISTENER"})
    void theLastEventIsTheResult(StopReason reason) {
        List<Progress> events = new ArrayList<>();
        List<Result> ends = new ArrayList<>();
        Optimizer.Builder settings = settings().listener(new Listener() {
            @Override
            public void evaluated(Progress progress) {
                events.add(progress);
                if (reason == StopReason.LISTENER && progress.evaluations() == 5) {
                    progress.stop();
                }
            }

            @Override
            public void finished(Result result) {
                ends.add(result);
            }
        });
        if (reason == StopReason.BUDGET) {
            settings.budget(9);
        } else if (reason == StopReason.TARGET) {
            settings.target(-0.01);
        }
        CallLog log = new CallLog(from(3, 4).maximize(p -> -distance(p, 0.3, 0.7)));
        Result result = log.solve(settings);
        assertThat(result.stopReason()).isEqualTo(reason);
        assertThat(ends).containsExactly(result);
        assertThat(events.stream().map(Progress::latest)).containsExactlyElementsOf(log.calls());
        assertThat(events.getLast().best()).isEqualTo(result.best());
    }

    @Test
    void anInterruptKeepsWhatWasPaidFor() {
        Problem problem = from(3, 4).build(Sense.MINIMIZE, trial -> {
            if (trial.number() == 6) {
                throw new InterruptedException();
            }
            return Outcome.of(distance(trial.point()));
        });
        Result result = settings().build().solve(problem);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(result.stopReason()).isEqualTo(StopReason.INTERRUPTED);
        assertThat(List.of(result.evaluations(), result.failures())).containsExactly(5L, 0L);
    }

    @Test
    void aFunctionWithoutAMinimumStaysFinite() {
        Result result = new CallLog(from(0, 0).minimize(p -> -1e300 * distance(p)))
                .solve(settings().budget(400));
        assertThat(result.value()).isLessThan(-1e300).isFinite();
    }

    @Test
    void aLogScaleCrossesManyDecades() {
        Result result = solve(Problem.builder()
                .add(Variable.real("rate", 1e-12, 1).withLogScale().withStart(0.5))
                .minimize(p -> square(Math.log10(p.get(0)) + 9)));
        assertThat(result.point().get(0)).isCloseTo(1e-9, withinPercentage(1));
    }

    @Test
    void aLatticeIsNeverLeft() {
        CallLog log = new CallLog(Problem.builder()
                .add(Variable.integer("a", -9, 9).withStart(0))
                .add(Variable.integer("b", -9, 9).withStart(0))
                .lattice(Lattice.of(List.of("a", "b"), new double[] {1, 1}, new double[] {1, -1}))
                .minimize(p -> distance(p, 5.2, -3.1)));
        assertThat(log.solve(settings()).point().toArray()).containsExactly(5, -3);
        assertThat(log.points()).allMatch(p -> (p.get(0) + p.get(1)) % 2 == 0);
    }

    @Test
    void aPointThatTheFeasibilityTestRejectsCostsNothing() {
        FeasibilityTest smallDisc = p -> distance(p, 2, 2) <= 0.04;
        CallLog log = new CallLog(from(0, 0).feasibleIf(smallDisc).minimize(p -> distance(p, 2.1, 2)));
        Result result = log.solve(settings());
        assertThat(log.points()).allMatch(smallDisc::accepts);
        assertThat(result.value()).isLessThan(1e-6);
        assertThat(result.failures()).isZero();
    }

    @Test
    void aFeasibilityTestThatAcceptsNothingOrThrowsIsNamed() {
        assertThat(solve(from(0).feasibleIf(_ -> false).minimize(_ -> 1)).message())
                .contains("test rejected every");
        Result result = solve(
                from(0).feasibleIf(p -> p.get(0) == 0 || p.real("typo") > 0).minimize(_ -> 1));
        assertThat(result.stopReason()).isEqualTo(StopReason.ERROR);
        assertThat(result.message()).contains("feasibility test", "typo");
        assertThat(result.value()).isEqualTo(1);
    }

    @Test
    void theBestOfSeveralStartsIsFollowed() {
        CallLog log = new CallLog(from(0).addStart(500).addStart(-500).minimize(p -> Math.min(9, distance(p, 501))));
        assertThat(log.solve(settings()).value()).isLessThan(1e-6);
        assertThat(log.points().stream().map(p -> p.get(0))).startsWith(0.0, 500.0, -500.0);
    }

    @Test
    void theUsersSearchStepIsHeard() {
        Problem needle = from(0, 0).minimize(p -> distance(p, 40, 50) == 0 ? -1 : distance(p, 0.3, 0.7));
        SearchStep hint = _ -> List.of(needle.point(40, 50));
        assertThat(new CallLog(needle).solve(settings().searchStep(hint)).value())
                .isEqualTo(-1);
    }
}
