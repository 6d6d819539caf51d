package io.github.bfojava.examples.reproduce.profiletraining;

import static io.github.bfojava.examples.reproduce.lab.Report.percent;
import static io.github.bfojava.examples.reproduce.lab.Report.percentDown;
import static io.github.bfojava.examples.reproduce.lab.Report.row;

import io.github.bfojava.api.Problem;
import io.github.bfojava.api.internal.text.Words;
import io.github.bfojava.examples.reproduce.lab.Claim;
import io.github.bfojava.examples.reproduce.lab.Figures;
import io.github.bfojava.examples.reproduce.lab.Report;
import io.github.bfojava.examples.reproduce.lab.SelfTuning;
import io.github.bfojava.examples.reproduce.lab.Spread;
import io.github.bfojava.report.internal.page.Table;
import java.util.List;

/** Table 4: what each strategy gains, on the seed that it saw and on others. */
record Gains(Trainings trainings) {
    void describe(Report report) {
        Table table =
                new Table(row("Parameters", SelfTuning.PARAMETERS, "Trials", "Gain", "Saved, own seed", "fresh seeds"));
        table.add(row("q0", trainings.q0(), "–", "–", "–", "–"));
        for (Aim aim : Aim.OF_TABLE_4) {
            // Planned together, these runs share the cores.
            trainings.evaluations(aim.published);
            trainings.of(aim).forEach(search -> trainings.evaluations(search.list("parameters")));
        }
        for (Aim aim : Aim.OF_TABLE_4) {
            for (Figures search : trainings.of(aim)) {
                table.add(line(aim.label, search.list("parameters"), (long) search.get("trials"), search.get("gain")));
            }
            table.add(line(aim.label + " of the note", aim.published, "–", aim.publishedGain));
        }
        report.section(
                "The four strategies (Table 4)",
                "A row for each search. Its gain is in its strategy's own measure. The last two columns are the"
                        + " evaluations that runs to the end save against q0: with the seed of the training, and with"
                        + " the other seeds. q0 itself takes "
                        + new Spread(evaluations(trainings.q0())).text(total -> Long.toString(Math.round(total)))
                        + ".");
        report.table(table);
        claims(report);
    }

    private void claims(Report report) {
        List<Figures> searches = trainings.of(Aim.AVERAGE);
        double own = Spread.of(searches, search -> search.get("gain")).mean();
        double fresh = Spread.of(
                        searches,
                        search -> SelfTuning.fresh(savings(search.list("parameters")))
                                .mean())
                .mean();
        boolean isLuck = fresh < own / 2;
        String luck = "The gain is the luck of the best trial on one seed: our qA saves " + percent(own)
                + " with the seed of its training, and " + percent(fresh) + " with fresh ones.";
        for (Aim aim : Aim.OF_TABLE_4) {
            Claim claim = report.claim(
                            "Training for " + aim.strategy + " gains as much as in the note.",
                            percent(aim.publishedGain))
                    .bySeed(
                            Spread.of(trainings.of(aim), search -> search.get("gain")),
                            Report::percentDown,
                            aim::isReachedBy);
            if (aim.hasWindow()) {
                blameCutOffs(report, claim, aim);
            } else {
                claim.because(aim == Aim.AVERAGE && isLuck, luck);
            }
            if (aim == Aim.PERFORMANCE) {
                blameLuckyStart(report, claim, aim);
            }
        }
        report.claim("The note's own qA saves as many evaluations as it says.", "17%")
                .bySeed(new Spread(savings(Aim.AVERAGE.published)), Report::percentDown, Aim.AVERAGE::isReachedBy)
                .because(isLuck, luck);
    }

    /** The note says that the cut-offs stay those of q0, which then solves every problem. */
    private void blameCutOffs(Report report, Claim claim, Aim aim) {
        double moving = trainings.withMovingCutOffs(aim).get().get("gain");
        String experiment = "Where each lower value that is found moves the cut-off, training for " + aim.strategy
                + " gains " + percentDown(moving) + ".";
        report.paragraph(experiment);
        double room = (aim.to - aim.from) / trainings.of(aim).get(0).get("before") - 1;
        claim.because(
                        aim == Aim.DATA && !aim.isReachedBy(room),
                        "With the cut-offs of q0, even a solver that needs no evaluations would gain only "
                                + percentDown(room) + ".")
                .because(aim.isReachedBy(moving), "The note's figure needs cut-offs that move. " + experiment);
    }

    /** Where q0 ends is partly luck, and a trial that misses a cut-off loses that problem's whole window. */
    private void blameLuckyStart(Report report, Claim claim, Aim aim) {
        List<List<Problem>> missed = trainings.missedByQ0();
        List<Problem> steady = trainings.problems.stream()
                .filter(problem -> missed.stream().noneMatch(some -> some.contains(problem)))
                .toList();
        Spread gains = trainings.gainsOn(steady, aim);
        String experiment = "With another seed, q0 itself misses "
                + Spread.of(missed, List::size).text(count -> Words.number(count, 2))
                + " of its cut-offs, and each miss costs " + percentDown(1.0 / trainings.problems.size())
                + ". On the " + steady.size() + " problems that it solves with every seed, training for "
                + aim.strategy + " gains " + gains.text(Report::percentDown) + ".";
        report.paragraph(experiment);
        claim.because(aim.isReachedBy(gains.mean()), "The cut-offs keep the luck of one run. " + experiment);
    }

    private List<String> line(String label, List<Double> parameters, Object trials, double gain) {
        List<Double> saved = savings(parameters);
        return row(
                label,
                parameters,
                trials,
                percentDown(gain),
                percent(saved.getFirst()),
                SelfTuning.fresh(saved).text(Report::percent));
    }

    private List<Double> savings(List<Double> parameters) {
        return SelfTuning.savings(evaluations(trainings.q0()), evaluations(parameters));
    }

    private List<Double> evaluations(List<Double> parameters) {
        return trainings.evaluations(parameters).get().list("by seed");
    }
}
