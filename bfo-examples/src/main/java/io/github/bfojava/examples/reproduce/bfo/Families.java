package io.github.bfojava.examples.reproduce.bfo;

import static io.github.bfojava.examples.reproduce.lab.Report.each;
import static io.github.bfojava.examples.reproduce.lab.Report.percent;
import static io.github.bfojava.examples.reproduce.lab.Report.percentDown;
import static io.github.bfojava.examples.reproduce.lab.Report.points;
import static io.github.bfojava.examples.reproduce.lab.Report.row;

import com.google.common.collect.Maps;
import io.github.bfojava.examples.reproduce.bfo.ProblemClass.Setting;
import io.github.bfojava.examples.reproduce.lab.Figures;
import io.github.bfojava.examples.reproduce.lab.Lab;
import io.github.bfojava.examples.reproduce.lab.Report;
import io.github.bfojava.examples.reproduce.lab.Spread;
import io.github.bfojava.report.internal.page.Table;
import io.github.bfojava.training.Strategy;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** BFO trained by itself on families of problems (Tables 5 to 8). */
final class Families {
    private static final double COARSE = 0.1;
    private static final double FINE = 0.001;

    /** The settings of the paper's figures in gains.csv. */
    private static final List<Setting> SHOWN = List.of(Setting.average(0.01), Setting.robust(0.01, COARSE));

    private final List<Entry> entries = new ArrayList<>();
    private final Map<ProblemClass, Supplier<Figures>> fromP0 = new LinkedHashMap<>();

    /** One training of one class. */
    private record Entry(ProblemClass problems, Setting setting, Supplier<Figures> figures) {
        double get(String figure) {
            return figures.get().get(setting + " " + figure);
        }

        double validation() {
            return get("validation");
        }

        boolean isRobust() {
            return setting.strategy() == Strategy.ROBUST;
        }

        /** The training of the same class with another setting. */
        Entry with(Strategy strategy, double outer, double inner) {
            return new Entry(problems, new Setting(strategy, outer, inner), figures);
        }

        Entry coarser() {
            return with(setting.strategy(), COARSE, setting.inner());
        }
    }

    Families(Lab lab) {
        for (ProblemClass problems : ProblemClass.ALL) {
            if (lab.full() || problems.parameter() == 1) {
                double effort = problems.parameter() == 100 ? 6 : 1;
                Supplier<Figures> figures = lab.plan("Trainings of " + problems, 12 * effort, problems::train);
                Setting.ALL.forEach(setting -> entries.add(new Entry(problems, setting, figures)));
                if (problems.isBeam()) {
                    fromP0.put(
                            problems, lab.plan("AO from p0 on " + problems, effort / 2, _ -> problems.trainFromP0()));
                }
            }
        }
    }

    int classes() {
        return entries.size() / Setting.ALL.size();
    }

    void describe(Report report) {
        report.section(
                "VBEAM and RCUBIC (Tables 5 to 8)",
                "Each class has 10 training and 20 validation instances, drawn by us, and is trained with the paper's"
                        + " 12 settings of strategy and accuracies. The paper gives no starts. Ours are (0.6, −0.6, 20)"
                        + " and 0, and the release's default parameters. The limit of " + BfoPaper.TRIALS
                        + " trials is that of its section 3. The gain is in the training's own measure."
                        + " The next three columns are evaluations saved: on the training instances with their own"
                        + " seed and with three fresh ones, and on the validation instances. The first table has"
                        + " ε1 = 0.01 and ε2 = 0.1. A claim's figure is a mean over all settings and classes that it"
                        + " names.");
        report.table(table(entry -> SHOWN.contains(entry.setting())));
        report.details("All settings", table(_ -> true));
        gains(report);
        efforts(report);
    }

    private Table table(Predicate<Entry> chosen) {
        Table table = new Table(row(
                        "Class",
                        "Setting",
                        "Evaluations",
                        "Gain",
                        "Own seed",
                        "Fresh seeds",
                        "Validation",
                        "Paper's gain, validation"))
                .textColumns(0, 1);
        for (Entry entry : where(chosen)) {
            int column = 2 * SHOWN.indexOf(entry.setting());
            table.add(row(
                    entry.problems(),
                    entry.setting(),
                    Math.round(entry.get("cost")),
                    Stream.of("gain", "own", "fresh", "validation")
                            .map(figure -> percent(entry.get(figure)))
                            .toList(),
                    column < 0
                            ? ""
                            : each(entry.problems().published().subList(column, column + 2), gain -> gain + "%")));
        }
        return table;
    }

