package io.github.bfojava.examples.reproduce.vxqr;

import static io.github.bfojava.examples.reproduce.lab.Report.each;
import static io.github.bfojava.examples.reproduce.lab.Report.row;

import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.Variable;
import io.github.bfojava.api.internal.text.Numbers;
import io.github.bfojava.api.internal.text.Words;
import io.github.bfojava.engine.Optimizer;
import io.github.bfojava.examples.reproduce.lab.Experiment;
import io.github.bfojava.examples.reproduce.lab.Lab;
import io.github.bfojava.examples.reproduce.lab.Report;
import io.github.bfojava.profiles.Trace;
import io.github.bfojava.profiles.internal.chart.Axis;
import io.github.bfojava.profiles.internal.chart.Chart;
import io.github.bfojava.profiles.internal.chart.Style;
import io.github.bfojava.report.internal.page.Table;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Sections 4 and 5 of the paper, and its appendices. */
public final class Scal implements Experiment {
    private static final double ZERO = 1e-14;
    private static final double HIGH_ACCURACY = 1e-10;
    private static final double NEAR = 1e-6;
    private static final double HIGHEST_PLOTTED = 1e14;
    private static final List<String> GOOD = List.of("F1", "F4", "F5", "F6", "F7", "F8", "F10");
    private static final List<String> OSCILLATING = List.of("F9", "F11", "F12", "F13", "F14", "F16", "F17", "F18");
    /** The paper's bounds on the evaluations, in multiples of n, that half of the runs need. */
    private static final Map<String, Integer> BOUNDS =
            Map.of("F1", 10, "F4", 2000, "F5", 150, "F6", 400, "F7", 300, "F8", 1200, "F10", 800);

    private static final String BOX =
            "Our solver keeps to the box, which cuts short its line searches on the sphere F1. VXQR1 may leave the"
                    + " box.";
    private static final String OTHER_SOLVER =
            "The paper gives no pseudocode, so our solver differs from VXQR1 in its steps and restarts, and the shifts"
                    + " are ours too. A claim of poor results fails where ours are better.";

    /** The runs on one function, and the paper's row about it. */
    private record Runs(int n, String function, List<Trace> traces, List<String> published) {
        double error() {
            double median = median(trace -> trace.lowestWithin(Long.MAX_VALUE));
            return median <= ZERO ? 0 : median;
        }

        /** In multiples of n. */
        double effort() {
            return median(trace -> trace.evaluationsToReach(NEAR)) / n;
        }

        /** The paper's bound on the effort; infinite if it gives none within the budget. */
        double bound() {
            double bound = function.equals("F3") ? 40 * n + 250 : BOUNDS.getOrDefault(function, Integer.MAX_VALUE);
            return bound <= 5000 ? bound : Double.POSITIVE_INFINITY;
        }

        double median(ToDoubleFunction<Trace> figure) {
            return traces.stream().mapToDouble(figure).sorted().toArray()[traces.size() / 2];
        }

        double published(int column) {
            return Numbers.parse(published.get(column)).orElse(Double.NaN);
        }

        double de() {
            return published(2);
        }

        double cmaEs() {
            return published(3);
        }

        double vxqr1() {
            return published(4);
        }
    }

    @Override
    public String name() {
        return "vxqr";
    }

    @Override
    public String paper() {
        return "Neumaier, Fendl, Schilly and Leitner (2010), VXQR";
    }

    @Override
    public void run(Lab lab, Report report) {
        int repeats = lab.full() ? 25 : 5;
        report.section(
                "Method",
                "The solver vxqr runs " + repeats
                        + " times on each function, with 5000 n evaluations and a seed and a uniform start of its own."
                        + " Errors up to 1e-14 count as 0. The shifts are our own draws, so these are not the published"
                        + " instances, and our solver never leaves the box. The paper's longer runs on F3 are left"
                        + " out.");
        for (int n : lab.full() ? List.of(50, 100, 200, 500, 1000) : List.of(50)) {
            List<Runs> all = solve(lab, n, repeats);
            report.section(
                    "n = " + n + " (Appendices A and B)",
                    "Median errors, and the median evaluations to an error of 1e-6 in multiples of n. Each plot has a"
                            + " curve for each run, and a dot at the published median.");
            Table table = new Table(row(
                    "Function",
                    "Ours",
                    "Paper: VXQR1",
                    "Paper: DE",
                    "Paper: G-CMA-ES",
                    "Our evaluations",
                    "Paper's bound"));
            all.forEach(runs -> table.add(row(
                    runs.function(),
                    runs.error(),
                    runs.vxqr1(),
                    runs.de(),
                    runs.cmaEs(),
                    runs.effort(),
                    runs.bound())));
            report.table(table);
            report.plots(all.stream().map(Scal::plot).toList());
            claims(report, "n = " + n + ": ", all);
        }
    }

    private static List<Runs> solve(Lab lab, int n, int repeats) {
        List<Problem> problems = lab.suite("scal-" + n);
        List<Trace> traces = lab.map(
                "runs with n = " + n,
                IntStream.range(0, problems.size() * repeats).boxed().toList(),
                k -> trace(problems.get(k / repeats), k % repeats));
        return Lab.rows(Scal.class, "medians.csv").stream()
                .filter(row -> row.get(0).equals(Integer.toString(n)))
                .map(row -> new Runs(
                        n,
                        row.get(1),
                        traces.stream()
                                .filter(trace -> trace.problem().endsWith("/" + row.get(1)))
                                .toList(),
                        row))
                .toList();
    }

