package io.github.bfojava.examples.reproduce.bfo;

import io.github.bfojava.api.Problem;
import io.github.bfojava.engine.Solver;
import io.github.bfojava.examples.reproduce.lab.Figures;
import io.github.bfojava.examples.reproduce.lab.Job;
import io.github.bfojava.examples.reproduce.lab.Lab;
import io.github.bfojava.examples.reproduce.lab.SelfTuning;
import io.github.bfojava.training.Strategy;
import io.github.bfojava.training.Trainer;
import io.github.bfojava.training.Training;
import io.github.bfojava.training.TrainingResult;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * A class of VBEAM or RCUBIC problems, and its trainings.
 *
 * @param name gives x3 or μ, and σ
 * @param published the gains of AO and of RO, on the training and the validation instances
 */
record ProblemClass(String family, String name, List<String> published) {
    /** The paper does not say where training starts, so it starts as in the authors' code: with their defaults. */
    static final SelfTuning TUNING = new SelfTuning(BfoPaper.RELEASE, 1e-4, 5000);

    static final List<Double> ACCURACIES = List.of(0.1, 0.01, 0.001);
    static final List<ProblemClass> ALL = Lab.rows(ProblemClass.class, "gains.csv").stream()
            .map(row -> new ProblemClass(row.get(0), row.get(1), row.subList(2, row.size())))
            .toList();

    private static final int SEEDS = 4;

    /** An entry of Tables 5 to 8, by its accuracies ε1 and ε2. */
    record Setting(Strategy strategy, double outer, double inner) {
        static final List<Setting> ALL = ACCURACIES.stream()
                .flatMap(outer -> Stream.concat(
                        Stream.of(average(outer)), ACCURACIES.stream().map(inner -> robust(outer, inner))))
                .toList();

        static Setting average(double outer) {
            return new Setting(Strategy.AVERAGE, outer, ACCURACIES.getFirst());
        }

        static Setting robust(double outer, double inner) {
            return new Setting(Strategy.ROBUST, outer, inner);
        }

        Trainer.Builder trainer() {
            return TUNING.trainer(strategy, BfoPaper.TRIALS).tolerance(outer).innerTolerance(inner);
        }

        @Override
        public String toString() {
            return strategy == Strategy.ROBUST ? "RO " + outer + ", " + inner : "AO " + outer;
        }
    }

    boolean isBeam() {
        return family.equals("vbeam");
    }

    double parameter() {
        return Double.parseDouble(name.replaceAll("^\\D+|-s.*", ""));
    }

    double deviation() {
        return Double.parseDouble(name.replaceAll(".*-s", ""));
    }

    /** For each setting: its gain, the evaluations that it took, and those that it saves. */
    Figures train(Job job) {
        List<Problem> learned = instances("training");
        List<Problem> validation = instances("validation");
        Training training = TUNING.training(learned).build();
        List<Double> before = TUNING.bySeed(TUNING.start(), learned, SEEDS);
        double validationBefore = TUNING.evaluations(TUNING.start(), validation, 0);
        SharedRuns runs = new SharedRuns();
        Figures figures = new Figures();
        for (Setting setting : Setting.ALL) {
            TrainingResult result = setting.trainer().evaluator(runs).build().train(training);
            Solver trained = training.solver(result.point());
            List<Double> saved = SelfTuning.savings(before, TUNING.bySeed(trained, learned, SEEDS));
            figures.put(setting + " gain", result.training().orElseThrow().share())
                    .put(setting + " cost", runs.takeEvaluations())
                    .put(setting + " own", saved.getFirst())
                    .put(setting + " fresh", SelfTuning.fresh(saved).mean())
                    .put(setting + " validation", 1 - TUNING.evaluations(trained, validation, 0) / validationBefore);
            job.reached((Setting.ALL.indexOf(setting) + 1.0) / Setting.ALL.size());
        }
        return figures;
    }

    /** What AO saves on the validation instances if it starts from p0. */
    Figures trainFromP0() {
        SelfTuning tuning = new SelfTuning(BfoPaper.ON_CUTEST.start(), TUNING.tolerance(), TUNING.runBudget());
        Training training = tuning.training(instances("training"))
                .validation(instances("validation"))
                .build();
        TrainingResult result = Setting.average(0.01).trainer().build().train(training);
        return new Figures().put("validation", result.validation().orElseThrow().share());
    }

    List<Problem> instances(String part) {
        List<Problem> listed = Lab.suite(family + "/" + part + "/" + name);
        return isBeam() || deviation() < 1
                ? listed
                : listed.stream().map(this::asDrawn).toList();
    }

    /** The suite draws again where a cubic is unbounded below, as one in six is at σ = 1. The paper does not. */
    private Problem asDrawn(Problem listed) {
        double[] factors = new SplittableRandom(listed.name().hashCode())
                .longs(5)
                .mapToDouble(seed -> 1 + deviation() * new Random(seed).nextGaussian())
                .toArray();
        double slope = parameter();
        return Problem.builder().name(listed.name()).addAll(listed.variables()).minimize(x -> {
            double value = 0;
            double squares = 0;
            for (int i = 0; i < x.size(); i++) {
                value -= (slope * factors[i] + (i + 1) * x.get(i)) * x.get(i);
                squares += x.get(i) * x.get(i);
            }
            return value + 10 * factors[4] * squares * Math.sqrt(squares);
        });
    }

    @Override
    public String toString() {
        return family + " " + name;
    }
}
