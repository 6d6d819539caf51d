package io.github.bfojava.examples.reproduce.morewild;

import static io.github.bfojava.examples.reproduce.lab.Report.each;
import static io.github.bfojava.examples.reproduce.lab.Report.percent;
import static io.github.bfojava.examples.reproduce.lab.Report.row;

import com.google.common.collect.ImmutableMap;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.Variable;
import io.github.bfojava.api.internal.text.Words;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.examples.peers.Hipparchus;
import io.github.bfojava.examples.reproduce.lab.Experiment;
import io.github.bfojava.examples.reproduce.lab.Lab;
import io.github.bfojava.examples.reproduce.lab.Report;
import io.github.bfojava.examples.reproduce.lab.Shares;
import io.github.bfojava.profiles.Comparison;
import io.github.bfojava.profiles.Contender;
import io.github.bfojava.profiles.CostTable;
import io.github.bfojava.report.internal.page.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Section 5 of the paper. Its protocol is small enough to be the default. */
public final class MoreWild implements Experiment {
    private static final int BUDGET = 1300;
    private static final int GRADIENTS = 100;
    private static final List<Double> ACCURACIES = List.of(1e-1, 1e-3, 1e-5, 1e-7);
    private static final double DISCUSSED = 1e-5;
    private static final String MODEL = "model-based";
    private static final String SIMPLEX = "Nelder–Mead";
    private static final String PATTERN = "pattern search";
    private static final List<String> SOLVERS = List.of(MODEL, SIMPLEX, PATTERN);
    private static final String STALLS =
            "BOBYQA, which stands for NEWUOA, shrinks its radius to nothing at a kink, and on most of these problems"
                    + " ends before 100 gradients. The recorded runs of PRIMA's NEWUOA fall behind Nelder–Mead there"
                    + " too: ./bfo profile benchmarks/peers.csv.gz --accuracy 1e-5.";
    private static final String STAND_INS = "The solvers only stand for the paper's, and one problem is 1.9 points.";

    @Override
    public String name() {
        return "more-wild";
    }

    @Override
    public String paper() {
        return "Moré and Wild (2009), Benchmarking derivative-free optimization algorithms";
    }

    @Override
    public void run(Lab lab, Report report) {
        report.section(
                "Method",
                "Each class has 53 problems, and each run up to 1300 evaluations from a first step of max(1, ‖x0‖∞)."
                        + " Hipparchus's BOBYQA with 2n + 1 points stands for NEWUOA. Our Nelder–Mead has the rules"
                        + " of NMSMAX, and our pattern search polls in the order of APPSPACK. Triples of figures are"
                        + " in that order, and at τ = 1e-5 unless stated.");
        Comparison smooth = compare(lab, report, "smooth", "Smooth problems (Figures 5.1 and 5.2)");
        Comparison noisy = compare(lab, report, "noisy", "Noisy problems (Figures 5.3 and 5.4)");
        Comparison kinked = compare(lab, report, "nonsmooth", "Piecewise-smooth problems (Figures 5.5 and 5.6)");
        smoothClaims(report, smooth);
        leadClaim(report, "Noisy", noisy, STAND_INS);
        fastestClaim(report, "Noisy", noisy, "about 60%", STAND_INS);
        leadClaim(report, "Piecewise smooth", kinked, STALLS);
        fastestClaim(report, "Piecewise smooth", kinked, "50%, 30%, 20%", STALLS);
        ToDoubleFunction<String> onKinks = solver -> within(kinked, solver, GRADIENTS);
        report.claim(
                "Piecewise smooth: pattern search solves more than Nelder–Mead within 100 gradients.",
                "yes",
                shares(onKinks),
                onKinks.applyAsDouble(PATTERN) > onKinks.applyAsDouble(SIMPLEX));
        List<Double> best = Stream.of(smooth, noisy, kinked)
                .map(problems -> SOLVERS.stream()
                        .mapToDouble(solver -> within(problems, solver, GRADIENTS))
                        .max()
                        .orElseThrow())
                .toList();
        report.claim(
                "The best solver's share within 100 gradients falls from smooth to noisy to piecewise smooth.",
                "90%, 70%, 40%",
                each(best, Report::percent),
                best.get(0) > best.get(1) && best.get(1) > best.get(2));
    }

    private static Comparison compare(Lab lab, Report report, String kind, String heading) {
        List<Problem> problems = lab.suite("morewild-" + kind).stream()
                .map(MoreWild::inFirstSteps)
                .toList();
        Map<String, Contender> solvers = ImmutableMap.of(
                MODEL,
                Hipparchus.BOBYQA,
                SIMPLEX,
                (problem, budget, seed) -> NelderMead.solve(problem, budget),
                PATTERN,
                (problem, budget, seed) -> PatternSearch.solve(problem, budget));
        Comparison comparison = Comparison.builder()
                .add(lab.traces("runs on " + kind + " problems", problems, solvers, BUDGET))
                .gradients(BUDGET)
                .build();
        report.section(heading, "The share solved within 10 and within 100 simplex gradients, and the profiles.");
        Table table = new Table(row("Accuracy", SOLVERS));
        List<String> data = new ArrayList<>();
        List<String> performance = new ArrayList<>();
        for (double accuracy : ACCURACIES) {
            CostTable costs = comparison.costs(accuracy);
            String tau = "τ = 1e" + Math.round(Math.log10(accuracy));
            table.add(row(
                    tau,
                    SOLVERS.stream()
                            .map(costs::dataProfile)
                            .map(profile -> percent(profile.at(10)) + ", " + percent(profile.at(GRADIENTS)))
                            .toList()));
            data.add(report.draw().data("Data profiles, " + tau, costs, 0, GRADIENTS));
            performance.add(report.draw().performance("Performance profiles, " + tau, costs, 64));
        }
        report.table(table);
        report.plots(data);
        report.plots(performance);
        return comparison;
    }

