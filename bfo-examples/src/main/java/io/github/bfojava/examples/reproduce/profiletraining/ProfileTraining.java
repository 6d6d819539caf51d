package io.github.bfojava.examples.reproduce.profiletraining;

import static io.github.bfojava.examples.reproduce.lab.Report.each;
import static io.github.bfojava.examples.reproduce.lab.Report.percent;
import static io.github.bfojava.examples.reproduce.lab.Report.percentDown;
import static io.github.bfojava.examples.reproduce.lab.Report.row;

import com.google.common.collect.Maps;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.internal.text.Words;
import io.github.bfojava.engine.Optimizer;
import io.github.bfojava.engine.Solver;
import io.github.bfojava.examples.reproduce.lab.CostTables;
import io.github.bfojava.examples.reproduce.lab.Experiment;
import io.github.bfojava.examples.reproduce.lab.Lab;
import io.github.bfojava.examples.reproduce.lab.Report;
import io.github.bfojava.examples.reproduce.lab.SelfTuning;
import io.github.bfojava.profiles.Comparison;
import io.github.bfojava.profiles.Contender;
import io.github.bfojava.profiles.CostTable;
import io.github.bfojava.report.internal.page.Table;
import io.github.bfojava.training.Strategy;
import io.github.bfojava.training.Trainer;
import io.github.bfojava.training.Training;
import io.github.bfojava.training.TrainingResult;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Section 4 of the note. */
public final class ProfileTraining implements Experiment {
    private static final int TRIALS = 200;
    private static final String EARLY = "qD [0, 300]";
    private static final String LATE = "qD [1500, 2000]";
    private static final String FEW_PROBLEMS =
            "A search is local and short, and which parameters solve one or two more problems is partly luck. One"
                    + " problem is up to 1.8 points of a profile.";

    /** A strategy with its row of Table 4. */
    private record Published(String name, Strategy strategy, double gain, List<Double> parameters) {
        Solver solver() {
            Solver solver = SelfTuning.Q0;
            for (int i = 0; i < parameters.size(); i++) {
                solver = solver.with(SelfTuning.PARAMETERS.get(i), parameters.get(i));
            }
            return solver;
        }
    }

    private static final List<Published> TABLE = List.of(
            new Published("qA", Strategy.AVERAGE, 0.17, List.of(1.2, 1.0 / 3, 9.7, 0.25, 1e-4, 10.0)),
            new Published("qR", Strategy.ROBUST, 0.07, List.of(2.0, 0.25, 8.5, 0.25, 1e-4, 10.0)),
            new Published("qP", Strategy.PERFORMANCE_PROFILE, 0.01, List.of(1.5, 1.0 / 3, 5.9, 1.0, 1e-4, 11.0)),
            new Published("qD", Strategy.DATA_PROFILE, 0.07, List.of(1.6, 0.32, 4.8, 0.25, 1e-4, 11.0)));

    @Override
    public String name() {
        return "profile-training";
    }

    @Override
    public String paper() {
        return "Porcelli and Toint (2017), A note on using performance and data profiles for training algorithms";
    }

    @Override
    public void run(Lab lab, Report report) {
        List<Problem> problems = lab.suite("cutest");
        describe(lab, report);
        Training training = SelfTuning.fromQ0(problems)
                .parameters(SelfTuning.PARAMETERS.toArray(String[]::new))
                .build();
        Map<String, Solver> solvers = new LinkedHashMap<>(Map.of("q0", SelfTuning.Q0));
        Table table = new Table(row("Strategy", SelfTuning.PARAMETERS, "Gain", "Evaluations saved here"));
        table.add(row("q0", SelfTuning.values(SelfTuning.Q0, problems.get(0)), "–", "–"));
        ToDoubleFunction<Solver> saved =
                SelfTuning.unchargedGain(Optimizer.builder().tolerance(SelfTuning.TOLERANCE), SelfTuning.Q0, problems);
        for (Published published : TABLE) {
            TrainingResult result = SelfTuning.train(
                    lab,
                    published.strategy().toString(),
                    Trainer.builder().strategy(published.strategy()),
                    SelfTuning.trials(lab, published.strategy(), TRIALS),
                    training);
            Solver trained = training.solver(result.point());
            double gain = result.training().orElseThrow().share();
            solvers.put(published.name(), trained);
            table.add(row(
                    published.name() + ", " + published.strategy(),
                    SelfTuning.values(trained, problems.get(0)),
                    percentDown(gain),
                    percent(saved.applyAsDouble(trained))));
            table.add(row(
                    "    in the paper",
                    published.parameters(),
                    percent(published.gain()),
                    percent(saved.applyAsDouble(published.solver()))));
            report.claim(
                    "The strategy " + published.strategy() + " gains at least as much as in the paper.",
                    percent(published.gain()),
                    percentDown(gain),
                    gain >= published.gain(),
                    published.strategy() == Strategy.AVERAGE ? SelfTuning.CHARGED : FEW_PROBLEMS);
        }
        report.section(
                "The four strategies (Table 4)",
                "The trained parameters, each above the paper's. The last column is for our bfo with either, in runs"
                        + " to the end and without charges. A robust gain is in the worst case, with its charges, so"
                        + " it may be far higher.");
        report.table(table);
        for (String name : List.of(EARLY, LATE)) {
            Trainer.Builder trainer = Trainer.builder().strategy(Strategy.DATA_PROFILE);
            trainer.window(name.equals(EARLY) ? 0 : 1500, name.equals(EARLY) ? 300 : 2000);
            solvers.put(
                    name,
                    training.solver(SelfTuning.train(lab, name, trainer, TRIALS, training)
                            .point()));
        }
        profiles(lab, report, problems, solvers);
    }

