package io.github.bfojava.examples.reproduce.morewild;

import static io.github.bfojava.examples.reproduce.lab.Report.percentDown;
import static io.github.bfojava.examples.reproduce.lab.Report.row;

import com.google.common.base.Suppliers;
import io.github.bfojava.examples.reproduce.lab.Experiment;
import io.github.bfojava.examples.reproduce.lab.Lab;
import io.github.bfojava.examples.reproduce.lab.Report;
import io.github.bfojava.examples.reproduce.lab.Spread;
import io.github.bfojava.profiles.Trace;
import io.github.bfojava.report.internal.page.Table;
import java.util.List;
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
        Contest powell = new Contest(Contest.POWELL, Contest.plan(lab, recorded, kinds, 1), Contest.ACCURACIES);
        List<Contest> stretched = STRETCHES.stream()
                .map(stretch -> Contest.plan(lab, recorded, Kind.OF_THE_PAPER, stretch))
                .map(runs -> new Contest(Contest.POWELL, runs, Contest.ACCURACIES))
                .toList();
        report.size("the paper's, with two more levels of noise and three seeds of random noise.");
        report.section(
                "Method",
                "Each class has 53 problems, and each run up to 1300 evaluations from a first step of max(1, ‖x0‖∞)."
                        + " The runs of NEWUOA are recorded ones of Powell's own code with these settings. Our"
                        + " Nelder–Mead has the rules of NMSMAX, and our pattern search those of APPSPACK on one"
                        + " processor. Figures are percentages or points at τ = 1e-5 unless stated, and triples are for"
                        + " NEWUOA, Nelder–Mead and pattern search.");
        settle(report, powell, stretched);
        Kind.OF_THE_PAPER.forEach(kind -> profiles(report, powell, kind));
        noises(report, powell, kinds);
    }

    static String tau(double accuracy) {
        return "τ = 1e" + Math.round(Math.log10(accuracy));
    }

    private static void settle(Report report, Contest powell, List<Contest> stretched) {
        Contest prima = new Contest(Contest.PRIMA, powell.runs(), Contest.ACCURACIES);
        Contest tight = new Contest(Contest.POWELL, powell.runs(), Contest.ACCURACIES.subList(1, 4));
        Table table = new Table(row("Claim", "Ours", "With PRIMA", "Other steps")).textColumns(0, 1, 2);
        for (Finding finding : Finding.ALL) {
            long agreeing = stretched.stream().filter(finding::holdsIn).count();
            report.claim(finding.statement(), finding.paper())
                    .ours(finding.figuresIn(powell), finding.holdsIn(powell))
                    .because(
                            agreeing > 0,
                            "Luck: it holds for some first steps of the direct searches within 10% of the paper's.")
                    .orBecause(
                            finding.holdsIn(tight),
                            "The loosest accuracy, at which the solvers run out of problems. Without τ = 1e-1, the"
                                    + " figure is " + finding.figuresIn(tight) + ".");
            table.add(row(
                    finding.statement(),
                    finding.figuresIn(powell),
                    finding.figuresIn(prima),
                    agreeing + " of " + stretched.size()));
        }
        long holding =
                Finding.ALL.stream().filter(finding -> finding.holdsIn(prima)).count();
        report.section(
                "What the claims depend on",
                "Each is tested again with recorded runs of PRIMA's newer NEWUOA, which start with a radius of 1 and"
                        + " end at 100 simplex gradients. Then " + holding + " of these " + Finding.ALL.size()
                        + " hold. The last column says how often a claim holds when the direct searches' first steps"
                        + " change by 5% and 10%.");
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
                "The mean height of each data profile up to 100 gradients, over the four accuracies. The"
                        + " plots are at τ = 1e-5.");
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
