package io.github.bfojava.examples.reproduce.bfo;

import static io.github.bfojava.examples.reproduce.lab.Report.each;
import static io.github.bfojava.examples.reproduce.lab.Report.percent;
import static io.github.bfojava.examples.reproduce.lab.Report.row;

import com.google.common.collect.ImmutableMap;
import io.github.bfojava.api.Problem;
import io.github.bfojava.engine.Solver;
import io.github.bfojava.examples.reproduce.lab.Claim;
import io.github.bfojava.examples.reproduce.lab.Figures;
import io.github.bfojava.examples.reproduce.lab.Job;
import io.github.bfojava.examples.reproduce.lab.Lab;
import io.github.bfojava.examples.reproduce.lab.Report;
import io.github.bfojava.examples.reproduce.lab.SelfTuning;
import io.github.bfojava.examples.reproduce.lab.Spread;
import io.github.bfojava.report.internal.page.Table;
import io.github.bfojava.training.Strategy;
import io.github.bfojava.training.Training;
import io.github.bfojava.training.TrainingResult;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The presets AO and RO, found anew by training BFO from p0 on the CUTEst problems (Table 4). */
final class TunedPresets {
    private static final int FEW_VARIABLES = 2;

    private static final int SEEDS = 5;
    private static final ImmutableMap<String, Strategy> STRATEGIES =
            ImmutableMap.of("AO", Strategy.AVERAGE, "RO", Strategy.ROBUST);
    private static final List<String> SEARCHES = List.of("breadth-first", "depth-first", "none");
    private static final String NO_RECURSION = " without recursion";
    private static final SelfTuning TUNING = BfoPaper.ON_CUTEST;

    private final List<Tuned> all = new ArrayList<>();
    private final Supplier<Figures> wholeSets;
    private int count;

    /** One row of the table: our training, and the runs of p0 and of the paper's parameters. */
    private record Tuned(String set, String preset, Problem sample, Supplier<Figures> ours, Supplier<Figures> given) {
        boolean isMixed() {
            return set.equals("Set-mix");
        }

        List<Double> savedByOurs() {
            return SelfTuning.savings(given.get().list("p0"), ours.get().list("evaluations"));
        }

        List<Double> savedByPapers() {
            return SelfTuning.savings(given.get().list("p0"), given.get().list(preset));
        }

        String search() {
            return isMixed() ? SEARCHES.get((int) ours.get().get("search")) : "–";
        }
    }

    TunedPresets(Lab lab) {
        int largest = lab.full() ? lab.options().largest() : FEW_VARIABLES;
        wholeSets = lab.plan("Presets on the whole sets", 8 * BfoPaper.SECONDS_PER_SET, _ -> runOnWholeSets());
        BfoPaper.SETS.forEach((set, suite) -> {
            List<Problem> problems = Lab.suite(suite).stream()
                    .filter(problem -> problem.variables().size() <= largest)
                    .toList();
            String name = " on " + problems.size() + " of " + set;
            double trial = BfoPaper.SECONDS_PER_SET * problems.size() / 55;
            count = problems.size();
            Supplier<Figures> given = lab.plan("Presets" + name, 3 * SEEDS * trial, _ -> runPresets(problems));
            STRATEGIES.forEach((preset, strategy) -> all.add(new Tuned(
                    set,
                    preset,
                    problems.getFirst(),
                    lab.plan(
                            preset + name,
                            BfoPaper.TRIALS * trial * (strategy == Strategy.ROBUST ? 10 : 0.7),
                            job -> train(job, strategy, problems, set.equals("Set-mix"))),
                    given)));
        });
    }

    /** The problems of each set that are trained on. */
    int problems() {
        return count;
    }