    private static void describe(Lab lab, Report report) {
        report.section(
                "Method",
                "Six parameters of bfo are trained from q0 on the 55 CUTEst problems, with up to "
                        + TRIALS + " trials (" + SelfTuning.trials(lab, Strategy.AVERAGE, TRIALS) + " for average, "
                        + SelfTuning.trials(lab, Strategy.ROBUST, TRIALS) + " for robust),"
                        + " a tolerance of 1e-12 and 10000 evaluations for each run. Each gain is in its"
                        + " strategy's own measure, on the problems trained on, as in the paper. Unlike the"
                        + " paper, we charge a run that ends at a worse value. The profiles are of new runs, at"
                        + " an accuracy of 1e-4 from the best value of any of them.");
    }

    private static void profiles(Lab lab, Report report, List<Problem> problems, Map<String, Solver> solvers) {
        Map<String, Contender> contenders =
                Maps.transformValues(solvers, solver -> Lab.contender(solver, SelfTuning.TOLERANCE));
        CostTable costs = Comparison.builder()
                .add(lab.traces("runs for the profiles", problems, contenders, SelfTuning.RUN_BUDGET))
                .gradients(SelfTuning.RUN_BUDGET)
                .build()
                .costs(SelfTuning.ACCURACY);
        strategies(report, only(costs, "q0", "qA", "qR", "qP", "qD"));
        windows(report, only(costs, "q0", "qD", EARLY, LATE));
    }

    private static void strategies(Report report, CostTable costs) {
        report.section(
                "Their profiles (Figures 1 and 2)",
                "All strategies together, and each of the two new ones against q0.");
        CostTable pair = only(costs, "q0", "qP");
        report.plots(List.of(
                report.draw().performance("Performance profiles", costs, 20),
                report.draw().data("Data profiles", costs, 0, 2000),
                report.draw().performance("qP against q0", pair, 20),
                report.draw().data("qD against q0", only(costs, "q0", "qD"), 0, 2000)));
        highest(
                report,
                "qP has the highest performance profile on [1, 20].",
                "qP",
                costs,
                solver -> costs.performanceProfile(solver).area(1, 20) / 19);
        highest(report, "qD has the highest data profile on [0, 2000].", "qD", costs, height(costs, 0, 2000));
        highest(
                report,
                "Against q0 alone, qP has the higher performance profile.",
                "qP",
                pair,
                solver -> pair.performanceProfile(solver).area(1, 20) / 19);
        highest(
                report,
                "Against q0 alone, qD has the higher data profile.",
                "qD",
                only(costs, "q0", "qD"),
                height(costs, 0, 2000));
    }

    private static void windows(Report report, CostTable costs) {
        report.section(
                "The effect of the window (Figures 3 and 4)",
                "Training for the data profile on [0, 2000], which is qD, and on two parts of that.");
        report.plots(List.of(
                report.draw().data("Small budgets", costs, 0, 300),
                report.draw().data("Large budgets", costs, 1500, 2000)));
        highest(
                report,
                "On [0, 300], training for that window beats q0 and qD.",
                EARLY,
                only(costs, "q0", "qD", EARLY),
                height(costs, 0, 300));
        ToDoubleFunction<String> late = height(costs, 1500, 2000);
        report.claim(
                "On [1500, 2000], training for that window does no better than qD.",
                "yes",
                heights(List.of("q0", "qD", LATE), late),
                late.applyAsDouble(LATE) <= late.applyAsDouble("qD"),
                FEW_PROBLEMS);
    }

    private static void highest(
            Report report, String statement, String winner, CostTable costs, ToDoubleFunction<String> height) {
        boolean held = costs.solvers().stream()
                .allMatch(other -> other.equals(winner) || height.applyAsDouble(winner) > height.applyAsDouble(other));
        report.claim(statement, "yes", heights(costs.solvers(), height), held, FEW_PROBLEMS);
    }

    private static String heights(List<String> solvers, ToDoubleFunction<String> height) {
        return "mean heights: "
                + each(solvers, solver -> solver + " " + Words.tenths(100 * height.applyAsDouble(solver)) + "%");
    }

    private static ToDoubleFunction<String> height(CostTable costs, double from, double to) {
        return solver -> costs.dataProfile(solver).area(from, to) / (to - from);
    }

    private static CostTable only(CostTable costs, String... solvers) {
        return CostTables.part(costs, List.of(solvers), Double.POSITIVE_INFINITY);
    }
}
