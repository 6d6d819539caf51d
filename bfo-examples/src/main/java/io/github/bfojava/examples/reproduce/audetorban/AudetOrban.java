package io.github.bfojava.examples.reproduce.audetorban;

import static io.github.bfojava.examples.reproduce.lab.Report.percentDown;
import static io.github.bfojava.examples.reproduce.lab.Report.row;

import io.github.bfojava.api.internal.text.Words;
import io.github.bfojava.examples.reproduce.lab.Experiment;
import io.github.bfojava.examples.reproduce.lab.Figures;
import io.github.bfojava.examples.reproduce.lab.Job;
import io.github.bfojava.examples.reproduce.lab.Lab;
import io.github.bfojava.examples.reproduce.lab.Report;
import io.github.bfojava.examples.reproduce.lab.Spread;
import io.github.bfojava.report.internal.page.Table;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Sections 4 to 6 of the paper. */
public final class AudetOrban implements Experiment {
    private static final int SEEDS = 3;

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
        ProblemLists lists = ProblemLists.load(
                lab.options().sif(), lab.full() ? lab.options().largest() : 0);
        Tuner tuner = new Tuner(lists);
        String cheap = ProblemLists.describe(lists.surrogate());
        String costly = ProblemLists.describe(lists.objective());
        List<Supplier<Figures>> first = plan(lab, "Surrogate list of " + cheap, 20, tuner::onSurrogateList);
        List<Supplier<Figures>> second =
                plan(lab, "Objective list of " + costly + " after " + cheap, 100, tuner::onObjectiveList);
        List<Supplier<Figures>> unscaled = plan(lab, "Unscaled on " + cheap, 20, tuner::unscaled);
        report.size("a surrogate list of " + cheap + ", where the paper has 54 of up to 500, and an objective list of "
                + costly + ", where it has 55 of 1000 to 20000. Each search has the paper's trials, and " + SEEDS
                + " seeds.");
        describe(lab, report, lists);
        compareWithTable5(report, Costs.plan(lab, tuner, TrustRegion.CLASSICAL, lists.surrogate()));

        report.section(
                "The searches (Tables 1 and 2, and section 6)",
                "The paper saved 22.6% on the surrogate list, and 24.3% on the objective list with "
                        + TrustRegion.PAPERS + ". Its search without scaling ended at the alternative "
                        + TrustRegion.PAPERS_ALTERNATIVE + ".");
        Table table = new Table(row("Search", "Trials", TrustRegion.NAMES, "Saved on its list"));
        addRows(table, "Surrogate list", first);
        addRows(table, "Objective list", second);
        addRows(table, "Surrogate list, unscaled", unscaled);
        report.table(table);
        report.claim("Tuning saves 22% on the surrogate list.", "22.6%")
                .bySeed(
                        Spread.of(first, search -> search.get().get("gain")),
                        Report::percentDown,
                        gain -> gain >= 0.22);
        BeforeAndAfter.Found found = new BeforeAndAfter.Found(found(first), found(second), found(unscaled));
        new BeforeAndAfter(lab, tuner, lists.objective(), found).describe(report);
        report.claim("Without scaling, the search ends at an η1 below 0.01.", "0.000008")
                .bySeed(
                        Spread.of(found.alternatives(), TrustRegion::eta1),
                        eta -> Words.number(eta, 2),
                        eta -> eta < 0.01);
    }

    private static List<Supplier<Figures>> plan(
            Lab lab, String name, double seconds, BiFunction<Job, Integer, Figures> search) {
        return IntStream.range(0, SEEDS)
                .mapToObj(seed -> lab.plan(name + ", seed " + seed, seconds, job -> search.apply(job, seed)))
                .toList();
    }

    private static List<TrustRegion> found(List<Supplier<Figures>> searches) {
        return searches.stream()
                .map(search -> TrustRegion.of(search.get().list("parameters")))
                .toList();
    }

    private static void addRows(Table table, String name, List<Supplier<Figures>> searches) {
        searches.stream()
                .map(Supplier::get)
                .forEach(search -> table.add(row(
                        name,
                        (long) search.get("trials"),
                        search.list("parameters"),
                        percentDown(search.get("gain")))));
    }

    private static void describe(Lab lab, Report report, ProblemLists lists) {
        report.section(
                "Method",
                "A trust-region method with exact Hessians and a Lanczos subproblem solver has its four parameters"
                        + " tuned by Trainer.tune, under the rule η1 < η2. The search is LTMADS, with 64 Latin"
                        + " hypercube and 8 random search points. The paper minimizes CPU time. We minimize work, which"
                        + " is repeatable: each value, gradient, Hessian and product with a Hessian costs the sum, over"
                        + " the function's terms, of their numbers of variables. As in the paper's tables, a run that"
                        + " fails costs its 1000 iterations. We charge it at least what the classical parameters spent"
                        + " on that problem, since tuning otherwise learns to fail cheaply.");
        if (lab.options().sif().isEmpty()) {
            report.paragraph("These are the ported problems. With --sif FOLDER, the whole lists run.");
        } else if (!lists.missing().isEmpty()) {
            report.paragraph("The folder lacks " + String.join(", ", lists.missing()) + ".");
        }
    }

    /** Shows how near our trust-region method is to the paper's. */
    private static void compareWithTable5(Report report, Costs classical) {
        List<Smooth> alike = classical.problems().stream()
                .filter(problem ->
                        problem.dimension() == Listed.named(problem.name()).dimension())
                .toList();
        Table table = new Table(row("Problem", "n", "Evaluations in the paper", "Ours"));
        int near = 0;
        for (Smooth problem : alike) {
            int published = Listed.named(problem.name()).evaluations();
            long ours = Math.round(classical.of(problem, Costs.EVALUATIONS));
            near += 4 * Math.abs(ours - published) <= published ? 1 : 0;
            table.add(row(problem.name(), problem.dimension(), published, ours));
        }
        report.paragraph("Of the " + alike.size() + " surrogate problems that have the paper's dimension here, the"
                + " classical parameters need the paper's evaluations to within a quarter on " + near + ".");
        report.details("By problem (Table 5)", table);
    }
}
