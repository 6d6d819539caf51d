package io.github.bfojava.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Rule;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.StopReason;
import io.github.bfojava.api.Variable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class RacingTest {
    @TempDir
    Path folder;

    private final List<Point> ran = new CopyOnWriteArrayList<>();

    private static List<String> numbers(int from, int to) {
        return IntStream.range(from, to).mapToObj(Integer::toString).toList();
    }

    private static Trainer.Builder race(int runs) {
        return Trainer.builder().strategy(Strategy.RACE).runs(runs);
    }

    private static Tuning.Builder line() {
        return Tuning.builder().add(Variable.real("x", 0, 10).withStart(9)).instances(numbers(0, 10));
    }

    private static double square(double x) {
        return x * x;
    }

    private static int instance(Point run) {
        return Integer.parseInt(run.choice("instance"));
    }

    /** The best is x = 3 with the deep mode at a depth of 4. The mode gains 6, and x gains 3.6. */
    private Tuning noisy() {
        return line().add(Variable.categorical("mode", "plain", "deep"))
                .add(Variable.integer("depth", 1, 9).when("mode", "deep"))
                .validation(numbers(10, 30))
                .seeded(true)
                .minimize(run -> {
                    ran.add(run);
                    double noise = new SplittableRandom(run.toString().hashCode()).nextGaussian(0, 0.2);
                    double mode = run.isActive("depth") ? Math.abs(run.integer("depth") - 4) : 6;
                    return 10 + square(run.real("x") - 3) / 10 + mode + noise;
                });
    }

    @Test
    void findsTheOptimumAndSaysWhatBroughtTheGain() throws IOException {
        TrainingResult result = race(200).build().tune(noisy());

        assertThat(result.point().real("x")).isCloseTo(3, within(1.0));
        assertThat(result.point().integer("depth")).isEqualTo(4);
        Gain gain = result.validation().orElseThrow();
        assertThat(gain.margin().orElseThrow()).isBetween(0.002, 0.02);
        assertThat(gain.share()).isCloseTo(9.6 / 19.6, within(0.02));
        assertThat(result.changes().keySet()).containsExactly("mode", "x");
        assertThat(result.changes().get("mode")).isCloseTo(6 / 9.6, within(0.15));
        assertThat(result.finalists())
                .hasSize(5)
                .first()
                .extracting(Finalist::point)
                .isEqualTo(result.point());

        result.writeReport(folder.resolve("race.html"));
        assertThat(Files.readString(folder.resolve("race.html")))
                .contains("What brought the gain", "The best settings", "95% interval");
    }

    @Test
    void mostCandidatesRunFewOfTheLeadersCases() {
        TrainingResult result = race(200).build().tune(noisy());

        Map<String, List<String>> cases = ran.stream()
                .filter(run -> instance(run) < 10)
                .collect(Collectors.groupingBy(
                        run -> run.toString().replaceAll(", instance.*", ""),
                        Collectors.mapping(run -> instance(run) + "/" + run.integer("seed"), Collectors.toList())));
        List<String> ofWinner = cases.get(result.point().toString());
        assertThat(ofWinner).hasSizeGreaterThan(10).doesNotHaveDuplicates();
        assertThat(cases.values()).allMatch(ofWinner::containsAll);
        assertThat(cases.values().stream().filter(each -> each.size() <= 2).count())
                .isGreaterThan(cases.size() / 2);
    }

    /** The plain mean is least near 8, where the one large instance is best served. */
    @Test
    void aLargeInstanceDoesNotDrownTheOthers() {
        Tuning tuning = line().minimize(run ->
                instance(run) == 0 ? 1000 * (20 + square(run.real("x") - 8)) : 20 + square(run.real("x") - 2));
        assertThat(race(200).build().tune(tuning).point().real("x")).isBetween(1.8, 2.8);
    }

    @Test
    void maximizesValuesOfEitherSignAndAvoidsFailures() {
        Tuning tuning = line().build(Sense.MAXIMIZE, trial -> {
            double x = trial.point().real("x");
            return x > 6 ? Outcome.failed("too far") : Outcome.of(instance(trial.point()) - 4 - square(x - 5));
        });
        assertThat(race(150).build().tune(tuning).point().real("x")).isCloseTo(5, within(0.3));
    }

    @Test
    void aBrokenProgramDoesNotUseUpTheBudget() {
        TrainingResult result = race(100_000).build().tune(line().minimize(_ -> Double.NaN));
        assertThat(result.stopReason()).isEqualTo(StopReason.FAILED);
        assertThat(result.runs()).isLessThan(400);
    }

    @Test
    void aFewChoicesAreSettledExactly() {
        Tuning tuning = Tuning.builder()
                .add(Variable.integer("n", 1, 6))
                .instances(numbers(0, 8))
                .minimize(run -> 50 + square(run.integer("n") - 5) + instance(run));
        TrainingResult result = race(1000).build().tune(tuning);
        assertThat(result.point().integer("n")).isEqualTo(5);
        assertThat(result.stopReason()).isEqualTo(StopReason.CONVERGED);
    }

    @Test
    void runsThatCannotWinAreCapped() {
        double[] spent = new double[2];
        for (int caps = 0; caps < 2; caps++) {
            int which = caps;
            Tuning tuning = line().build(Sense.MINIMIZE, trial -> {
                double time = (1 + instance(trial.point()))
                        * Math.exp(Math.abs(trial.point().real("x") - 3));
                double cap = trial.cutoff().orElse(time);
                spent[which] += trial.point().real("x") == 9 ? 0 : Math.min(time, cap);
                return time > cap ? Outcome.cutOff(cap) : Outcome.of(time);
            });
            assertThat(race(120)
                            .earlyStops(caps == 1)
                            .build()
                            .tune(tuning)
                            .point()
                            .real("x"))
                    .isCloseTo(3, within(0.2));
        }
        assertThat(spent[1]).isLessThan(spent[0] / 2);
    }

    @Test
    void aRunThatHangsKeepsNoOtherWorkerWaiting() {
        CountDownLatch others = new CountDownLatch(40);
        AtomicBoolean isFirst = new AtomicBoolean(true);
        Tuning tuning = line().seeded(true).build(Sense.MINIMIZE, trial -> {
            if (trial.point().real("x") != 9 && isFirst.getAndSet(false)) {
                others.await();
            }
            others.countDown();
            return Outcome.of(1 + square(trial.point().real("x") - 3));
        });
        assertThat(race(60).workers(2).build().tune(tuning).runs()).isEqualTo(60);
    }

    @Test
    void aJournalResumesWhereTheRaceWas() {
        TrainingResult whole = race(80).build().tune(noisy());
        List<Point> expected = List.copyOf(ran);
        ran.clear();

        Trainer.Builder trainer = race(80).journal(folder.resolve("runs.jsonl"));
        TrainingResult cut = trainer.listener(new TrainingListener() {
                    @Override
                    public void ran(Point parameters, String instance, Outcome outcome) {
                        if (ran.size() == 50) {
                            Thread.currentThread().interrupt();
                        }
                    }
                })
                .build()
                .tune(noisy());
        assertThat(Thread.interrupted()).isTrue();
        assertThat(cut.stopReason()).isEqualTo(StopReason.INTERRUPTED);
        assertThat(trainer.build().tune(noisy())).hasToString(whole.toString());
        assertThat(ran).isEqualTo(expected);
    }

    @Test
    void aFinishedRaceOfSeveralWorkersGivesItsResultAgain() {
        Trainer trainer =
                race(80).workers(4).journal(folder.resolve("runs.jsonl")).build();
        TrainingResult first = trainer.tune(noisy());
        ran.clear();
        assertThat(trainer.tune(noisy())).hasToString(first.toString());
        assertThat(ran).isEmpty();
    }

    @Property(tries = 16, seed = "24")
    void noRunIsBeyondTheBudgetRepeatedOrAgainstARule(
            @ForAll @IntRange(min = 1, max = 60) int runs,
            @ForAll @IntRange(min = 1, max = 5) int workers,
            @ForAll boolean seeded,
            @ForAll boolean races) {
        List<Point> made = new CopyOnWriteArrayList<>();
        Tuning tuning = line().add(Variable.real("y", 0, 10))
                .add(Rule.linear("sum", Map.of("x", 1, "y", 1)).equalTo(10, 1e-6))
                .seeded(seeded)
                .minimize(run -> {
                    made.add(run);
                    return square(run.real("x") - 3);
                });
        int budget = races ? runs : 30 + runs;
        race(budget)
                .strategy(races ? Strategy.RACE : Strategy.AVERAGE)
                .workers(workers)
                .seed(runs)
                .build()
                .tune(tuning);
        assertThat(made)
                .hasSizeBetween(races ? budget : 10, budget)
                .allMatch(run -> Math.abs(run.real("x") + run.real("y") - 10) <= 1e-6);
        if (races) {
            assertThat(made).doesNotHaveDuplicates();
        }
    }

    @Test
    void theIntervalHoldsTheTrueGainNineteenTimesInTwenty() {
        assertThat(Confidence.student(5)).isCloseTo(2.571, within(0.005));
        assertThat(Confidence.student(30)).isCloseTo(2.042, within(0.001));
        SplittableRandom random = new SplittableRandom(1);
        List<Boolean> holds = new ArrayList<>();
        for (int k = 0; k < 2000; k++) {
            double[] before = random.doubles(8, 10, 20).toArray();
            double[] after = IntStream.range(0, 8)
                    .mapToDouble(i -> 0.7 * before[i] + random.nextGaussian())
                    .toArray();
            double gain = 1
                    - IntStream.range(0, 8).mapToDouble(i -> after[i]).sum()
                            / IntStream.range(0, 8).mapToDouble(i -> before[i]).sum();
            holds.add(Math.abs(gain - 0.3) <= Confidence.margin(before, after));
        }
        assertThat(holds.stream().filter(each -> each).count()).isBetween(1870L, 1930L);
    }
}
