package io.github.bfojava.examples.reproduce.audetorban;

import static io.github.bfojava.examples.reproduce.lab.Report.each;
import static io.github.bfojava.examples.reproduce.lab.Report.percent;
import static io.github.bfojava.examples.reproduce.lab.Report.row;

import com.google.common.collect.ImmutableMap;
import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Objective;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.Variable;
import io.github.bfojava.cli.terminal.ProgressDisplay;
import io.github.bfojava.engine.Listener;
import io.github.bfojava.engine.Optimizer;
import io.github.bfojava.engine.Solver;
import io.github.bfojava.examples.reproduce.audetorban.TrustRegion.Cost;
import io.github.bfojava.examples.reproduce.lab.Experiment;
import io.github.bfojava.examples.reproduce.lab.Lab;
import io.github.bfojava.examples.reproduce.lab.Plots;
import io.github.bfojava.examples.reproduce.lab.Report;
import io.github.bfojava.profiles.CostTable;
import io.github.bfojava.profiles.internal.page.Markup;
import io.github.bfojava.profiles.internal.page.Table;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Sections 4 and 5 of the paper. */
public final class AudetOrban implements Experiment {
    private static final String MADS = "mads:directions=lt,mesh=isotropic,parabola=no,surrogate-start=0";
    private static final List<String> PARAMETERS = List.of("η1", "η2", "α1", "α2");
    private static final TrustRegion PAPERS_START = new TrustRegion(0.221625, 0.90207031, 0.38996094, 2.2792969);
    private static final TrustRegion PAPERS_RESULT = new TrustRegion(0.22125, 0.94457031, 0.37933594, 2.3042969);

    /** The evaluations of the two stages, and the points of the two searches. */
    private record Size(int onSurrogate, int onObjective, int latin, int random) {}

    @Override
    public String name() {
        return "audet-orban";
    }

    @Override
    public String paper() {
        return "Audet and Orban (2004), Finding optimal algorithmic parameters using a mesh adaptive"
                + " direct search";
    }

    @Override
    public void run(Lab lab, Report report) {
        ProblemLists lists = ProblemLists.load(lab.sif(), lab.full());
        Size size = !lab.full() && lab.sif().isPresent() ? new Size(120, 35, 32, 4) : new Size(310, 150, 64, 8);
        describe(lab, report, lists, size);
        Objective surrogate = work(lists.surrogate());
        Objective truth = work(lists.objective());
        Solver mads = Solver.parse(MADS).with("latin", size.latin()).with("random", size.random());

        report.section(
                "Tuning on the surrogate list (Table 1)",
                "Each row is an improvement. The paper went from 67.61 s to"
                        + " 52.35 s in 289 evaluations, and ended at " + text(PAPERS_START) + ".");
        Problem first = parameters().minimize(surrogate);
        Point start = tune(lab, report, first, mads, size.onSurrogate(), "on the surrogate list")
                .point();
        report.section(
                "Tuning on the objective list (Table 2)",
                "The first two evaluations are the classical parameters and those from the surrogate"
                        + " list. The paper went from 13461 s and 11498 s there to 10192 s in 142 evaluations,"
                        + " and ended at " + text(PAPERS_RESULT) + ".");
        Problem second =
                parameters().addStart(start.toArray()).surrogate(surrogate).minimize(truth);
        Result tuned = tune(lab, report, second, mads, size.onObjective(), "on the objective list");

        double onSurrogate = 1
                - first.evaluate(start).value() / first.evaluate(first.start()).value();
        report.claim(
                "Tuning saves at least a fifth of the work on the surrogate list.",
                "23% of the time",
                percent(onSurrogate),
                onSurrogate >= 0.2);
        compare(lab, report, lists.objective(), TrustRegion.at(start), TrustRegion.at(tuned.point()));
    }

