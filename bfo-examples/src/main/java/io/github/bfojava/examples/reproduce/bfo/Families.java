package io.github.bfojava.examples.reproduce.bfo;

import static io.github.bfojava.examples.reproduce.lab.Report.percent;
import static io.github.bfojava.examples.reproduce.lab.Report.percentDown;
import static io.github.bfojava.examples.reproduce.lab.Report.row;

import io.github.bfojava.api.Problem;
import io.github.bfojava.api.internal.text.Words;
import io.github.bfojava.engine.Solver;
import io.github.bfojava.examples.reproduce.lab.Lab;
import io.github.bfojava.examples.reproduce.lab.Report;
import io.github.bfojava.examples.reproduce.lab.SelfTuning;
import io.github.bfojava.report.internal.page.Table;
import io.github.bfojava.training.Strategy;
import io.github.bfojava.training.Trainer;
import io.github.bfojava.training.Training;
import io.github.bfojava.training.TrainingResult;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** BFO trained by itself from p0 on families of problems (Tables 5 to 8). */
final class Families {
    static final Solver START = Solver.parse("bfo:preset=p0");
    static final String[] PARAMETERS = SelfTuning.PARAMETERS.toArray(String[]::new);
    private static final String LOCAL =
            "Each training is one local search on few instances, so single classes vary by tens of points.";
    private static final int FEW_TRIALS = 30;
    static final int TRIALS = 100;

    /** The gains of one training, and the evaluations that it took. */
    private record Trained(double training, double validation, long evaluations) {}

    /** The trainings on one class, and its row in the paper. */
    private record Family(List<String> published, Trained brief, Trained average, Trained robust) {
        boolean isNoisiest() {
            return published.get(1).endsWith("-s1");
        }
    }

    private Families() {}

    static void run(Lab lab, Report report) {
        List<List<String>> classes = Lab.rows(Families.class, "gains.csv").stream()
                .filter(row -> lab.full() || row.get(1).matches("(x|mu)1-.*"))
                .toList();
        List<Family> all = lab.map(
                "classes trained",
                classes,
                row -> new Family(
                        row,
                        train(lab, row, Strategy.AVERAGE, FEW_TRIALS),
                        train(lab, row, Strategy.AVERAGE, TRIALS),
                        train(lab, row, Strategy.ROBUST, lab.full() ? TRIALS : FEW_TRIALS)));
        report.section(
                "VBEAM and RCUBIC (Tables 5 to 8)",
                "Each class has 10 training and 20 validation instances, drawn by us, and its name"
                        + " gives x3 or μ, and σ. Each pair is the gain on the two. In place of the paper's"
                        + " accuracies of the outer search we vary its trials. They are " + TRIALS + " unless stated."
                        + (lab.full() ? "" : " RO has " + FEW_TRIALS + ", and the other 16 classes need --full."));
        Table table = new Table(row(
                "Class",
                "AO, " + FEW_TRIALS + " trials",
                "AO",
                "Paper's AO",
                "RO",
                "Paper's RO",
                "Evaluations of AO",
                "of RO"));
        for (Family family : all) {
            List<String> paper = family.published();
            table.add(row(
                    paper.get(0) + " " + paper.get(1),
                    gains(family.brief()),
                    gains(family.average()),
                    paper.get(2) + "%, " + paper.get(3) + "%",
                    gains(family.robust()),
                    paper.get(4) + "%, " + paper.get(5) + "%",
                    family.average().evaluations(),
                    family.robust().evaluations()));
        }
        report.table(table);
        claims(report, all);
    }

    private static void claims(Report report, List<Family> all) {
        ToDoubleFunction<Family> gain = family -> family.average().validation();
        Predicate<Family> beam = family -> family.published().get(0).equals("vbeam");
        double vbeam = mean(all, beam, gain);
        double rcubic = mean(all, beam.negate().and(family -> !family.isNoisiest()), gain);
        double noisiest = mean(all, beam.negate().and(Family::isNoisiest), gain);
        report.claim(
                "VBEAM: AO gains at least 25% on validation instances, on average.",
                "about 25%", percentDown(vbeam), vbeam >= 0.25, SelfTuning.CHARGED);
        report.claim(
                "RCUBIC: AO gains at least 10% where σ < 1, on average.",
                "10% to 30%", percentDown(rcubic), rcubic >= 0.1, SelfTuning.CHARGED);
        report.claim("RCUBIC: it gains less where σ = 1.", "1% to 7%", percent(noisiest), noisiest < rcubic, LOCAL);
        double longer = mean(all, family -> true, gain);
        double brief = mean(all, family -> true, family -> family.brief().validation());
        report.claim(
                "A brief training is enough: it comes within 5 points of a long one.",
                "yes",
                percent(brief) + " against " + percent(longer),
                brief >= longer - 0.05,
                LOCAL);
        double robust = mean(all, family -> true, family -> family.robust().validation());
        report.claim(
                "RO gains no more than 5 points over AO.",
                "comparable",
                percent(robust) + " against " + percent(longer),
                robust <= longer + 0.05,
                "RO's gain is in the worst case, which includes the charges for runs that end at a worse value. The"
                        + " paper has none to avoid.");
        double cost = mean(
                all,
                family -> true,
                family -> (double) family.robust().evaluations()
                        / family.average().evaluations());
        report.claim(
                "RO costs at least twice as much as AO.", "often ten times", Words.tenths(cost) + " times", cost >= 2);
    }

    private static Trained train(Lab lab, List<String> published, Strategy strategy, int trials) {
        LongAdder evaluations = new LongAdder();
        List<Problem> counted =
                SelfTuning.counted(lab.suite(published.get(0) + "/training/" + published.get(1)), evaluations);
        TrainingResult result = Trainer.builder()
                .strategy(strategy)
                .trials(trials)
                .build()
                .train(Training.builder(START)
                        .instances(counted)
                        .validation(lab.suite(published.get(0) + "/validation/" + published.get(1)))
                        .parameters(PARAMETERS)
                        .build());
        return new Trained(
                result.training().orElseThrow().share(),
                result.validation().orElseThrow().share(),
                evaluations.sum());
    }

    private static double mean(List<Family> all, Predicate<Family> chosen, ToDoubleFunction<Family> figure) {
        return all.stream().filter(chosen).mapToDouble(figure).average().orElseThrow();
    }

    private static String gains(Trained trained) {
        return percent(trained.training()) + ", " + percent(trained.validation());
    }
}