    private void gains(Report report) {
        Predicate<Entry> beam = entry -> entry.problems().isBeam();
        Predicate<Entry> noisiest = entry -> entry.problems().deviation() == 1;
        report.paragraph("On the VBEAM training instances, training saves "
                + percent(mean(beam, entry -> entry.get("own")))
                + " with its own seed, which the validation shares, and "
                + percent(mean(beam, entry -> entry.get("fresh"))) + " with fresh ones.");
        Spread other = savedFromP0(_ -> true);
        String start = "From p0, AO saves " + other.text(Report::percent) + " on the VBEAM classes.";
        report.paragraph(start);
        String unstated = "The start of training, which the paper does not give. " + start;
        double beams = mean(beam, Entry::validation);
        report.claim("VBEAM: training saves at least 20% on the validation instances.", "of the order of 25%")
                .ours(percentDown(beams), beams >= 0.2)
                .because(other.mean() >= 0.2, unstated);
        double most = where(beam).stream().mapToDouble(Entry::validation).max().orElseThrow();
        report.claim("VBEAM: the best training saves at least 50% on them.", "approaches 60%")
                .ours(percentDown(most), most >= 0.5)
                .because(other.count(saved -> saved >= 0.5) > 0, unstated);
        double narrow = mean(beam.and(entry -> entry.problems().deviation() <= 0.1), Entry::validation);
        double wide = mean(beam.and(noisiest), Entry::validation);
        report.claim("VBEAM: it saves more where σ ≤ 0.1 than where σ = 1.", "yes")
                .ours(percent(narrow) + " against " + percent(wide), narrow > wide)
                .because(
                        savedFromP0(problems -> problems.deviation() <= 0.1).mean()
                                > savedFromP0(problems -> problems.deviation() == 1)
                                        .mean(),
                        "The start of training, which the paper does not give: it holds for AO from p0.");
        Predicate<Entry> cubic = beam.negate();
        double cubics = mean(cubic.and(noisiest.negate()), Entry::validation);
        report.claim("RCUBIC: training saves at least 10% on the validation instances where σ < 1.", "10% to 30%")
                .ours(percentDown(cubics), cubics >= 0.1);
        double noisy = mean(cubic.and(noisiest), Entry::validation);
        report.claim("RCUBIC: it saves less where σ = 1.", "1% to 7%").ours(percent(noisy), noisy < cubics);
        double robust = mean(cubic.and(Entry::isRobust), Entry::validation);
        double average = mean(cubic.and(entry -> !entry.isRobust()), Entry::validation);
        report.claim("RCUBIC: RO saves at most 5 points less than AO.", "comparable")
                .ours(percent(robust) + " against " + percent(average), robust >= average - 0.05);
    }

    private void efforts(Report report) {
        Predicate<Entry> fine = entry -> entry.setting().outer() == FINE;
        double dearer = mean(fine, entry -> entry.get("cost") > entry.coarser().get("cost") ? 1 : 0);
        double alike = mean(fine, entry -> entry.get("cost") == entry.coarser().get("cost") ? 1 : 0);
        report.claim("ε1 = 0.001 costs more than ε1 = 0.1 in three of four trainings.", "typically")
                .ours(percentDown(dearer), dearer >= 0.75)
                .because(
                        dearer + alike >= 0.75,
                        "In " + percent(alike) + " of the trainings the two make the very same runs, since their "
                                + BfoPaper.TRIALS + " trials are spent before either accuracy is reached.");
        double outer = mean(fine, entry -> entry.validation() - entry.coarser().validation());
        report.claim("ε1 = 0.001 saves at most 5 points more than ε1 = 0.1.", "0.1 is sufficient")
                .ours(points(outer), outer <= 0.05);
        double inner = mean(
                entry -> entry.setting().inner() == FINE,
                entry -> entry.validation()
                        - entry.with(Strategy.ROBUST, entry.setting().outer(), COARSE)
                                .validation());
        report.claim("ε2 = 0.001 saves at most 5 points more than ε2 = 0.1.", "few benefits")
                .ours(points(inner), inner <= 0.05);
        double tenfold = mean(Entry::isRobust, entry -> {
            Entry average = entry.with(Strategy.AVERAGE, entry.setting().outer(), COARSE);
            return entry.get("cost") > 10 * average.get("cost") ? 1 : 0;
        });
        report.claim("RO costs over ten times as much as AO in a quarter of the trainings.", "often")
                .ours(percentDown(tenfold), tenfold >= 0.25);
    }

    private Spread savedFromP0(Predicate<ProblemClass> chosen) {
        return Spread.of(
                List.copyOf(Maps.filterKeys(fromP0, chosen::test).values()),
                figures -> figures.get().get("validation"));
    }

    private List<Entry> where(Predicate<Entry> chosen) {
        return entries.stream().filter(chosen).toList();
    }

    private double mean(Predicate<Entry> chosen, ToDoubleFunction<Entry> figure) {
        return Spread.of(where(chosen), figure).mean();
    }
}
