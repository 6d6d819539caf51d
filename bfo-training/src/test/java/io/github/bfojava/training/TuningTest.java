package io.github.bfojava.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Objective;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Rule;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.StopReason;
import io.github.bfojava.api.Variable;
import io.github.bfojava.profiles.CostTable;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TuningTest {
    private static final List<String> INSTANCES = List.of("1", "2", "3", "6");

    private final AtomicInteger calls = new AtomicInteger();

    @TempDir
    Path folder;

    private static double instance(Point run) {
        return Double.parseDouble(run.choice("instance"));
    }

    private static Tuning.Builder line() {
        return Tuning.builder().add(Variable.real("x", 0, 10).withStart(9)).instances(INSTANCES);
    }

    /** The mean is least at x = 3, where it is 4.5. */
    private double square(Point run) {
        calls.incrementAndGet();
        return 1 + Math.pow(run.real("x") - instance(run), 2);
    }

    private static TrainingResult tune(Tuning tuning) {
        return Trainer.builder().build().tune(tuning);
    }

    @Test
    void findsRealIntegerAndCategoricalParameters() {
        TrainingResult result = tune(line().add(Variable.integer("size", 1, 400).withStart(10))
                .add(Variable.categorical("method", "slow", "fast"))
                .validation(List.of("4"))
                .minimize(run -> square(run)
                        + Math.pow((run.integer("size") - 250) / 40.0, 2)
                        + (run.choice("method").equals("slow") ? 5 : 0)));
        assertThat(result.point().real("x")).isCloseTo(3, within(0.05));
        assertThat(result.point().integer("size")).isCloseTo(250, within(2));
        assertThat(result.point().choice("method")).isEqualTo("fast");
        assertThat(result.training().orElseThrow().before()).isEqualTo(40.5 + 36 + 5);
        assertThat(result.training().orElseThrow().after()).isCloseTo(4.5, within(0.01));
        assertThat(result.validation().orElseThrow().share()).isCloseTo(1 - 2.0 / 67, within(0.01));
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void noRunBreaksARuleOrRepeatsForAnInactiveParameter() {
        List<Point> ran = new CopyOnWriteArrayList<>();
        Tuning.Builder tuning = line().add(Variable.categorical("mode", "fast", "deep"))
                .add(Variable.ordered("window", 1, 2, 4, 8, 64).when("mode", "deep"))
                .add(Variable.integer("size", 1, 400).withStart(10))
                .add(Rule.linear("room", Map.of("size", 1, "x", -20)).atMost(-70));
        TrainingResult result = tune(tuning.minimize(run -> {
            ran.add(run);
            return square(run) + (run.isActive("window") ? Math.abs(run.real("window") - 8) : 5);
        }));

        assertThat(ran).doesNotHaveDuplicates().allMatch(run -> run.integer("size") + 70 <= 20 * run.real("x"));
        assertThat(result.point().integer("window")).isEqualTo(8);
        assertThat(result.point().real("x")).isBetween(3.55, 4.05);
        ran.clear();
        TrainingResult moved =
                tune(tuning.add(Rule.linear("small", Map.of("x", 1)).atMost(8)).minimize(run -> {
                    ran.add(run);
                    return square(run);
                }));
        assertThat(ran).allMatch(run -> run.real("x") <= 8);
        assertThat(moved.warnings()).anyMatch(warning -> warning.startsWith("The start breaks a rule"));
    }

    @Test
    void aJournalOfOutputsServesAnotherLimit() {
        List<Point> ran = new CopyOnWriteArrayList<>();
        Trainer trainer =
                Trainer.builder().journal(folder.resolve("runs.jsonl")).build();
        BiFunction<String, Double, Tuning> near = (output, tolerance) -> line().equalities(1, tolerance)
                .goal((run, measured) -> Outcome.of(measured.output(output)).withConstraints(run.real("x") - 9))
                .build(Sense.MINIMIZE, trial -> {
                    ran.add(trial.point());
                    return Outcome.ofOutputs(Map.of("cost", square(trial.point())));
                });

        assertThatThrownBy(() -> trainer.tune(near.apply("cots", 2.0))).hasMessageContaining("no output named 'cots'");
        assertThat(trainer.tune(near.apply("cost", 2.0)).point().real("x")).isBetween(7.0, 7.5);
        assertThat(trainer.tune(near.apply("cost", 8.0)).point().real("x")).isCloseTo(3, within(0.05));
        assertThat(ran).doesNotHaveDuplicates();
    }

    @Test
    void theRobustStrategyKeepsAwayFromACliff() {
        Tuning cliff = line().minimize(run -> run.real("x") < 4 ? 100 : run.real("x"));
        assertThat(tune(cliff).point().real("x")).isBetween(4.0, 4.05);
        TrainingResult robust =
                Trainer.builder().strategy(Strategy.ROBUST).build().tune(cliff);
        assertThat(robust.point().real("x")).isBetween(4 / 0.95, 4.26);
        assertThat(robust.training().orElseThrow().before()).isCloseTo(9 * 1.05, within(1e-9));
    }

    /** The least a is 2 by the rule, the least b is 1, and at worst both are 5% higher. */
    @Test
    void theRobustStrategyKeepsRulesAndConditions() {
        Tuning tuning = Tuning.builder()
                .add(Variable.categorical("kind", "slow", "fast").withStart("slow"))
                .add(Variable.real("a", 1, 10).withStart(5))
                .add(Variable.real("b", 1, 10).withStart(5).when("kind", "fast"))
                .add(Rule.linear("a", Map.of("a", 1)).atLeast(2))
                .instances(List.of("only"))
                .minimize(run -> {
                    assertThat(run.real("a")).isGreaterThanOrEqualTo(2);
                    return run.real("a") + (run.choice("kind").equals("slow") ? 20 : run.real("b"));
                });
        TrainingResult result =
                Trainer.builder().strategy(Strategy.ROBUST).trials(150).build().tune(tuning);
        assertThat(result.point().choice("kind")).isEqualTo("fast");
        assertThat(result.training().orElseThrow().failuresAfter()).isZero();
        assertThat(result.training().orElseThrow().after()).isCloseTo(1.05 * (2 + 1), within(0.1));
    }

    @Test
    void aWindowDecidesWhichInstancesCount() {
        Tuning tuning = Tuning.builder()
                .add(Variable.real("x", 0, 10).withStart(4))
                .instances(List.of("easy", "hard"))
                .minimize(run -> run.choice("instance").equals("easy") ? 1 + run.real("x") : 200 - 5 * run.real("x"));
        Trainer.Builder data = Trainer.builder().strategy(Strategy.DATA_PROFILE);
        TrainingResult low = data.window(0, 20).build().tune(tuning);
        assertThat(low.point().real("x")).isZero();
        assertThat(low.training().orElseThrow().after()).isEqualTo(19 / 2.0);
        assertThat(data.window(0, 300).build().tune(tuning).point().real("x")).isEqualTo(10);
    }

    @Property(seed = "1")
    void lossesAreTheAreasOfTheProfiles(
            @ForAll @Size(min = 2, max = 12) List<@IntRange(min = 1, max = 60) Integer> draws) {
        List<Double> costs = draws.stream()
                .map(draw -> draw > 50 ? Double.POSITIVE_INFINITY : draw)
                .toList();
        int count = costs.size() / 2;
        CostTable.Builder builder = CostTable.builder();
        IntStream.range(0, count)
                .forEach(i -> builder.cost("p" + i, "old", costs.get(i)).cost("p" + i, "new", costs.get(count + i)));
        CostTable table = builder.build();
        Settings.Window window = new Settings.Window(2, 15);
        Loss data = new Loss.DataProfile(window, Collections.nCopies(count, 1.0));
        Loss performance = new Loss.PerformanceProfile(window, costs.subList(0, count));
        ToDoubleFunction<Loss> mean = loss -> IntStream.range(0, count)
                        .mapToDouble(i -> loss.of(i, costs.get(count + i)))
                        .sum()
                / count;
        assertThat(data.figure(mean.applyAsDouble(data)))
                .isCloseTo(table.dataProfile("new").area(2, 15), within(1e-12));
        assertThat(-mean.applyAsDouble(performance))
                .isCloseTo(
                        table.performanceProfile("new").area(2, 15)
                                - table.performanceProfile("old").area(2, 15),
                        within(1e-12));
    }

    @Test
    void failingDoesNotPay() {
        TrainingResult result = tune(line().constraints(1).build(Sense.MINIMIZE, trial -> {
            double x = trial.point().real("x");
            return Outcome.of(x < 2 ? Double.NaN : x).withConstraints(instance(trial.point()) - x);
        }));
        assertThat(result.point().real("x")).isBetween(6.0, 6.05);
        assertThat(result.training().orElseThrow().failuresAfter()).isZero();
    }

    @Test
    void aGainOverAStartThatAlwaysFailsIsDoubted() {
        TrainingResult result = tune(line().minimize(run -> run.real("x") > 8.5 ? Double.NaN : square(run)));
        assertThat(result.point().real("x")).isCloseTo(3, within(0.05));
        assertThat(result.warnings()).anyMatch(warning -> warning.startsWith("The start fails on every"));
    }

    @Test
    void aLossOnValidationIsAWarning() {
        TrainingResult result = tune(line().validation(List.of("9")).minimize(this::square));
        assertThat(result.validation().orElseThrow().share()).isNegative();
        assertThat(result.warnings()).singleElement().asString().contains("worse on the validation instances");
        assertThatThrownBy(() -> line().validation(List.of("6")).minimize(this::square))
                .hasMessageContaining("'6' is both");
    }

    @Test
    void negativeCostsAndScoresAreAddedUpInFull() {
        Tuning dips =
                line().minimize(run -> instance(run) == 6 ? 1 + 40 * (run.real("x") - 9) : 100 - 10 * run.real("x"));
        assertThat(tune(dips).point().real("x")).isZero();
        TrainingResult scored = tune(line().build(Sense.MAXIMIZE, trial -> Outcome.of(50 - square(trial.point()))));
        assertThat(scored.training().orElseThrow().after()).isCloseTo(45.5, within(0.01));
        assertThat(scored.training().orElseThrow().share()).isPositive();
    }

    @Test
    void timeIsMeasuredAndHangingRunsAreEnded() {
        TrainingResult result = tune(Tuning.builder()
                .add(Variable.categorical("way", "slow", "hangs", "quick"))
                .instances(List.of("a"))
                .timeout(Duration.ofSeconds(30))
                .minimizeTime(trial -> {
                    Thread.sleep(Map.of("slow", 400, "hangs", 3_600_000, "quick", 0)
                            .get(trial.point().choice("way")));
                    return Outcome.of(0);
                }));
        assertThat(result.point().choice("way")).isEqualTo("quick");
        assertThat(result.training().orElseThrow().before()).isGreaterThanOrEqualTo(0.4);
    }

    @Test
    void aSurrogateSparesTheCostlyInstances() {
        Objective cost = run -> instance(run) == 6 ? square(run) / 100 : 1 + Math.pow(run.real("x") - 2, 2);
        Trainer few = Trainer.builder().trials(12).build();
        double plain = few.tune(line().minimize(cost)).training().orElseThrow().after();
        assertThat(few.tune(line().surrogate(List.of("1")).minimize(cost))
                        .training()
                        .orElseThrow()
                        .after())
                .isLessThan(plain);
    }

    @Test
    void resumesWithoutRepeatingARun() {
        TrainingResult unbroken = tune(line().minimize(this::square));
        int needed = calls.getAndSet(0);
        Thread caller = Thread.currentThread();
        Trainer.Builder trainer = Trainer.builder().journal(folder.resolve("runs.jsonl"));
        TrainingResult cut = trainer.listener(new TrainingListener() {
                    @Override
                    public void tried(int trials, double gain) {
                        if (trials == 6) {
                            caller.interrupt();
                        }
                    }
                })
                .build()
                .tune(line().minimize(this::square));
        assertThat(Thread.interrupted()).isTrue();
        assertThat(cut.stopReason()).isEqualTo(StopReason.INTERRUPTED);
        assertThat(cut.point().real("x")).isLessThan(9);

        Trainer resumer = trainer.listener(new TrainingListener() {}).build();
        assertThat(resumer.tune(line().minimize(this::square)).point()).isEqualTo(unbroken.point());
        assertThat(calls.getAndSet(0)).isEqualTo(needed);
        resumer.tune(line().minimize(this::square));
        assertThat(calls).hasValue(0);
        assertThatThrownBy(() -> resumer.tune(line().name("other").minimize(this::square)))
                .isInstanceOf(BadInputException.class);
    }
}
