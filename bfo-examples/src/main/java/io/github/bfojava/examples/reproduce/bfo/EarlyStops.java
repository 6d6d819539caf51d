package io.github.bfojava.examples.reproduce.bfo;

import io.github.bfojava.api.internal.text.Words;
import io.github.bfojava.examples.reproduce.bfo.ProblemClass.Setting;
import io.github.bfojava.examples.reproduce.lab.Figures;
import io.github.bfojava.examples.reproduce.lab.Lab;
import io.github.bfojava.examples.reproduce.lab.Report;
import io.github.bfojava.examples.reproduce.lab.Spread;
import io.github.bfojava.training.Trainer;
import io.github.bfojava.training.Training;
import java.util.List;
import java.util.function.Supplier;

/** What training saves by giving up a trial that cannot win (section 2.4), on the VBEAM classes with x3 = 1. */
final class EarlyStops {
    private static final Setting AVERAGE = Setting.average(0.01);
    private static final Setting ROBUST = Setting.robust(0.01, 0.1);

    private final List<Supplier<Figures>> classes;

    EarlyStops(Lab lab) {
        classes = ProblemClass.ALL.stream()
                .filter(problems -> problems.isBeam() && problems.parameter() == 1)
                .map(problems -> lab.plan("Early stops on " + problems, 10, _ -> measure(problems)))
                .toList();
    }

    void describe(Report report) {
        report.claim("Early stops save AO 10% of a trial, with four classes for seeds.", "10%")
                .bySeed(
                        Spread.of(classes, figures -> 1 - 1 / ratio(figures.get(), AVERAGE)),
                        Report::percentDown,
                        saved -> saved >= 0.1 - Report.ROUNDING);
        report.claim("They make a trial of RO ten times cheaper, on the same classes.", "a factor of 10")
                .bySeed(
                        Spread.of(classes, figures -> ratio(figures.get(), ROBUST)),
                        Words::tenths,
                        ratio -> ratio >= 9.5);
    }

    private static double ratio(Figures figures, Setting setting) {
        return figures.get(setting + " false") / figures.get(setting + " true");
    }

    /** The evaluations of a trial, with and without early stops. */
    private static Figures measure(ProblemClass problems) {
        Training training =
                ProblemClass.TUNING.training(problems.instances("training")).build();
        SharedRuns runs = new SharedRuns();
        Figures figures = new Figures();
        for (Setting setting : List.of(AVERAGE, ROBUST)) {
            for (boolean stops : List.of(false, true)) {
                Trainer trainer =
                        setting.trainer().evaluator(runs).earlyStops(stops).build();
                int trials = trainer.train(training).trials();
                figures.put(setting + " " + stops, runs.takeEvaluations() / trials);
            }
        }
        return figures;
    }
}
