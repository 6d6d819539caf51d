package io.github.bfojava.examples.reproduce.morewild;

import static io.github.bfojava.examples.reproduce.lab.Report.percentDown;
import static io.github.bfojava.examples.reproduce.lab.Report.row;

import com.google.common.base.Suppliers;
import io.github.bfojava.examples.reproduce.lab.Experiment;
import io.github.bfojava.examples.reproduce.lab.Figures;
import io.github.bfojava.examples.reproduce.lab.Lab;
import io.github.bfojava.examples.reproduce.lab.Report;
import io.github.bfojava.examples.reproduce.lab.Spread;
import io.github.bfojava.examples.reproduce.morewild.Contest.Setting;
import io.github.bfojava.examples.reproduce.morewild.PatternSearch.Order;
import io.github.bfojava.profiles.Trace;
import io.github.bfojava.report.internal.page.Table;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Section 5 of the paper. Its protocol is small enough to be the default. */
public final class MoreWild implements Experiment {
    private static final int GRADIENTS = 100;

    /** The solvers have no seeds, so small changes of the first step show what is luck. */
    private static final List<Double> STRETCHES = List.of(0.9, 0.95, 1.05, 1.1);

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
        Supplier<List<Trace>> recorded = Suppliers.memoize(() -> Stream.concat(
                        lab.recorded("peers.csv.gz", List.of(Contest.PRIMA)).stream(),
                        lab.recorded("newuoa.csv.gz", List.of(Contest.POWELL)).stream())
                .toList());
        List<Kind> kinds = Stream.of(Kind.OF_THE_PAPER, Kind.OTHER_LEVELS, Kind.STOCHASTIC)
                .flatMap(List::stream)
                .toList();
        Map<Kind, Supplier<Figures>> runs = Contest.plan(lab, recorded, kinds, new Setting(1, Order.FIRST_DIRECTION));
        Contest prima = new Contest(Contest.PRIMA, runs);
        Contest powell = new Contest(Contest.POWELL, runs);
        Function<Setting, Contest> changed =
                setting -> new Contest(Contest.POWELL, Contest.plan(lab, recorded, Kind.OF_THE_PAPER, setting));
        List<Contest> stretched = STRETCHES.stream()
                .map(stretch -> changed.apply(new Setting(stretch, Order.FIRST_DIRECTION)))
                .toList();
        Contest reordered = changed.apply(new Setting(1, Order.NEXT_DIRECTION));
        report.size("the paper's, with two more levels of noise and three seeds of random noise.");
        report.section(
                "Method",
                "Each class has 53 problems, and each run up to 1300 evaluations from a first step of max(1, ‖x0‖∞)."
                        + " Our Nelder–Mead has the rules of NMSMAX, and our pattern search those of APPSPACK on one"
                        + " processor. The claims are settled with the recorded runs of PRIMA's NEWUOA, which start"
                        + " with a radius of 1 and end at 100 simplex gradients. Figures are percentages or points at"
                        + " τ = 1e-5 unless stated, and triples are for NEWUOA, Nelder–Mead and pattern search.");
        settle(report, prima, powell, stretched, reordered);
        Kind.OF_THE_PAPER.forEach(kind -> profiles(report, prima, kind));
        noises(report, powell, kinds);
    }

    static String tau(double accuracy) {
        return "τ = 1e" + Math.round(Math.log10(accuracy));
    }

    private static void settle(
            Report report, Contest prima, Contest powell, List<Contest> stretched, Contest reordered) {
        Table table = new Table(
                        row("Claim", "PRIMA", "Powell's code", "with the other order", "Holds with other first steps"))
                .textColumns(0, 1, 2, 3);
        for (Finding finding : Finding.ALL) {
            long agreeing = stretched.stream().filter(finding::holdsIn).count();
            report.claim(finding.statement(), finding.paper())
                    .ours(finding.figuresIn(prima), finding.holdsIn(prima))
                    .because(
                            finding.holdsIn(powell),
                            "A newer peer, recorded with another first radius: it holds with Powell's own NEWUOA under"
                                    + " the paper's settings.")
                    .orBecause(
                            agreeing > 0,
                            "Luck: with Powell's own NEWUOA, it holds for some first steps within 10% of the paper's.")
                    .orBecause(
                            finding.holdsIn(reordered),
                            "Our stand-in for APPSPACK: it holds if a poll goes on with the next direction after a"
                                    + " success, and not with the first. The paper does not give the order.");
            table.add(row(
                    finding.statement(),
                    finding.figuresIn(prima),
                    finding.figuresIn(powell),
                    finding.figuresIn(reordered),
                    agreeing + " of " + stretched.size()));
        }
        long holding =
                Finding.ALL.stream().filter(finding -> finding.holdsIn(powell)).count();
        report.section(
                "What the claims depend on",
                "Each is tested again with recorded runs of Powell's own NEWUOA under the paper's settings, where "
                        + holding + " of these " + Finding.ALL.size() + " hold. Against those runs, the pattern search"
                        + " then polls in another order, and the direct searches' first steps change by 5% and 10%.");
        report.table(table);
    }

    private static void profiles(Report report, Contest contest, Kind kind) {
        int figure = 1 + 2 * Kind.OF_THE_PAPER.indexOf(kind);
        report.section(
                kind.title() + " problems (Figures 5." + figure + " and 5." + (figure + 1) + ")",
                "The data profiles and the performance profiles.");
        report.plots(Contest.ACCURACIES.stream()
                .map(accuracy -> report.draw()
                        .data("Data profiles, " + tau(accuracy), contest.costs(kind, accuracy), 0, GRADIENTS))
                .toList());
        report.plots(Contest.ACCURACIES.stream()
                .map(accuracy -> report.draw()
                        .performance("Performance profiles, " + tau(accuracy), contest.costs(kind, accuracy), 64))
                .toList());
    }

    private static void noises(Report report, Contest powell, List<Kind> kinds) {
        report.section(
                "Other noise (section 5.2)",
                "The mean height of each data profile up to 100 gradients, over the four accuracies, with Powell's"
                        + " NEWUOA. The plots are at τ = 1e-5.");
        Table table = new Table(row("Problems", Contest.SOLVERS));
        for (Kind kind : kinds) {
            table.add(row(
                    kind.title(),
                    Contest.SOLVERS.stream()
                            .map(solver -> percentDown(height(powell, kind, solver)))
                            .toList()));
        }
        report.table(table);
        report.plots(Stream.concat(Kind.OTHER_LEVELS.stream(), Stream.of(Kind.STOCHASTIC.getFirst()))
                .map(kind -> report.draw().data(kind.title(), powell.costs(kind, 1e-5), 0, GRADIENTS))
                .toList());
        Spread largestChange = Spread.of(
                Kind.STOCHASTIC,
                kind -> Contest.SOLVERS.stream()
                        .mapToDouble(
                                solver -> Math.abs(height(powell, kind, solver) - height(powell, Kind.NOISY, solver)))
                        .max()
                        .orElseThrow());
        report.claim("Random noise in place of the oscillation moves no mean height by over 5 points.", "similar")
                .bySeed(largestChange, Report::points, change -> change <= 0.05);
    }

    private static double height(Contest contest, Kind kind, String solver) {
        return Spread.of(
                                Contest.ACCURACIES,
                                accuracy -> contest.costs(kind, accuracy)
                                        .dataProfile(solver)
                                        .area(0, GRADIENTS))
                        .mean()
                / GRADIENTS;
    }
}