    private static Trace trace(Problem problem, int seed) {
        int n = problem.variables().size();
        // The first draws of Random hardly differ between neighbouring seeds.
        SplittableRandom random = new SplittableRandom(seed);
        Problem.Builder restarted = Problem.builder();
        for (Variable variable : problem.variables()) {
            restarted.add(variable.withStart(variable.min() + random.nextDouble() * (variable.max() - variable.min())));
        }
        Trace.Builder trace = Trace.builder(problem.name(), "vxqr", n);
        double[] recorded = {Double.POSITIVE_INFINITY};
        Result result = Optimizer.builder()
                .solver("vxqr")
                .budget(5000L * n)
                .target(ZERO)
                .seed(seed)
                .listener(progress -> {
                    // Keeping every improvement of every run would take gigabytes at n = 1000.
                    double value = progress.latest().outcome().value();
                    if (value < 0.99 * recorded[0] || (value <= NEAR && recorded[0] > NEAR)) {
                        recorded[0] = value;
                        trace.add(progress.evaluations(), value);
                    }
                })
                .build()
                .solve(restarted.build(Sense.MINIMIZE, problem::evaluate));
        if (result.value() < recorded[0]) {
            trace.add(result.best().orElseThrow().number(), result.value());
        }
        return trace.build();
    }

    private static void claims(Report report, String size, List<Runs> all) {
        List<Runs> good =
                all.stream().filter(runs -> GOOD.contains(runs.function())).toList();
        List<Runs> oscillating = all.stream()
                .filter(runs -> OSCILLATING.contains(runs.function()))
                .toList();
        claim(
                report,
                size + "F1, F4 to F8 and F10 are solved to 1e-10.",
                good,
                runs -> runs.error() < HIGH_ACCURACY,
                runs -> runs.vxqr1() < HIGH_ACCURACY);
        claim(
                report,
                size + "Where the paper bounds the evaluations to reach 1e-6, we keep to that.",
                all.stream().filter(runs -> Double.isFinite(runs.bound())).toList(),
                runs -> runs.effort() <= runs.bound(),
                runs -> true,
                runs -> Words.number(runs.effort(), 4) + " n against " + Words.number(runs.bound(), 4) + " n");
        claim(
                report,
                size + "The eight oscillating functions stay above 1e-2.",
                oscillating,
                runs -> runs.error() > 1e-2,
                runs -> runs.vxqr1() > 1e-2);
        claim(
                report,
                size + "The maximum norm F2 stays above 1e-2.",
                List.of(all.get(1)),
                runs -> runs.error() > 1e-2,
                runs -> runs.vxqr1() > 1e-2);
        if (!Double.isNaN(all.get(0).cmaEs())) {
            claim(
                    report,
                    size + "On the oscillating functions, the error is below that of G-CMA-ES.",
                    oscillating,
                    runs -> runs.error() < runs.cmaEs(),
                    runs -> runs.vxqr1() < runs.cmaEs());
        }
        claim(
                report,
                size + "Every error is below 1e-10, or at most ten times the published one.",
                all,
                runs -> runs.error() < HIGH_ACCURACY || runs.error() <= 10 * runs.vxqr1(),
                runs -> true);
    }

    /** A claim about errors. */
    private static void claim(
            Report report, String statement, List<Runs> cases, Predicate<Runs> ours, Predicate<Runs> paper) {
        claim(
                report,
                statement,
                cases,
                ours,
                paper,
                runs -> Words.number(runs.error(), 3) + " against " + Words.number(runs.vxqr1(), 3));
    }

    private static void claim(
            Report report,
            String statement,
            List<Runs> cases,
            Predicate<Runs> ours,
            Predicate<Runs> paper,
            Function<Runs, String> figures) {
        List<Runs> exceptions = cases.stream().filter(ours.negate()).toList();
        String named = each(exceptions, runs -> runs.function() + " (" + figures.apply(runs) + ")");
        report.claim(
                statement,
                count(cases, paper),
                count(cases, ours) + (exceptions.isEmpty() ? "" : "; not " + named),
                exceptions.isEmpty(),
                exceptions.stream().allMatch(runs -> runs.function().equals("F1")) ? BOX : OTHER_SOLVER);
    }

    private static String count(List<Runs> cases, Predicate<Runs> test) {
        return cases.stream().filter(test).count() + " of " + cases.size();
    }

    private static String plot(Runs runs) {
        double budget = 5000.0 * runs.n();
        Chart chart = new Chart(
                runs.function() + ", n = " + runs.n(),
                Axis.logarithmic("Evaluations", 1, budget, 10),
                Axis.logarithmic("Error", ZERO, HIGHEST_PLOTTED, 10),
                270,
                190);
        for (Trace trace : runs.traces()) {
            double[] xs = DoubleStream.concat(
                            IntStream.range(0, trace.improvements()).mapToDouble(trace::evaluation),
                            DoubleStream.of(budget))
                    .toArray();
            double[] errors = IntStream.range(0, xs.length)
                    .mapToDouble(k -> Math.max(ZERO, trace.value(Math.min(k, trace.improvements() - 1))))
                    .toArray();
            chart.steps("", Style.of(0).plain(), xs, errors);
        }
        return chart.dots("", Style.REFERENCE, 9, new double[] {budget}, new double[] {Math.max(ZERO, runs.vxqr1())})
                .svg();
    }
}
