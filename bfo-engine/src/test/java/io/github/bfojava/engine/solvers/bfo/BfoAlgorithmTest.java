package io.github.bfojava.engine.solvers.bfo;

import static io.github.bfojava.engine.contract.Functions.distance;
import static io.github.bfojava.engine.contract.Functions.from;
import static io.github.bfojava.engine.contract.Functions.rosenbrock;
import static io.github.bfojava.engine.contract.Functions.square;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.bfojava.api.Neighbourhood;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.StopReason;
import io.github.bfojava.api.Variable;
import io.github.bfojava.engine.Optimizer;
import io.github.bfojava.engine.Solver;
import io.github.bfojava.engine.contract.CallLog;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;

/** The solver against section 2 of the paper, and against runs of the authors' release 1.01. */
class BfoAlgorithmTest {
    private static Optimizer.Builder bfo(String parameters) {
        return Optimizer.builder().solver("bfo:" + parameters);
    }

    private static double[] firstCoordinates(CallLog log) {
        return log.points().stream().mapToDouble(p -> p.get(0)).toArray();
    }

    @ParameterizedTest
    @CsvSource({"own", "1.01"})
    void rosenbrockTakesThePathOfReleaseOne(String rules) {
        Result result = new CallLog(rosenbrock()).solve(bfo("rules=" + rules));
        assertThat(result.value()).isCloseTo(5.5478e-8, within(5e-13));
        assertThat(result.evaluations()).isEqualTo(473);
        assertThat(new CallLog(rosenbrock())
                        .solve(bfo("rules=" + rules).tolerance(1e-13))
                        .evaluations())
                .isEqualTo(821);
    }

    /** The original ends at this value after 423 evaluations. Whether a final poll gets past it is luck. */
    @Test
    void rosenbrockTakesThePathOfReleaseTwo() {
        assertThat(new CallLog(rosenbrock()).solve(bfo("rules=2.0").budget(400)).value())
                .isCloseTo(1.0987e-6, within(5e-11));
    }

    /** The first improvements of the authors' recorded runs on HS1 with a whole x2. That of 2.0 recurses. */
    @ParameterizedTest
    @CsvSource({
        "1.01, 246.73085 32.809050 18.887250 1.3344062 0.56149892 0.53743966",
        "2.0, 4.3760992 0.86115131 0.77133663 0.14641709 0.090048256 0.011702301"
    })
    void aMixedProblemTakesThePathOfEachRelease(String rules, String recorded) {
        DoubleStream.Builder values = DoubleStream.builder();
        bfo("rules=" + rules)
                .budget(200)
                .listener(progress -> values.add(progress.latest().outcome().value()))
                .build()
                .solve(from(-2).add(Variable.integer("x2", -1, 1000).withStart(1))
                        .minimize(p -> rosenbrock(p)));
        double[] lowest = values.build().toArray();
        Arrays.parallelPrefix(lowest, Math::min);
        assertThat(Arrays.stream(lowest).distinct().skip(1).limit(6).toArray())
                .containsExactly(
                        Arrays.stream(recorded.split(" ", -1))
                                .mapToDouble(Double::parseDouble)
                                .toArray(),
                        within(1e-5));
    }

    /** Each refinement polls the same two neighbours in k. */
    @ParameterizedTest
    @CsvSource({"own, 1", "1.01, 4"})
    void releaseOnePaysForEachPollOfAnInteger(String rules, int polls, @TempDir Path folder) {
        AtomicInteger above = new AtomicInteger();
        Problem bowl = from(0).add(Variable.integer("k", -9, 9).withStart(0)).minimize(p -> {
            above.addAndGet(p.get(1) == 1 ? 1 : 0);
            return distance(p);
        });
        Optimizer optimizer = bfo("preset=p0,search=none,final-polls=1,rules=" + rules)
                .tolerance(0.1)
                .journal(folder.resolve("run.jsonl"))
                .build();
        long evaluations = optimizer.solve(bowl).evaluations();
        assertThat(optimizer.solve(bowl).evaluations()).isEqualTo(evaluations);
        assertThat(above).hasValue(polls);
    }

    /** With ηh² = 0.5 the gain of 0.1 at 1 is none, and a direction so flat is not polled backward. */
    @Test
    void releaseTwoAcceptsNoSmallDecrease() {
        CallLog log = new CallLog(from(0).minimize(p -> -0.1 * p.get(0)));
        log.solve(bfo("rules=2.0,preset=p0,eta=0.5").budget(5));
        assertThat(firstCoordinates(log)).containsExactly(0, 1, 0.5, 0.25, 0.0625);
    }

