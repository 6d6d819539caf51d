package io.github.bfojava.examples.reproduce.audetorban;

import static io.github.bfojava.examples.reproduce.lab.Report.row;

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
import io.github.bfojava.examples.reproduce.lab.Report;
import io.github.bfojava.report.internal.page.Table;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Sections 4 and 5 of the paper. */
public final class AudetOrban implements Experiment {
    private static final Solver MADS =
            Solver.parse("mads:directions=lt,mesh=isotropic,parabola=no,surrogate-start=0,latin=64,random=8");
    private static final TrustRegion PAPERS_START = new TrustRegion(0.221625, 0.90207031, 0.38996094, 2.2792969);
    private static final int SURROGATE_BUDGET = 310;
    private static final int OBJECTIVE_BUDGET = 150;
    private static final String SMALL_SURROGATE =
            "In the paper, GENROSE, MANCINO and SENSORS take three quarters of the surrogate list's time. They have"
                    + " their 500, 100 and 100 variables only with --full and --sif.";

    @Override
    public String name() {
        return "audet-orban";
    }

    @Override
    public String paper() {
        return "Audet and Orban (2004), Finding optimal algorithmic parameters using a mesh adaptive direct search";
    }

    @Override
    public void run(Lab lab, Report report) {
        ProblemLists lists = ProblemLists.load(lab.sif(), lab.full());
        describe(lab, report, lists);
        compareWithTable5(lab, report, lists.surrogate());
        Objective surrogate = work(lists.surrogate());
        Objective truth = work(lists.objective());
        report.section(
                "Tuning on the surrogate list (Table 1)",
                "Each row is an improvement. The paper went from 67.61 s to 52.35 s in 289 evaluations, and"
                        + " ended at " + PAPERS_START + ".");
        Problem first = parameters().minimize(surrogate);
        Point start = tune(lab, report, first, SURROGATE_BUDGET, "on the surrogate list")
                .point();
        report.section(
                "Tuning on the objective list (Table 2)",
                "The first two evaluations are the classical parameters and those from the surrogate list. The"
                        + " paper went from 13461 s and 11498 s there to 10192 s in 142 evaluations, and ended"
                        + " at " + TrustRegion.PAPERS + ".");
        Problem second =
                parameters().addStart(start.toArray()).surrogate(surrogate).minimize(truth);
        Result tuned = tune(lab, report, second, OBJECTIVE_BUDGET, "on the objective list");

        double onSurrogate = 1
                - first.evaluate(start).value() / first.evaluate(first.start()).value();
        report.claim(
                "Tuning saves at least a fifth of the work on the surrogate list.",
                "23% of the time",
                Report.percentDown(onSurrogate),
                onSurrogate >= 0.2,
                lab.full() ? "" : SMALL_SURROGATE);
        new BeforeAndAfter(lab, lists.objective(), TrustRegion.at(start), TrustRegion.at(tuned.point()))
                .describe(report);
    }

    private static void describe(Lab lab, Report report, ProblemLists lists) {
        report.section(
                "Method",
                "A trust-region method with exact Hessians and a Lanczos subproblem solver has its four parameters"
                        + " tuned by LTMADS, with 64 Latin hypercube and 8 random search points, and the paper's 310"
                        + " and 150 evaluations. The paper minimizes CPU time. We minimize work, which is repeatable:"
                        + " each value, gradient, Hessian and product with a Hessian costs the sum, over the function's"
                        + " terms, of their numbers of variables. (In a SIF file, terms in the same variables count as"
                        + " one.) As in the paper's tables, a run that fails costs its 1000 iterations. We charge it at"
                        + " least what the classical parameters spent on that problem, since tuning otherwise learns to"
                        + " fail cheaply.");
        report.paragraph("The lists hold " + lists.surrogate().size() + " of the paper's 54 surrogate problems and "
                + lists.objective().size() + " of its 55 objective problems, "
                + (lab.full()
                        ? "at the paper's sizes"
                        : "the former with at most 63 variables in place of 500, the latter with at most 225 in"
                                + " place of 1000 to 20000")
                + ". "
                + (lab.sif().isEmpty()
                        ? "These are the ported ones; --sif FOLDER runs the whole lists."
                        : lists.missing().isEmpty()
                                ? ""
                                : "The folder lacks " + String.join(", ", lists.missing()) + "."));
    }

    /** Shows how near our trust-region method is to the paper's. */
    private static void compareWithTable5(Lab lab, Report report, List<Smooth> surrogate) {
        List<Smooth> alike = surrogate.stream()
                .filter(problem ->
                        problem.dimension() == Listed.named(problem.name()).dimension())
                .toList();
        List<Cost> costs = lab.map("problems of the surrogate list", alike, TrustRegion.CLASSICAL::solve);
        Table table = new Table(row("Problem", "n", "Evaluations in the paper", "Ours", "Our value"));
        int near = 0;
        for (int k = 0; k < alike.size(); k++) {
            Listed published = Listed.named(alike.get(k).name());
            int ours = costs.get(k).evaluations();
            near += 4 * Math.abs(ours - published.evaluations()) <= published.evaluations() ? 1 : 0;
            table.add(row(
                    published.name(),
                    published.dimension(),
                    published.evaluations(),
                    ours,
                    costs.get(k).value()));
        }
        report.paragraph("Of the " + alike.size() + " surrogate problems that have the paper's dimension here, the"
                + " classical parameters need the paper's evaluations to within a quarter on " + near + ".");
        report.details("By problem (Table 5)", table);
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
        List<Cost> classical = Lab.inParallel(problems, TrustRegion.CLASSICAL::solve);
        // The slowest go first, so that no core waits for one of them at the end.
        List<Integer> order = IntStream.range(0, problems.size())
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -classical.get(k).seconds()))
                .toList();
        Map<TrustRegion, Double> known = new HashMap<>();
        return point -> known.computeIfAbsent(TrustRegion.at(point), method -> {
            List<Cost> costs =
                    Lab.inParallel(order, k -> method.solve(problems.get(k)).chargedAgainst(classical.get(k)));
            return (double) costs.stream().mapToLong(Cost::work).sum();
        });
    }

    private static Result tune(Lab lab, Report report, Problem problem, int budget, String stage) {
        Table table = new Table(row("Evaluation", "Work", TrustRegion.NAMES));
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
                    .solver(MADS)
                    .budget(budget)
                    .tolerance(1e-3)
                    .listener(listener)
                    .build()
                    .solve(problem);
        }
        report.table(table);
        report.paragraph(result.message() + " Evaluations: " + result.evaluations() + ", surrogate calls: "
                + result.surrogateCalls() + ".");
        return result;
    }
}
