package io.github.bfojava.examples.reproduce.profiletraining;

import io.github.bfojava.api.Problem;
import io.github.bfojava.examples.reproduce.lab.Figures;
import io.github.bfojava.examples.reproduce.lab.Lab;
import io.github.bfojava.examples.reproduce.lab.SelfTuning;
import io.github.bfojava.examples.reproduce.lab.Spread;
import io.github.bfojava.profiles.Trace;
import io.github.bfojava.training.Gain;
import io.github.bfojava.training.Trainer;
import io.github.bfojava.training.Training;
import io.github.bfojava.training.TrainingResult;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The jobs that train, and those that run given parameters with several seeds. */
final class Trainings {
    /** The note's "sufficient decrease relative to the current grid meshsize" is that of release 2.0. */
    static final SelfTuning NOTE = new SelfTuning(SelfTuning.Q0.with("rules", "2.0"), 1e-12, 10_000);

    static final double ACCURACY = 1e-4;

    /** About the time of all 55 runs to the end, and of those to their cut-offs. */
    static final double SECONDS_TO_THE_END = 0.6;

    private static final double SECONDS_TO_THE_CUT_OFFS = 0.1;
    private static final int TRIALS = 200;

    final List<Problem> problems = Lab.suite("cutest");
    final int seeds;
    private final Lab lab;
    private final Map<Aim, List<Supplier<Figures>>> searches = new EnumMap<>(Aim.class);

    Trainings(Lab lab) {
        this.lab = lab;
        seeds = lab.full() ? 10 : 3;
        for (Aim aim : Aim.values()) {
            searches.put(
                    aim,
                    IntStream.range(0, searches(aim))
                            .mapToObj(seed -> plan(aim, seed, Training.Cost.EVALUATIONS, problems))
                            .toList());
        }
    }

    String size() {
        return (lab.full() ? "the note's, with " : "reduced to ") + "at most " + trials(Aim.AVERAGE)
                + " trials for qA, " + trials(Aim.ROBUST) + " for qR and " + TRIALS + " for a profile. Searches: "
                + searches(Aim.ROBUST) + " for qR, else " + searches(Aim.DATA) + ". Seeds of the solver: " + seeds
                + ".";
    }

    /** For each seed of the search, the parameters, their gain, and the trials. */
    List<Figures> of(Aim aim) {
        return Objects.requireNonNull(searches.get(aim)).stream()
                .map(Supplier::get)
                .toList();
    }

    /** A search with our default cost, under which a lower value that is found moves a profile's cut-off. */
    Supplier<Figures> withMovingCutOffs(Aim aim) {
        return plan(aim, 0, Training.Cost.CHARGED, problems);
    }

    /** The gain of each search on a part of the problems. */
    Spread gainsOn(List<Problem> part, Aim aim) {
        return Spread.of(
                IntStream.range(0, searches(aim))
                        .mapToObj(seed -> plan(aim, seed, Training.Cost.EVALUATIONS, part))
                        .toList(),
                search -> search.get().get("gain"));
    }

    /** For each seed but that of the training, the problems on which q0 misses its own cut-off. */
    List<List<Problem>> missedByQ0() {
        Figures missed = lab.plan("misses of q0, " + seeds + " seeds", seeds * SECONDS_TO_THE_END, _ -> findMisses())
                .get();
        return IntStream.range(1, seeds)
                .mapToObj(seed -> missed.list("seed " + seed).stream()
                        .map(position -> problems.get(position.intValue()))
                        .toList())
                .toList();
    }

    /** The evaluations of some parameters with each seed. */
    Supplier<Figures> evaluations(List<Double> parameters) {
        return lab.plan(
                "evaluations of " + parameters + ", " + seeds + " seeds",
                seeds * SECONDS_TO_THE_END,
                _ -> new Figures().put("by seed", NOTE.bySeed(NOTE.with(parameters), problems, seeds)));
    }

    List<Double> q0() {
        return SelfTuning.values(NOTE.start(), problems.getFirst());
    }

    private Figures findMisses() {
        List<Double> cutOffs = tracesOfQ0(0).stream()
                .map(trace -> cutOff(trace.value(0), trace.lowestWithin(NOTE.runBudget())))
                .toList();
        Figures missed = new Figures();
        for (int seed = 1; seed < seeds; seed++) {
            List<Trace> traces = tracesOfQ0(seed);
            missed.put(
                    "seed " + seed,
                    IntStream.range(0, problems.size())
                            .filter(i -> traces.get(i).lowestWithin(NOTE.runBudget()) > cutOffs.get(i))
                            .mapToObj(i -> (double) i)
                            .toList());
        }
        return missed;
    }

    /** Equation 6. */
    private static double cutOff(double first, double lowest) {
        return lowest + ACCURACY * (first - lowest);
    }

    private List<Trace> tracesOfQ0(int seed) {
        return Lab.traces(
                problems, Map.of("q0", Lab.contender(NOTE.start(), NOTE.tolerance(), seed)), NOTE.runBudget());
    }

    private int searches(Aim aim) {
        return lab.full() && aim != Aim.ROBUST ? 3 : 1;
    }

    private int trials(Aim aim) {
        return lab.full() || aim.hasWindow() ? TRIALS : aim == Aim.ROBUST ? 3 : 30;
    }

    private Supplier<Figures> plan(Aim aim, int seed, Training.Cost cost, List<Problem> learned) {
        int trials = trials(aim);
        double trial = switch (aim) {
            case AVERAGE -> SECONDS_TO_THE_END / 2;
            case ROBUST -> 2 * SECONDS_TO_THE_END;
            default -> SECONDS_TO_THE_CUT_OFFS;
        };
        String name = aim.label + (cost == Training.Cost.CHARGED ? " charged" : "") + ", " + trials + " trials";
        String part = learned.size() < problems.size() ? " on " + learned.size() + " problems" : "";
        return lab.plan(name + part + ", seed " + seed, trials * trial, job -> {
            Training training =
                    NOTE.training(learned).cost(cost).accuracy(ACCURACY).build();
            Trainer.Builder trainer = NOTE.trainer(aim.strategy, trials).seed(seed);
            TrainingResult result = job.follow(aim.hasWindow() ? trainer.window(aim.from, aim.to) : trainer)
                    .train(training);
            Gain gain = result.training().orElseThrow();
            return new Figures()
                    .put("parameters", SelfTuning.values(training.solver(result.point()), problems.getFirst()))
                    .put("before", gain.before())
                    .put("gain", gain.share())
                    .put("trials", result.trials());
        });
    }
}