    @Test
    void stepsGrowByAlphaUpToGamma() {
        CallLog log = new CallLog(from(0).minimize(p -> -p.get(0)));
        log.solve(bfo("preset=p0").budget(7));
        // Only the first poll is complete, since later ones end at a sufficient decrease.
        assertThat(firstCoordinates(log)).containsExactly(0, 1, -1, 3, 7, 12, 17);
    }

    @Test
    void stepsShrinkByBetaAndThenByItsSquare() {
        CallLog log = new CallLog(from(0).minimize(p -> distance(p)));
        log.solve(bfo("preset=p0").budget(9));
        assertThat(firstCoordinates(log)).containsExactly(0, 1, -1, 0.5, -0.5, 0.25, -0.25, 0.0625, -0.0625);
    }

    @Test
    void eachFinalPollTriesNewDirections() {
        Problem problem = from(0, 0, 0).minimize(p -> distance(p));
        long one = new CallLog(problem).solve(bfo("final-polls=1")).evaluations();
        assertThat(new CallLog(problem).solve(bfo("final-polls=11")).evaluations())
                .isEqualTo(one + 10 * 6);
    }

    @ParameterizedTest
    @CsvSource({
        "p0, false, 2, 0.5, 5, 1, 1e-3, 10",
        "AO, false, 1.6366, 0.3426, 4.4507, 8.5744, 0.1142, 13",
        "AO, true, 2, 0.0448, 5, 1, 0.1190, 10",
        "RO, false, 1.4248, 0.1997, 2.3599, 1.0368, 0.4528, 11",
        "RO, true, 2, 0.3135, 5, 3.6030, 1e-5, 10"
    })
    void thePresetsAreThoseOfThePaper(ArgumentsAccessor row) {
        Problem problem = from(0).add(row.getBoolean(1) ? Variable.integer("k") : Variable.real("y"))
                .minimize(_ -> 0);
        List<Variable> parameters =
                Solver.parse("bfo:preset=" + row.getString(0)).parameters(problem);
        for (int k = 1; k <= 6; k++) {
            assertThat(parameters.get(k).start()).hasValue(row.getDouble(k + 1));
        }
    }

    /** Along the valley x = 3k, a change of k pays only after x has followed. */
    @ParameterizedTest
    @CsvSource({
        "depth-first, 4",
        "breadth-first, 4",
        "none, 0",
        "'depth-first,rules=1.01', 4",
        "'breadth-first,rules=1.01', 4",
        "'depth-first,rules=2.0', 4"
    })
    void theRecursionCrossesWhatAPollCannot(String search, int reached) {
        Problem valley = from(0).add(Variable.integer("k", 0, 9).withStart(0))
                .minimize(p -> 10 * square(p.get(0) - 3 * p.get(1)) + square(p.get(1) - 4));
        assertThat(bfo("search=" + search).build().solve(valley).point().integer("k"))
                .isEqualTo(reached);
    }

    @Test
    void aSumStopsAtTheCutoff() {
        AtomicInteger terms = new AtomicInteger();
        Problem sum = from(new double[6]).build(Sense.MINIMIZE, trial -> {
            double total = 0;
            for (int i = 0; i < 6; i++) {
                if (total > trial.cutoff().orElse(Double.POSITIVE_INFINITY)) {
                    return Outcome.cutOff(total);
                }
                terms.incrementAndGet();
                total += square(trial.point().get(i) - i);
            }
            return Outcome.of(total);
        });
        Result result = new CallLog(sum).solve(bfo(""));
        assertThat(result.value()).isLessThan(1e-6);
        assertThat(result.failures()).isZero();
        assertThat((long) terms.get()).isLessThan(5 * result.evaluations());
    }

    @Test
    void aScaleIsAChangeOfUnits() {
        Problem scaled = Problem.builder()
                .add(Variable.real("x1").withStart(-1.2 * 1024).withScale(1024))
                .add(Variable.real("x2").withStart(1.0 / 4096).withScale(1.0 / 4096))
                .minimize(p -> rosenbrock(p.with("x1", p.get(0) / 1024).with("x2", p.get(1) * 4096)));
        assertThat(new CallLog(scaled).solve(bfo("")).value())
                .isEqualTo(new CallLog(rosenbrock()).solve(bfo("")).value());
    }

