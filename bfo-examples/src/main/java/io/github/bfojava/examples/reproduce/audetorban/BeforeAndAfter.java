package io.github.bfojava.examples.reproduce.audetorban;

import static io.github.bfojava.examples.reproduce.lab.Report.percentDown;
import static io.github.bfojava.examples.reproduce.lab.Report.row;

import com.google.common.collect.ImmutableMap;
import io.github.bfojava.examples.reproduce.audetorban.TrustRegion.Cost;
import io.github.bfojava.examples.reproduce.lab.Lab;
import io.github.bfojava.examples.reproduce.lab.Report;
import io.github.bfojava.profiles.CostTable;
import io.github.bfojava.report.internal.page.Table;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/** The objective list with the classical parameters, with ours, and with the paper's. */
final class BeforeAndAfter {
    private static final String CLASSICAL = "classical";
    private static final String SURROGATES = "surrogate's";
    private static final String TUNED = "tuned";
    private static final String PAPERS = "paper's";
    private static final Map<String, ToDoubleFunction<Cost>> MEASURES =
            ImmutableMap.of("Work", Cost::work, "Evaluations", Cost::evaluations, "CPU seconds", Cost::seconds);
    private static final String FEW_PROBLEMS =
            "The paper's saving rests on few problems: by its Table 3, DIXON3DQ, EIGENALS, NCB20B and GENHUMPS give two"
                    + " thirds of it, DIXON3DQ alone a third. Their cost lies in long Lanczos runs, which depend on the"
                    + " dimension and on the subproblem solver, and ours is not GALAHAD's.";

    private final Map<String, TrustRegion> methods;
    private final TrustRegion tuned;
    private final List<Runs> all;

    /** What each method cost on one problem. */
    private record Runs(Smooth problem, Map<String, Cost> costs) {
        Cost of(String method) {
            return Objects.requireNonNull(costs.get(method));
        }

        long workSavedBy(String method) {
            return of(CLASSICAL).work() - of(method).work();
        }
    }

    BeforeAndAfter(Lab lab, List<Smooth> problems, TrustRegion start, TrustRegion tuned) {
        this.tuned = tuned;
        methods = ImmutableMap.of(
                CLASSICAL, TrustRegion.CLASSICAL, SURROGATES, start, TUNED, tuned, PAPERS, TrustRegion.PAPERS);
        all = lab.map("problems timed", problems, this::fastestOfThree);
    }

    void describe(Report report) {
        report.section(
                "The objective list before and after (Figures 2 and 3)", "Each time is the least of three runs.");
        Table totals = new Table(row("Parameters", TrustRegion.NAMES, List.copyOf(MEASURES.keySet()), "Unsolved"));
        methods.forEach((name, method) -> totals.add(row(
                name,
                method.values(),
                MEASURES.values().stream().map(measure -> total(name, measure)).toList(),
                all.stream().filter(runs -> !runs.of(name).solved()).count())));
        report.table(totals);
        report.plots(MEASURES.entrySet().stream()
                .map(measure -> report.draw().performance(measure.getKey(), table(measure.getValue()), 8))
                .toList());
        byProblem(report);
        claims(report);
    }

    /** The methods take turns, so that the compiler and the machine's load treat them alike. */
    private Runs fastestOfThree(Smooth problem) {
        Map<String, Cost> fastest = new HashMap<>();
        for (int round = 0; round < 3; round++) {
            methods.forEach((name, method) ->
                    fastest.merge(name, method.solve(problem), (a, b) -> a.seconds() <= b.seconds() ? a : b));
        }
        Cost classical = Objects.requireNonNull(fastest.get(CLASSICAL));
        fastest.replaceAll((name, cost) -> cost.chargedAgainst(classical));
        return new Runs(problem, fastest);
    }