    /** The problem in units of the first step (3.1) from its start, so that every solver begins alike. */
    private static Problem inFirstSteps(Problem problem) {
        double[] start = problem.start().toArray();
        double step = Math.max(1, Vectors.maxNorm(start));
        return Problem.builder()
                .name(problem.name())
                .addAll(problem.variables().stream()
                        .map(variable ->
                                Variable.real(variable.name()).withStart(0).withScale(1))
                        .toList())
                .build(
                        Sense.MINIMIZE,
                        trial -> problem.evaluate(problem.point(
                                Vectors.plus(start, step, trial.point().toArray()))));
    }

    private static void smoothClaims(Report report, Comparison smooth) {
        leadClaim(report, "Smooth", smooth, STAND_INS);
        ToDoubleFunction<Integer> lead =
                gradients -> within(smooth, MODEL, gradients) - within(smooth, SIMPLEX, gradients);
        report.claim(
                "Smooth: the model-based solver's lead over Nelder–Mead is larger at 10 gradients than at 100.",
                "25 points, then under 10",
                Math.round(100 * lead.applyAsDouble(10)) + " points, then "
                        + Math.round(100 * lead.applyAsDouble(GRADIENTS)),
                lead.applyAsDouble(10) > lead.applyAsDouble(GRADIENTS));
        report.claim(
                "Smooth: its lead over pattern search at 100 gradients is above 25 points.",
                "yes",
                shares(solver -> within(smooth, solver, GRADIENTS)),
                within(smooth, MODEL, GRADIENTS) - within(smooth, PATTERN, GRADIENTS) > 0.25);
        List<Double> half = SOLVERS.stream()
                .map(solver -> smooth.costs(DISCUSSED).dataProfile(solver))
                .map(profile -> Arrays.stream(profile.steps())
                        .skip(profile.problems() / 2)
                        .findFirst()
                        .orElse(Double.POSITIVE_INFINITY))
                .toList();
        report.claim(
                "Smooth: the gradients needed for half of the problems rise in the order of the three.",
                "20, 35, 55",
                each(half, gradients -> gradients.isInfinite() ? "never" : Words.number(gradients, 2)),
                half.get(0) < half.get(1) && half.get(1) < half.get(2),
                STAND_INS);
        CostTable costs = smooth.costs(DISCUSSED);
        ToDoubleFunction<String> atTwo =
                solver -> costs.performanceProfile(solver).at(2);
        report.claim(
                "Smooth: at the performance ratio 2, it leads Nelder–Mead by 40 points and pattern search by 50.",
                "at least 40 and 50 points",
                shares(atTwo),
                atTwo.applyAsDouble(MODEL)
                        >= Math.max(atTwo.applyAsDouble(SIMPLEX) + 0.4, atTwo.applyAsDouble(PATTERN) + 0.5),
                STAND_INS);
        report.claim(
                "Smooth: Nelder–Mead solves more than pattern search within 100 gradients.",
                "yes",
                shares(solver -> within(smooth, solver, GRADIENTS)),
                within(smooth, SIMPLEX, GRADIENTS) > within(smooth, PATTERN, GRADIENTS));
        fastestClaim(report, "Smooth", smooth, "about 70%, under 30%, under 30%", STAND_INS);
    }

    private static void leadClaim(Report report, String kind, Comparison comparison, String why) {
        int led = 0;
        for (double accuracy : ACCURACIES) {
            CostTable costs = comparison.costs(accuracy);
            led += (int) IntStream.rangeClosed(1, GRADIENTS)
                    .filter(gradients -> SOLVERS.stream()
                            .allMatch(other -> costs.dataProfile(MODEL).at(gradients)
                                    >= costs.dataProfile(other).at(gradients)))
                    .count();
        }
        double share = (double) led / (GRADIENTS * ACCURACIES.size());
        report.claim(
                kind + ": the model-based solver solves the most at 90% or more of the budgets and accuracies.",
                "all or nearly all",
                Report.percentDown(share),
                share >= 0.9,
                why);
    }

    private static void fastestClaim(Report report, String kind, Comparison comparison, String paper, String why) {
        ToDoubleFunction<String> fastest = solver -> Shares.fastest(comparison.costs(DISCUSSED), solver);
        report.claim(
                kind + ": the model-based solver is the fastest most often.",
                paper,
                shares(fastest),
                fastest.applyAsDouble(MODEL) > Math.max(fastest.applyAsDouble(SIMPLEX), fastest.applyAsDouble(PATTERN)),
                why);
    }

    private static double within(Comparison comparison, String solver, int gradients) {
        return comparison.costs(DISCUSSED).dataProfile(solver).at(gradients);
    }

    private static String shares(ToDoubleFunction<String> share) {
        return each(SOLVERS, solver -> percent(share.applyAsDouble(solver)));
    }
}
