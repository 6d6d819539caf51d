package io.github.bfojava.examples.reproduce.vxqr;

import static io.github.bfojava.examples.reproduce.lab.Report.each;
import static io.github.bfojava.examples.reproduce.lab.Report.row;

import com.google.common.collect.Maps;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.internal.text.Numbers;
import io.github.bfojava.api.internal.text.Words;
import io.github.bfojava.examples.reproduce.lab.Lab;
import io.github.bfojava.examples.reproduce.lab.Report;
import io.github.bfojava.report.internal.page.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** The 19 functions in one dimension, against the paper's medians (sections 4 and 5). */
final class Size {
    private static final double HIGH_ACCURACY = 1e-10;

    /** The paper counts a larger error as a failure. */
    static final double MEDIUM_ACCURACY = 1e-2;

    private static final List<String> GOOD = List.of("F1", "F4", "F5", "F6", "F7", "F8", "F10");

    /** The paper's bounds on the evaluations, in multiples of n, that half of the runs need. */
    private static final Map<String, Integer> BOUNDS =
            Map.of("F1", 10, "F4", 2000, "F5", 150, "F6", 400, "F7", 300, "F8", 1200, "F10", 800);

    private final int n;
    private final List<Row> rows = new ArrayList<>();

    /** Our runs on a function, and the published medians. That of G-CMA-ES may be NaN. */
    private record Row(Runs runs, double bound, double de, double cmaEs, double vxqr1) {
        String function() {
            return runs.function();
        }
    }

    Size(Lab lab, int n, int repeats) {
        this.n = n;
        Map<String, Problem> problems = Maps.uniqueIndex(
                Lab.suite("scal-" + n), problem -> problem.name().replaceFirst(".*/", ""));
        for (List<String> published : Lab.rows(Size.class, "medians.csv")) {
            if (published.get(0).equals(Integer.toString(n))) {
                String function = published.get(1);
                double bound = function.equals("F3") ? 40 * n + 250 : BOUNDS.getOrDefault(function, 0);
                List<Double> medians = published.subList(2, 5).stream()
                        .map(cell -> Numbers.parse(cell).orElse(Double.NaN))
                        .toList();
                Runs runs = Runs.plan(lab, function, Objects.requireNonNull(problems.get(function)), repeats, bound);
                rows.add(new Row(runs, bound, medians.get(0), medians.get(1), medians.get(2)));
            }
        }
    }

    void describe(Report report) {
        report.section(
                "n = " + n + " (Appendices A and B)",
                "Median errors, and the median evaluations to an error of 1e-6 in multiples of n. Each plot has a"
                        + " curve for each run, and a dot at the published median.");
        Table table = new Table(row(
                "Function",
                "Ours",
                "least",
                "most",
                "Paper: VXQR1",
                "DE",
                "G-CMA-ES",
                "Our evaluations",
                "Paper's bound"));
        for (Row each : rows) {
            List<Double> errors = each.runs().errors();
            table.add(row(
                    each.function(),
                    Runs.median(errors),
                    errors.getFirst(),
                    errors.getLast(),
                    each.vxqr1(),
                    each.de(),
                    each.cmaEs(),
                    Runs.median(each.runs().efforts()),
                    each.bound() > 0 ? each.bound() : Double.NaN));
        }
        report.table(table);
        report.plots(rows.stream().map(each -> each.runs().plot(each.vxqr1())).toList());
        claims(report);
    }

    private void claims(Report report) {
        claim(report, "F1, F4 to F8 and F10 are solved to 1e-10.", named(GOOD), Runs::errors, _ -> HIGH_ACCURACY);
        if (n == Scal.SIZES.getFirst()) {
            claim(report, "F19 is solved to 1e-10.", named(List.of("F19")), Runs::errors, _ -> HIGH_ACCURACY);
        }
        claim(
                report,
                "F15 and F19 are solved to 1e-2 where the paper does so.",
                named(List.of("F15", "F19")).and(each -> each.vxqr1() < MEDIUM_ACCURACY),
                Runs::errors,
                _ -> MEDIUM_ACCURACY);
        claim(
                report,
                "F1, F3 to F8 and F10 reach 1e-6 within the paper's bounds on the evaluations.",
                each -> each.bound() > 0,
                Runs::efforts,
                Row::bound);
        claim(
                report,
                "The error is below that of DE wherever VXQR1's is.",
                each -> each.vxqr1() < each.de() && each.de() >= HIGH_ACCURACY,
                Runs::errors,
                Row::de);
        claim(
                report,
                "The error is below that of G-CMA-ES wherever VXQR1's is.",
                each -> each.vxqr1() < each.cmaEs() && each.cmaEs() >= HIGH_ACCURACY,
                Runs::errors,
                Row::cmaEs);
        claim(
                report,
                "Where VXQR1 ends above 1e-2, our error is at most ten times its own.",
                each -> each.vxqr1() >= MEDIUM_ACCURACY,
                Runs::errors,
                each -> 10 * each.vxqr1());
    }

    private static Predicate<Row> named(List<String> functions) {
        return each -> functions.contains(each.function());
    }

    /** The claim that the median of a figure keeps to a limit on each of the chosen functions. */
    private void claim(
            Report report,
            String statement,
            Predicate<Row> chosen,
            Function<Runs, List<Double>> figure,
            ToDoubleFunction<Row> limit) {
        List<Row> cases = rows.stream().filter(chosen).toList();
        if (cases.isEmpty()) {
            return;
        }
        List<Row> missed = cases.stream()
                .filter(each -> Runs.median(figure.apply(each.runs())) > limit.applyAsDouble(each))
                .toList();
        String named = each(
                missed,
                each -> each.function() + " (" + Words.number(Runs.median(figure.apply(each.runs())), 3) + " against "
                        + Words.number(limit.applyAsDouble(each), 3) + ")");
        report.claim("n = " + n + ": " + statement, cases.size() + " of " + cases.size())
                .ours(
                        cases.size() - missed.size() + " of " + cases.size()
                                + (missed.isEmpty() ? "" : "; not " + named),
                        missed.isEmpty())
                .because(
                        missed.stream()
                                .allMatch(each -> figure.apply(each.runs()).get(0) <= limit.applyAsDouble(each)),
                        "Luck: on each function that misses it, some of the runs keep to the limit.");
    }
}