    private static void describe(Lab lab, Report report, ProblemLists lists, Size size) {
        report.section(
                "Method",
                "A trust-region method with exact Hessians and a Lanczos subproblem solver has its four"
                        + " parameters tuned by LTMADS, with " + size.latin() + " Latin hypercube and " + size.random()
                        + " random search points. The paper minimizes CPU time. We minimize work, which is"
                        + " repeatable: n for each value, gradient, Hessian and product with a Hessian. As in"
                        + " the paper's tables, a run that fails costs its 1000 iterations.");
        report.paragraph("The lists hold " + lists.surrogate().size() + " of the paper's 54 surrogate problems and "
                + lists.objective().size() + " of its 55 objective problems, "
                + (lab.full()
                        ? "at the paper's sizes"
                        : "the latter with about 200 variables in place of 1000 to 20000")
                + ". "
                + (lab.sif().isEmpty()
                        ? "These are the ported ones; --sif FOLDER runs the whole lists."
                        : lists.missing().isEmpty()
                                ? ""
                                : "The folder lacks " + String.join(", ", lists.missing()) + "."));
    }

    /** The set Ω with the scaling of equation 10, from the classical parameters. */
    private static Problem.Builder parameters() {
        TrustRegion start = TrustRegion.CLASSICAL;
        return Problem.builder()
                .add(Variable.real("eta1", 0, 1).withScale(0.001).withStart(start.eta1()))
                .add(Variable.real("eta2", 0, 1).withScale(0.01).withStart(start.eta2()))
                .add(Variable.real("alpha1", 0, 1).withScale(0.01).withStart(start.alpha1()))
                .add(Variable.real("alpha2", 1, 10).withScale(0.1).withStart(start.alpha2()))
                .feasibleIf(point -> TrustRegion.at(point).isValid());
    }

    private static Objective work(List<Smooth> problems) {
        Map<TrustRegion, Double> known = new HashMap<>();
        return point -> known.computeIfAbsent(
                TrustRegion.at(point), method -> total(Lab.inParallel(problems, method::solve), Cost::work));
    }

    private static Result tune(Lab lab, Report report, Problem problem, Solver mads, int budget, String stage) {
        Table table = new Table(row("Evaluation", "Work", PARAMETERS));
        Result result;
        try (ProgressDisplay display = ProgressDisplay.start(lab.terminal(), "evaluations " + stage, budget)) {
            Listener listener = progress -> {
                Evaluation latest = progress.latest();
                display.update(progress.evaluations(), () -> "");
                if (progress.best().equals(Optional.of(latest))
                        || latest.number() <= problem.starts().size()) {
                    table.add(row(
                            latest.number(),
                            Math.round(latest.outcome().value()),
                            TrustRegion.at(latest.point()).values()));
                }
            };
            // The paper ends at a mesh size of 1e-6, which is a poll size of 1e-3 in its units.
            result = Optimizer.builder()
                    .solver(mads)
                    .budget(budget)
                    .tolerance(1e-4)
                    .listener(listener)
                    .build()
                    .solve(problem);
        }
        report.table(table);
        report.paragraph(result.message() + " Evaluations: " + result.evaluations() + ", surrogate calls: "
                + result.surrogateCalls() + ".");
        return result;
    }

    private static void compare(Lab lab, Report report, List<Smooth> problems, TrustRegion start, TrustRegion tuned) {
        Map<String, TrustRegion> methods = ImmutableMap.of(
                "classical", TrustRegion.CLASSICAL, "surrogate's", start, "tuned", tuned, "paper's", PAPERS_RESULT);
        Map<String, List<Cost>> costs = new LinkedHashMap<>();
        List<Map<String, Cost>> timed =
                lab.map("problems timed", problems, problem -> fastestOfThree(methods, problem));
        methods.keySet()
                .forEach(name -> costs.put(
                        name, timed.stream().map(runs -> runs.get(name)).toList()));
        Map<String, ToDoubleFunction<Cost>> measures =
                ImmutableMap.of("Work", Cost::work, "Evaluations", Cost::evaluations, "CPU seconds", Cost::seconds);
        report.section(
                "The objective list before and after (Figures 2 and 3)", "Each time is the least of three runs.");
        Table totals = new Table(row("Parameters", PARAMETERS, List.copyOf(measures.keySet()), "Unsolved"));
        costs.forEach((name, runs) -> totals.add(row(
                name,
                Objects.requireNonNull(methods.get(name)).values(),
                measures.values().stream().map(measure -> total(runs, measure)).toList(),
                runs.stream().filter(cost -> !cost.solved()).count())));
        report.table(totals);
        report.plots(measures.entrySet().stream()
                .map(measure -> Plots.performance(measure.getKey(), table(problems, costs, measure.getValue()), 8))
                .toList());
        List<List<Cost>> runs = List.copyOf(costs.values());
        byProblem(report, problems, runs);
        claims(report, runs, tuned);
    }