    void describe(Report report) {
        Table table =
                new Table(row("Parameters", SelfTuning.PARAMETERS, "search", "Gain", "Saved, own seed", "fresh seeds"));
        for (Tuned tuned : all) {
            Figures ours = tuned.ours().get();
            table.add(row(
                    tuned.preset() + " on " + tuned.set(),
                    ours.list("parameters"),
                    tuned.search(),
                    percent(ours.get("gain")),
                    percent(tuned.savedByOurs().get(0)),
                    SelfTuning.fresh(tuned.savedByOurs()).text(Report::percent)));
            table.add(row(
                    "the paper's",
                    SelfTuning.values(TUNING.start().with("preset", tuned.preset()), tuned.sample()),
                    tuned.isMixed() ? "depth-first" : "–",
                    "–",
                    "–",
                    new Spread(tuned.savedByPapers()).text(Report::percent)));
        }
        report.section(
                "Self-tuning (Table 4)",
                "Up to " + BfoPaper.TRIALS + " trials from p0. The gain is in the training's own measure, which for RO"
                        + " is the worst case. The last two columns are the evaluations saved against p0, with the seed"
                        + " of the training and with others.");
        report.table(table);
        Function<Tuned, Spread> fresh = tuned -> SelfTuning.fresh(tuned.savedByOurs());
        claim(report, "Self-tuning saves evaluations on fresh seeds too", fresh)
                .because(
                        all.stream()
                                .filter(tuned -> fresh.apply(tuned).mean() <= 0)
                                .allMatch(tuned -> tuned.preset().equals("RO")
                                        && tuned.savedByOurs().get(0) <= 0),
                        "RO buys a better worst case with more evaluations, even on its own seed.");
        Figures whole = wholeSets.get();
        List<Double> saved = all.stream()
                .map(tuned -> 1 - whole.get(tuned.set() + tuned.preset()) / whole.get(tuned.set() + "p0"))
                .toList();
        String onWholeSets =
                "On all 55 problems with one seed, the paper's parameters save " + each(saved, Report::percent) + ".";
        report.paragraph(onWholeSets);
        claim(report, "The paper's own parameters save evaluations", tuned -> new Spread(tuned.savedByPapers()))
                .because(saved.stream().allMatch(share -> share > 0), "The reduced size. " + onWholeSets);
        List<String> chosen =
                all.stream().filter(Tuned::isMixed).map(Tuned::search).toList();
        List<Double> spared = STRATEGIES.keySet().stream()
                .map(preset -> 1 - whole.get(preset + NO_RECURSION) / whole.get("Set-mix" + preset))
                .toList();
        String withoutRecursion = "On all of Set-mix, the paper's own AO and RO take " + each(spared, Report::percent)
                + " fewer evaluations without recursion.";
        report.paragraph(withoutRecursion);
        report.claim("On Set-mix, AO and RO both choose the depth-first search.", "yes")
                .ours(String.join(", ", chosen), chosen.stream().allMatch("depth-first"::equals))
                .because(
                        chosen.contains("none") && spared.stream().allMatch(share -> share > 0),
                        "Under release 1.01, Table 4 is no minimum of the plain count, which does not ask where a run"
                                + " ends. " + withoutRecursion);
    }

    /** The evaluations of each preset on each set, and of AO and RO on Set-mix without recursion. */
    private static Figures runOnWholeSets() {
        Figures figures = new Figures();
        BfoPaper.SETS.forEach((set, suite) -> Stream.of("p0", "AO", "RO")
                .forEach(preset -> figures.put(
                        set + preset, TUNING.evaluations(TUNING.start().with("preset", preset), Lab.suite(suite), 0))));
        for (String preset : STRATEGIES.keySet()) {
            Solver flat = TUNING.start().with("preset", preset).with("search", "none");
            figures.put(preset + NO_RECURSION, TUNING.evaluations(flat, Lab.suite("cutest-mix"), 0));
        }
        return figures;
    }

    private Claim claim(Report report, String statement, Function<Tuned, Spread> saved) {
        return report.claim(statement + ": AO and RO, on both sets.", "yes")
                .ours(
                        each(all, tuned -> percent(saved.apply(tuned).mean())),
                        all.stream().allMatch(tuned -> saved.apply(tuned).mean() > 0));
    }

    private static Figures runPresets(List<Problem> problems) {
        Figures figures = new Figures();
        for (String preset : List.of("p0", "AO", "RO")) {
            figures.put(preset, TUNING.bySeed(TUNING.start().with("preset", preset), problems, SEEDS));
        }
        return figures;
    }

    private static Figures train(Job job, Strategy strategy, List<Problem> problems, boolean mixed) {
        Training.Builder builder = TUNING.training(problems);
        Training training = (mixed ? builder.parameters("search") : builder).build();
        TrainingResult result =
                job.follow(TUNING.trainer(strategy, BfoPaper.TRIALS)).train(training);
        Solver trained = training.solver(result.point());
        return new Figures()
                .put("parameters", SelfTuning.values(trained, problems.getFirst()))
                .put("search", mixed ? SEARCHES.indexOf(result.point().choice("search")) : 0)
                .put("gain", result.training().orElseThrow().share())
                .put("evaluations", TUNING.bySeed(trained, problems, SEEDS));
    }
}
