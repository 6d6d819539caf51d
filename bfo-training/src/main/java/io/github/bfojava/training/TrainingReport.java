package io.github.bfojava.training;

import static io.github.bfojava.training.ResultTables.AFTER;
import static io.github.bfojava.training.ResultTables.BEFORE;

import io.github.bfojava.api.Sense;
import io.github.bfojava.api.internal.text.Words;
import io.github.bfojava.profiles.CostTable;
import io.github.bfojava.profiles.Profile;
import io.github.bfojava.profiles.internal.chart.Axis;
import io.github.bfojava.profiles.internal.chart.Chart;
import io.github.bfojava.profiles.internal.chart.ProfileCharts;
import io.github.bfojava.profiles.internal.chart.Style;
import io.github.bfojava.report.internal.page.Page;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The page about a training or a tuning. */
final class TrainingReport {
    private final TrainingResult result;
    private final ResultTables tables;
    private final Subject subject;

    TrainingReport(TrainingResult result) {
        this.result = result;
        subject = result.subject;
        tables = new ResultTables(result);
    }

    void write(Path file) {
        Page page = new Page("Parameters before and after");
        page.paragraph((subject.runs().name() + "\nThe strategy is " + result.strategy + ", and the search made "
                        + Words.count(result.trials(), "trial") + ". It took " + Words.count(result.runs(), "run")
                        + " in all.")
                .strip()
                .replace("\n", ". "));
        result.warnings().forEach(page::warning);
        if (result.training().isPresent()) {
            page.table(tables.gains());
            tables.charges().ifPresent(page::paragraph);
        }
        page.heading("Parameters").table(tables.parameters());
        tables.changes()
                .ifPresent(table -> page.heading("What brought the gain")
                        .table(table)
                        .paragraph(
                                "These are the model's estimates. Each change presumes those above it, and includes the"
                                        + " parameters that it makes active."));
        tables.finalists().ifPresent(table -> page.heading("The best settings").table(table));
        plotSearch(page);
        result.training().ifPresent(gain -> describe(page.heading("Training instances"), gain));
        result.validation().ifPresent(gain -> describe(page.heading("Validation instances"), gain));
        page.write(file);
    }

    private void plotSearch(Page page) {
        double[] percents =
                result.history.stream().mapToDouble(gain -> 100 * gain).toArray();
        if (percents.length > 1 && Arrays.stream(percents).allMatch(Double::isFinite)) {
            Axis trials = Axis.whole("Trial", 1, percents.length);
            Axis gain = Axis.linear(
                    "The leader's gain, in percent",
                    Math.min(0, Arrays.stream(percents).min().orElseThrow()),
                    Arrays.stream(percents).max().orElseThrow());
            double[] numbers =
                    IntStream.rangeClosed(1, percents.length).asDoubleStream().toArray();
            page.plots(List.of(new Chart("The search", trials, gain, 440, 200)
                    .steps("", Style.of(0).plain(), numbers, percents)
                    .svg()));
            page.paragraph("This is what the search saw. The gains of the final parameters, at the top, may differ.");
        }
    }

    private void describe(Page page, Gain gain) {
        boolean positive = subject.runs().sense() == Sense.MINIMIZE
                && Stream.concat(gain.runsBefore.stream(), gain.runsAfter.stream())
                        .noneMatch(run -> run.value() <= 0);
        if (positive) {
            plotProfiles(page, gain);
        } else {
            page.paragraph("There are no profiles, since they need positive costs that are minimized.");
        }
        page.folded("By instance", () -> page.table(tables.byInstance(gain)));
    }

    private void plotProfiles(Page page, Gain gain) {
        CostTable.Builder builder = CostTable.builder();
        for (int i = 0; i < gain.runs(); i++) {
            String name = gain.instances.get(i);
            builder.cost(name, BEFORE, Scorer.uncharged(gain.runsBefore.get(i)) / subject.scale(name));
            builder.cost(name, AFTER, Scorer.uncharged(gain.runsAfter.get(i)) / subject.scale(name));
        }
        CostTable costs = builder.build();
        List<ProfileCharts.Stairs> data = stairs(costs::dataProfile);
        double end = 1.1
                * data.stream()
                        .flatMapToDouble(one -> Arrays.stream(one.steps()))
                        .max()
                        .orElse(1);
        boolean scaled = subject.scale(gain.instances.getFirst()) != 1;
        String budget = scaled ? ProfileCharts.GRADIENTS : "Allowed " + subject.unit() + " of a run";
        page.plots(List.of(
                ProfileCharts.performance("Performance profile", "instances", stairs(costs::performanceProfile)),
                ProfileCharts.data("Data profile", "instances", budget, data, end)));
    }

    private static List<ProfileCharts.Stairs> stairs(Function<String, Profile> profiles) {
        return Stream.of(AFTER, BEFORE)
                .map(name -> new ProfileCharts.Stairs(
                        name,
                        Style.of(name.equals(AFTER) ? 0 : 1),
                        profiles.apply(name).steps(),
                        profiles.apply(name).problems()))
                .toList();
    }
}
