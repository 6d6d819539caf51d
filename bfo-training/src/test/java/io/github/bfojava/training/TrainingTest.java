package io.github.bfojava.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.Variable;
import io.github.bfojava.engine.Optimizer;
import io.github.bfojava.engine.Solver;
import io.github.bfojava.multilevel.Level;
import io.github.bfojava.multilevel.MultilevelProblem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class TrainingTest {
    private final LongAdder evaluations = new LongAdder();

    @TempDir
    Path folder;

    /** Bowls whose bottom is far from the start, so that longer steps pay. */
    private List<Problem> bowls(int from, int to) {
        return IntStream.range(from, to)
                .mapToObj(k -> Problem.builder()
                        .name("<bowl>" + k)
                        .add(Variable.real("x").withStart(0))
                        .add(Variable.real("y").withStart(0))
                        .maximize(p -> {
                            evaluations.increment();
                            return -Math.pow(p.get(0) - 60 - k / 3.0, 2) - 2 * Math.pow(p.get(1) + 40 + k / 7.0, 2);
                        }))
                .toList();
    }

    private Training.Builder training() {
        return Training.builder(Solver.parse("bfo")).instances(bowls(0, 4)).validation(bowls(4, 8));
    }

    private static double meanEvaluations(Solver solver, List<Problem> problems) {
        return problems.stream()
                .mapToLong(problem -> Optimizer.builder()
                        .solver(solver)
                        .build()
                        .solve(problem)
                        .evaluations())
                .average()
                .orElseThrow();
    }

    @Test
    void theGainIsWhatPlainRunsThenShow() throws IOException {
        Training training = training().parameters("alpha", "GAMMA", "delta").build();
        TrainingResult result = Trainer.builder().trials(40).build().train(training);
        ParameterFiles.write(training.solver(result.point()), folder.resolve("p.toml"));
        Solver trained = ParameterFiles.read(folder.resolve("p.toml"));

        Gain gain = result.validation().orElseThrow();
        assertThat(gain.before()).isEqualTo(meanEvaluations(Solver.parse("bfo"), bowls(4, 8)));
        assertThat(gain.after())
                .isEqualTo(meanEvaluations(trained, bowls(4, 8)))
                .isLessThan(0.9 * gain.before());
        assertThat(trained.given().keySet()).isSubsetOf("alpha", "gamma", "delta");
        result.writeReport(folder.resolve("r.html"));
        assertThat(Files.readString(folder.resolve("r.html")))
                .contains("Data profile", "&lt;bowl&gt;7")
                .doesNotContain("<bowl>");
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "RACE")
    void workersAndAJournalChangeNothing(Strategy strategy) {
        Training training = training().parameters("gamma", "delta").build();
        Trainer.Builder trainer = Trainer.builder().strategy(strategy).trials(12);
        TrainingResult alone = trainer.build().train(training);
        assertThat(alone.training().orElseThrow().share()).isPositive();
        Trainer parallel =
                trainer.workers(3).journal(folder.resolve("runs.jsonl")).build();
        for (int sitting = 0; sitting < 2; sitting++) {
            TrainingResult result = parallel.train(training);
            assertThat(result.point()).isEqualTo(alone.point());
            assertThat(result).hasToString(alone.toString());
        }
    }

    @Test
    void aRaceTrainsASolver() {
        Training training = training().parameters("gamma", "delta").build();
        TrainingResult result =
                Trainer.builder().strategy(Strategy.RACE).trials(30).build().train(training);
        assertThat(result.trials()).isEqualTo(30);
        assertThat(result.training().orElseThrow().share()).isPositive();
    }

    @Test
    void earlyStopsSaveEvaluations() {
        Trainer.Builder trainer = Trainer.builder().strategy(Strategy.ROBUST).trials(20);
        Training training = training().parameters("beta", "gamma").build();
        trainer.build().train(training);
        long early = evaluations.sumThenReset();
        trainer.earlyStops(false).build().train(training);
        assertThat(early).isLessThan(evaluations.sum() * 3 / 4);
    }

    /** With a coarse tolerance, a first step below it ends a run almost at once. */
    @Test
    void stoppingEarlyAtAWorseAnswerIsCharged() {
        Training.Builder training = Training.builder(Solver.parse("bfo:alpha=1,final-polls=1"))
                .parameters("delta")
                .tolerance(5)
                .instances(bowls(0, 4))
                .runBudget(2000);
        Training strict = training.accuracy(1e-9).build();
        TrainingResult result = Trainer.builder().trials(30).build().train(strict);
        TrainingResult lax = Trainer.builder()
                .trials(30)
                .build()
                .train(training.accuracy(0.5).build());
        assertThat(lax.training().orElseThrow().share())
                .isGreaterThan(result.training().orElseThrow().share());
        assertThat(result.training().orElseThrow().failuresAfter()).isZero();
    }

    @Test
    void thePlainCostCountsEvaluationsWhereverARunEnds() {
        Solver start = Solver.parse("bfo:alpha=1,final-polls=1,delta=10");
        Training.Builder training = Training.builder(start)
                .parameters("delta")
                .tolerance(5)
                .instances(bowls(0, 4))
                .accuracy(0);
        Training plain = training.cost(Training.Cost.EVALUATIONS).build();
        TrainingResult result = Trainer.builder().trials(30).build().train(plain);
        Optimizer trained = Optimizer.builder()
                .solver(plain.solver(result.point()))
                .tolerance(5)
                .build();
        Gain gain = result.training().orElseThrow();
        assertThat(gain.failuresAfter()).isZero();
        assertThat(gain.share()).isPositive();
        assertThat(4 * gain.after())
                .isEqualTo(bowls(0, 4).stream()
                        .mapToDouble(bowl -> trained.solve(bowl).evaluations())
                        .sum());
    }

    @Test
    void thePlainCostStepsThroughChoicesInTheirOrder() {
        Training training = Training.builder(Solver.parse("bfo:search=none"))
                .parameters("search")
                .instances(bowls(0, 1))
                .cost(Training.Cost.EVALUATIONS)
                .build();
        List<String> tried = new ArrayList<>();
        Trainer.builder()
                .listener(new TrainingListener() {
                    @Override
                    public void ran(Point parameters, String instance, Outcome outcome) {
                        tried.add(parameters.choice("search"));
                    }
                })
                .build()
                .train(training);
        assertThat(tried).startsWith("none", "depth-first");
    }

    @Test
    void aCoarserToleranceEndsEachSearchSooner() {
        Training training = training().parameters("beta", "gamma").build();
        Trainer.Builder trainer = Trainer.builder();
        assertThat(trainer.tolerance(1).build().train(training).trials())
                .isLessThan(trainer.tolerance(1e-3).build().train(training).trials());
        trainer.strategy(Strategy.ROBUST).trials(1);
        evaluations.reset();
        trainer.innerTolerance(0.1).build().train(training);
        long coarse = evaluations.sumThenReset();
        trainer.innerTolerance(1e-3).build().train(training);
        assertThat(coarse).isLessThan(evaluations.sum());
    }

    @Test
    void aSolverIsTrainedOnMultilevelProblems() {
        MultilevelProblem saddle = MultilevelProblem.builder()
                .add(Level.minimize(Variable.real("x").withStart(40)))
                .add(Level.maximize(Variable.real("y", -50, 50)).withChecks(0))
                .objective(p -> Math.pow(p.get(0) - 3, 2) - Math.pow(p.get(1) - 2, 2) + p.get(0) * p.get(1));
        Training training = Training.builder(Solver.parse("bfo"))
                .parameters("beta", "gamma")
                .instance("saddle", saddle)
                .cost(Training.Cost.EVALUATIONS)
                .build();
        TrainingResult result = Trainer.builder().trials(10).build().train(training);
        Result trained = saddle.solve(Optimizer.builder()
                        .solver(training.solver(result.point()))
                        .build())
                .result();
        assertThat(result.training().orElseThrow().share()).isPositive();
        assertThat(result.training().orElseThrow().after()).isEqualTo((double) trained.evaluations());
        assertThat(trained.value()).isCloseTo(5.8, within(1e-5));
    }

    @Test
    void runsThatNeverConvergeAreAWarning() {
        assertThat(Trainer.builder()
                        .trials(3)
                        .build()
                        .train(training().runBudget(5).build())
                        .warnings())
                .anyMatch(warning -> warning.contains("stopped after 5 evaluations in 4 of 4 runs"));
    }

    /** A loose precision ends auto's runs sooner and less accurately. Near the default it changes nothing. */
    @Test
    void theSearchLeavesAPlateauAndKeepsAMarginToTheAccuracy() {
        Problem quartic = Problem.builder()
                .name("quartic")
                .add(Variable.real("x").withStart(2.3))
                .add(Variable.real("y").withStart(1.1))
                .minimize(p -> 1000 + Math.pow(p.get(0), 4) + Math.pow(p.get(0) + p.get(1), 4));
        Training training = Training.builder(Solver.parse("auto"))
                .parameters("precision")
                .instances(List.of(quartic))
                .accuracy(1e-5)
                .build();
        TrainingResult result = Trainer.builder().trials(60).build().train(training);
        Solver trained = training.solver(result.point());
        assertThat(result.training().orElseThrow().share()).isPositive();
        assertThat(Optimizer.builder().solver(trained).build().solve(quartic).value() - 1000)
                .isLessThan(1e-6 * (Math.pow(2.3, 4) + Math.pow(3.4, 4)));
    }

    @Test
    void aRobustSearchMakesFewerTrialsByDefault() {
        assertThat(Trainer.builder().build().trials()).isEqualTo(200);
        assertThat(Trainer.builder().strategy(Strategy.ROBUST).build().trials()).isEqualTo(50);
        assertThat(Trainer.builder()
                        .trials(70)
                        .strategy(Strategy.ROBUST)
                        .build()
                        .trials())
                .isEqualTo(70);
    }

    @Test
    void aLowerValueThatIsFoundBecomesTheBestKnown() {
        // Only a first step of more than 3 reaches the deeper valley, which is also quicker than the long way down.
        Problem valleys = Problem.builder()
                .name("valleys")
                .add(Variable.real("x", -10, 10).withStart(0))
                .minimize(p -> p.get(0) > 3 ? -5 : p.get(0) < -3 ? 9 : Math.abs(p.get(0) + 0.37));
        Training training = Training.builder(Solver.parse("bfo:delta=2.5,alpha=1"))
                .parameters("delta")
                .instances(List.of(valleys))
                .build();
        Gain gain = Trainer.builder()
                .strategy(Strategy.DATA_PROFILE)
                .build()
                .train(training)
                .training()
                .orElseThrow();
        assertThat(gain.failuresBefore()).isEqualTo(1);
        assertThat(gain.before()).isZero();
        assertThat(gain.after()).isCloseTo(2000, within(2.0));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "version = 1/solver = 'mads' | these parameters are for the solver 'mads', not for 'bfo'",
                "version = 2/solver = 'bfo'/new = 1 | line 1: this release reads version 1, not 2",
                "version = 1/solver = 'bfo'/alpha = 1 | line 3: 'alpha' is not expected here",
                "version = 1/solver = 'bfo'/[parameters]/alpha = 9 | line 4: Solver 'bfo': alpha must be",
                "[run]/budget = 3 | this is no file of parameters",
                "version = | line 1: this is not valid TOML"
            })
    void badParameterFilesAreRefused(String lines, String message) throws IOException {
        Path file = Files.writeString(folder.resolve("p.toml"), lines.replace('/', '\n'));
        assertThatThrownBy(() -> ParameterFiles.read(file, Solver.parse("bfo")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void versionOneStaysReadableAndGivenValuesGoFirst() throws IOException {
        Path file = Files.writeString(
                folder.resolve("p.toml"),
                "\uFEFFversion = 1\r\nsolver = \"bfo\"\r\n[parameters]\r\n"
                        + "alpha = 1.25\r\neta = 1.0e-4\r\nsearch = \"none\"");
        assertThat(ParameterFiles.read(file, Solver.parse("bfo:alpha=2")))
                .isEqualTo(Solver.parse("bfo:alpha=2,eta=1e-4,search=none"));
    }
}
