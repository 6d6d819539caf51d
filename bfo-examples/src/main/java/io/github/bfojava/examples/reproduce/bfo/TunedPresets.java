package io.github.bfojava.examples.reproduce.bfo;

import static io.github.bfojava.examples.reproduce.bfo.Families.PARAMETERS;
import static io.github.bfojava.examples.reproduce.bfo.Families.START;
import static io.github.bfojava.examples.reproduce.bfo.Families.TRIALS;
import static io.github.bfojava.examples.reproduce.lab.Report.each;
import static io.github.bfojava.examples.reproduce.lab.Report.percent;
import static io.github.bfojava.examples.reproduce.lab.Report.row;

import com.google.common.collect.ImmutableMap;
import io.github.bfojava.api.Problem;
import io.github.bfojava.engine.Optimizer;
import io.github.bfojava.engine.Solver;
import io.github.bfojava.examples.reproduce.lab.Lab;
import io.github.bfojava.examples.reproduce.lab.Report;
import io.github.bfojava.examples.reproduce.lab.SelfTuning;
import io.github.bfojava.report.internal.page.Table;
import io.github.bfojava.training.Strategy;
import io.github.bfojava.training.Trainer;
import io.github.bfojava.training.Training;
import io.github.bfojava.training.TrainingResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** The presets AO and RO, found anew by training BFO from p0 on the CUTEst problems (Table 4). */
final class TunedPresets {
    private static final Map<String, Strategy> STRATEGIES =
            ImmutableMap.of("AO", Strategy.AVERAGE, "RO", Strategy.ROBUST);
    private static final int FEW_VARIABLES = 3;

    private TunedPresets() {}

    static void run(Lab lab, Report report) {
        Table table = new Table(row("Parameters", SelfTuning.PARAMETERS, "search", "Gain", "Evaluations saved here"));
        List<Double> gains = new ArrayList<>();
        List<String> searches = new ArrayList<>();
        for (String suite : List.of("cutest", "cutest-mix")) {
            List<Problem> problems = lab.suite(suite).stream()
                    .filter(problem -> lab.full() || problem.variables().size() <= FEW_VARIABLES)
                    .toList();
            boolean mixed = suite.endsWith("mix");
            Training.Builder builder = Training.builder(START)
                    .instances(problems)
                    .parameters(PARAMETERS)
                    .tolerance(Comparisons.TOLERANCE)
                    .runBudget(Comparisons.BUDGET);
            Training training = (mixed ? builder.parameters("search") : builder).build();
            ToDoubleFunction<Solver> saved =
                    SelfTuning.unchargedGain(Optimizer.builder().tolerance(Comparisons.TOLERANCE), START, problems);
            STRATEGIES.forEach((name, strategy) -> {
                String label = name + " on " + problems.size() + " of " + (mixed ? "Set-mix" : "Set-cont");
                TrainingResult result = SelfTuning.train(
                        lab,
                        label,
                        Trainer.builder().strategy(strategy),
                        SelfTuning.trials(lab, strategy, TRIALS),
                        training);
                Solver trained = training.solver(result.point());
                Solver published = START.with("preset", name);
                double gain = result.training().orElseThrow().share();
                String search = mixed ? result.point().choice("search") : "–";
                gains.add(gain);
                searches.add(search);
                table.add(row(
                        label,
                        SelfTuning.values(trained, problems.get(0)),
                        search,
                        percent(gain),
                        percent(saved.applyAsDouble(trained))));
                table.add(row(
                        "    in the paper",
                        SelfTuning.values(published, problems.get(0)),
                        mixed ? "depth-first" : "–",
                        "–",
                        percent(saved.applyAsDouble(published))));
            });
        }
        report.section(
                "Self-tuning (Table 4)",
                "Up to " + SelfTuning.trials(lab, Strategy.AVERAGE, TRIALS) + " trials from p0 for AO, and "
                        + SelfTuning.trials(lab, Strategy.ROBUST, TRIALS)
                        + " for RO. Unlike the paper, we charge a run that ends at a worse value. The last column is"
                        + " without charges, for our bfo with our parameters or the paper's.");
        report.table(table);
        claims(report, gains, searches);
    }

    private static void claims(Report report, List<Double> gains, List<String> searches) {
        report.claim(
                "Self-tuning improves on p0, for AO and RO on both sets.",
                "yes",
                each(gains, Report::percent),
                gains.stream().allMatch(gain -> gain > 0),
                SelfTuning.CHARGED);
        List<String> chosen = searches.subList(2, 4);
        report.claim(
                "On Set-mix both choose the depth-first search.",
                "yes",
                String.join(", ", chosen),
                chosen.stream().allMatch("depth-first"::equals),
                "A search keeps the breadth-first start unless the other is cheaper, with its charges for worse"
                        + " values.");
    }
}