    private void byProblem(Report report) {
        Table table = new Table(row(
                "Problem",
                "Paper: n",
                "evaluations",
                "Ours: n",
                "Evaluations, classical",
                "tuned",
                "Work, classical",
                "tuned",
                "Value, classical",
                "tuned"));
        for (Runs runs : all) {
            Smooth problem = runs.problem();
            Listed published = Listed.named(problem.name());
            Cost before = runs.of(CLASSICAL);
            Cost after = runs.of(TUNED);
            table.add(row(
                    problem.name(),
                    published.dimension(),
                    published.evaluations(),
                    problem.dimension(),
                    before.evaluations(),
                    after.evaluations(),
                    before.work(),
                    after.work(),
                    before.value(),
                    after.value()));
        }
        double unsolved = total(CLASSICAL, cost -> cost.solved() ? 0 : cost.work());
        report.paragraph("Runs that end unsolved make up " + percentDown(unsolved / total(CLASSICAL, Cost::work))
                + " of the classical parameters' work, and 32% of the paper's time.");
        report.details("By problem (Table 4)", table);
    }

    private void claims(Report report) {
        double carried = saving(SURROGATES, Cost::work);
        double work = saving(TUNED, Cost::work);
        double time = saving(TUNED, Cost::seconds);
        double evaluations = saving(TUNED, Cost::evaluations);
        double published = saving(PAPERS, Cost::work);
        report.claim(
                "The surrogate's parameters already save work on the objective list.",
                "15% of the time",
                workSaved(SURROGATES),
                carried > 0,
                "The two lists need not agree. The paper too reports parameters that were tuned on the surrogate list,"
                        + " and cost more than the classical ones on the objective list (its section 6).");
        report.claim(
                "In the end, at least 24% of the work on the objective list is saved.",
                "24.3% of the time, called 25%", workSaved(TUNED), work >= 0.24, FEW_PROBLEMS);
        report.claim(
                "At least 24% of the CPU time is saved.",
                "24%",
                percentDown(time),
                time >= 0.24,
                work < 0.24
                        ? FEW_PROBLEMS
                        : "We tune for work, not for time. Work counts a value, a Hessian and a product with it"
                                + " alike, though their times differ. Times also vary from run to run.");
        report.claim(
                "The tuned parameters need fewer evaluations too.",
                "plotted in Figure 3, not stated",
                percentDown(evaluations) + " saved",
                evaluations > 0,
                "We tune for work, not for evaluations.");
        report.claim(
                "The paper's own parameters save work here.",
                "24% of the time",
                workSaved(PAPERS),
                published > 0,
                FEW_PROBLEMS);
        report.claim(
                "The tuned method asks for a sufficient decrease: η1 is at least 0.01.",
                TrustRegion.PAPERS.toString(),
                tuned.toString(),
                tuned.eta1() >= 0.01);
    }

    /** A total can rest on one problem, so it is also given without the one that saves most. */
    private String workSaved(String method) {
        Runs most = Collections.max(all, Comparator.comparingLong(runs -> runs.workSavedBy(method)));
        double others = total(CLASSICAL, Cost::work) - most.of(CLASSICAL).work();
        double othersAfter = total(method, Cost::work) - most.of(method).work();
        String saved = percentDown(saving(method, Cost::work));
        return all.size() == 1
                ? saved
                : saved + "; without " + most.problem().name() + " " + percentDown(1 - othersAfter / others);
    }

    private CostTable table(ToDoubleFunction<Cost> measure) {
        CostTable.Builder table = CostTable.builder();
        for (String method : methods.keySet()) {
            for (Runs runs : all) {
                // A time may be below the clock's resolution.
                double cost = Math.max(1e-6, measure.applyAsDouble(runs.of(method)));
                table.cost(runs.problem().name(), method, runs.of(method).solved() ? cost : Double.POSITIVE_INFINITY);
            }
        }
        return table.build();
    }

    private double saving(String method, ToDoubleFunction<Cost> measure) {
        return 1 - total(method, measure) / total(CLASSICAL, measure);
    }

    private double total(String method, ToDoubleFunction<Cost> measure) {
        return all.stream().map(runs -> runs.of(method)).mapToDouble(measure).sum();
    }
}
