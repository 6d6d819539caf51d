package io.github.bfojava.examples.reproduce.profiletraining;

import io.github.bfojava.api.Problem;
import io.github.bfojava.examples.reproduce.lab.Figures;
import io.github.bfojava.examples.reproduce.lab.Lab;
import io.github.bfojava.examples.reproduce.lab.SelfTuning;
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
                            .mapToObj(seed -> plan(aim, seed, Training.Cost.EVALUATIONS))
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
        return plan(aim, 0, Training.Cost.CHARGED);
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

    private int searches(Aim aim) {
        return lab.full() && aim != Aim.ROBUST ? 3 : 1;
    }

    private int trials(Aim aim) {
        return lab.full() || aim.hasWindow() ? TRIALS : aim == Aim.ROBUST ? 3 : 30;
    }

    private Supplier<Figures> plan(Aim aim, int seed, Training.Cost cost) {
        int trials = trials(aim);
        double trial = switch (aim) {
            case AVERAGE -> SECONDS_TO_THE_END / 2;
            case ROBUST -> 2 * SECONDS_TO_THE_END;
            default -> SECONDS_TO_THE_CUT_OFFS;
        };
        String name = aim.label + (cost == Training.Cost.CHARGED ? " charged" : "") + ", " + trials + " trials";
        return lab.plan(name + ", seed " + seed, trials * trial, job -> {
            Training training =
                    NOTE.training(problems).cost(cost).accuracy(ACCURACY).build();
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