    private static void byProblem(Report report, List<Smooth> problems, List<List<Cost>> runs) {
        Table byProblem = new Table(row(
                "Problem",
                "n",
                "Evaluations, classical",
                "tuned",
                "Work, classical",
                "tuned",
                "Value, classical",
                "tuned"));
        for (int k = 0; k < problems.size(); k++) {
            Cost before = runs.get(0).get(k);
            Cost after = runs.get(2).get(k);
            byProblem.add(row(
                    problems.get(k).name(),
                    problems.get(k).start().get().length,
                    before.evaluations(),
                    after.evaluations(),
                    before.work(),
                    after.work(),
                    before.value(),
                    after.value()));
        }
        IntToDoubleFunction saved =
                k -> runs.get(0).get(k).work() - runs.get(2).get(k).work();
        int most = IntStream.range(0, problems.size())
                .boxed()
                .max(Comparator.comparingDouble(saved::applyAsDouble))
                .orElseThrow();
        report.paragraph(
                "A total can rest on few problems: " + problems.get(most).name() + " alone saves "
                        + percent(saved.applyAsDouble(most) / total(runs.get(0), Cost::work))
                        + " of the classical parameters' work.");
        report.details("By problem (Table 4)", byProblem);
    }

    /** The runs are those of the classical, the surrogate's, the tuned and the paper's parameters. */
    private static void claims(Report report, List<List<Cost>> runs, TrustRegion tuned) {
        BiFunction<Integer, ToDoubleFunction<Cost>, Double> saving =
                (k, measure) -> 1 - total(runs.get(k), measure) / total(runs.get(0), measure);
        double carried = saving.apply(1, Cost::work);
        double work = saving.apply(2, Cost::work);
        double time = saving.apply(2, Cost::seconds);
        double evaluations = saving.apply(2, Cost::evaluations);
        double published = saving.apply(3, Cost::work);
        report.claim(
                "The surrogate's parameters already save work on the objective list.",
                "15% of the time",
                percent(carried),
                carried > 0);
        report.claim(
                "In the end, at least 24% of the work on the objective list is saved.",
                "24% of the time, rounded to 25%", percent(work), work >= 0.24);
        report.claim("At least 24% of the CPU time is saved.", "24%", percent(time), time >= 0.24);
        report.claim(
                "The tuned parameters need fewer evaluations too.",
                "plotted in Figure 3, not stated",
                percent(evaluations) + " saved",
                evaluations > 0);
        report.claim(
                "The paper's own parameters save work here.", "24% of the time", percent(published), published > 0);
        report.claim(
                "The tuned method asks for a sufficient decrease: η1 is at least 0.01.",
                text(PAPERS_RESULT),
                text(tuned),
                tuned.eta1() >= 0.01);
    }

    /** The methods take turns, so that the compiler and the machine's load treat them alike. */
    private static Map<String, Cost> fastestOfThree(Map<String, TrustRegion> methods, Smooth problem) {
        Map<String, Cost> fastest = new HashMap<>();
        for (int round = 0; round < 3; round++) {
            methods.forEach((name, method) ->
                    fastest.merge(name, method.solve(problem), (a, b) -> a.seconds() <= b.seconds() ? a : b));
        }
        return fastest;
    }

    private static CostTable table(
            List<Smooth> problems, Map<String, List<Cost>> costs, ToDoubleFunction<Cost> measure) {
        CostTable.Builder table = CostTable.builder();
        costs.forEach((name, runs) -> {
            for (int k = 0; k < runs.size(); k++) {
                double cost = Math.max(1e-6, measure.applyAsDouble(runs.get(k)));
                table.cost(problems.get(k).name(), name, runs.get(k).solved() ? cost : Double.POSITIVE_INFINITY);
            }
        });
        return table.build();
    }

    private static double total(List<Cost> runs, ToDoubleFunction<Cost> measure) {
        return runs.stream().mapToDouble(measure).sum();
    }

    private static String text(TrustRegion method) {
        return "(" + each(method.values(), value -> Markup.number(value, 3)) + ")";
    }
}