    @Test
    void theBfgsFinishSpeedsUpAnIllConditionedQuadratic() {
        Problem problem = from(1, 1, 1, 1, 1)
                .minimize(p -> IntStream.range(0, 5)
                        .mapToDouble(i -> Math.pow(6, i) * square(p.get(i) + 0.5 * p.get((i + 1) % 5)))
                        .sum());
        Result plain = new CallLog(problem).solve(bfo("").budget(20_000).target(1e-10));
        Result finished =
                new CallLog(problem).solve(bfo("bfgs=1").budget(20_000).target(1e-10));
        assertThat(finished.stopReason()).isEqualTo(StopReason.TARGET);
        assertThat(finished.evaluations()).isLessThan(plain.evaluations() / 2);
    }

    @Test
    void theBfgsFinishSlidesAlongABound() {
        Problem problem = from(-1.2, 1)
                .add(Variable.real("held", 0, 5).withStart(1))
                .minimize(p -> 100 * square(p.get(1) - square(p.get(0)))
                        + square(1 - p.get(0))
                        + p.get(2) * (50 + square(p.get(0))));
        Result plain = new CallLog(problem).solve(bfo("").budget(20_000).target(1e-12));
        Result finished =
                new CallLog(problem).solve(bfo("bfgs=1").budget(20_000).target(1e-12));
        assertThat(finished.stopReason()).isEqualTo(StopReason.TARGET);
        assertThat(finished.evaluations()).isLessThan(plain.evaluations() / 2);
    }

    @Test
    void aSubspaceThatFailsAllAroundIsLeftAfterOnePoll() {
        CallLog log = new CallLog(from(0).add(Variable.integer("k", 0, 1).withStart(0))
                .minimize(p -> p.get(1) == 1 ? Double.NaN : square(p.get(0))));
        assertThat(log.solve(bfo("")).value()).isZero();
        assertThat(log.points()).filteredOn(p -> p.get(1) == 1).hasSizeBetween(1, 9);
    }

    /** Central differences are exact on a quadratic, and with three variables Qg differs from the paper's Qᵀg. */
    @Test
    void theCriticalityIsTheSizeOfTheProjectedGradient() {
        Problem problem =
                from(0, 0, 0).add(Variable.real("bounded", 0, 5)).minimize(p -> distance(p, 1.1, 2.3, -0.7, -4));
        Result result = new CallLog(problem).solve(bfo("").tolerance(0.1));
        assertThat(result.point().get(3)).isZero();
        double gradient = 2 * Math.sqrt(distance(result.point(), 1.1, 2.3, -0.7));
        assertThat(result.criticality().orElseThrow()).isCloseTo(gradient, within(1e-9));
    }

    @Test
    void aNeighbourhoodSetsTheMovesAndTheBoundsOfEachCategory() {
        Neighbourhood chain = new Neighbourhood() {
            @Override
            public List<Point> neighbours(Point point) {
                return point.get(0) < 2 ? List.of(point.with("stages", point.get(0) + 1)) : List.of();
            }

            @Override
            public Variable restrict(Variable variable, Point point) {
                return variable.withBounds(0, point.get(0));
            }
        };
        CallLog log = new CallLog(Problem.builder()
                .add(Variable.categorical("stages", "none", "one", "two", "unreachable"))
                .add(Variable.real("gain", 0, 9))
                .neighbourhood(chain)
                .maximize(p -> p.real("gain")));
        assertThat(log.solve(bfo("")).point()).hasToString("stages=two, gain=2.0");
        assertThat(log.points()).allMatch(p -> p.real("gain") <= p.get(0) && p.get(0) < 3);
    }

    @Test
    void restartsLeaveALocalMinimum() {
        Problem wells = Problem.builder()
                .add(Variable.real("x", -20, 20).withStart(-15))
                .minimize(p -> Math.min(1 + distance(p, -15), distance(p, 10)));
        assertThat(new CallLog(wells).solve(bfo("")).value()).isEqualTo(1);
        Result result = new CallLog(wells).solve(bfo("").restarts(5));
        assertThat(result.value()).isLessThan(1e-6);
        assertThat(result.firstConvergence().orElseThrow()).isLessThan(result.evaluations());
    }
}
