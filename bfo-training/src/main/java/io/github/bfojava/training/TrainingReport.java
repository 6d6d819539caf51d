package io.github.bfojava.training;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.internal.text.Words;
import io.github.bfojava.profiles.CostTable;
import io.github.bfojava.profiles.Profile;
import io.github.bfojava.profiles.internal.chart.Axis;
import io.github.bfojava.profiles.internal.chart.Chart;
import io.github.bfojava.profiles.internal.chart.ProfileCharts;
import io.github.bfojava.profiles.internal.chart.Style;
import io.github.bfojava.report.internal.page.Page;
import io.github.bfojava.report.internal.page.Table;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The page about a training or a tuning. */
final class TrainingReport {
    private static final String BEFORE = "before";
    private static final String AFTER = "after";

    private final TrainingResult result;
    private final Subject subject;

    TrainingReport(TrainingResult result) {
        this.result = result;
        subject = result.subject;
    }

    /** The gains as plain text. */
    String text() {
        return gains().text() + charges().map(note -> note + "\n").orElse("");
    }

    private Optional<String> charges() {
        boolean failures = Stream.concat(result.training().stream(), result.validation().stream())
                .anyMatch(gain -> gain.failuresBefore() + gain.failuresAfter() > 0);
        return failures && !result.strategy.isProfile()
                ? Optional.of("The means include the charges for failed runs.")
                : Optional.empty();
    }

    private Table gains() {
        String figure = switch (result.strategy) {
            case AVERAGE -> "mean " + subject.unit();
            case ROBUST -> "worst mean " + subject.unit();
            case PERFORMANCE_PROFILE -> "performance profile's area";
            case DATA_PROFILE -> "data profile's area";
        };
        Table table = new Table(List.of(figure, "runs", BEFORE, AFTER, "gain", "failed before", "failed after"));
        result.training().ifPresent(gain -> table.add(row("training", gain), Set.of(4)));
        result.validation().ifPresent(gain -> table.add(row("validation", gain), Set.of(4)));
        return table;
    }

    void write(Path file) {
        Page page = new Page("Parameters before and after");
        page.paragraph((subject.runs().name() + "\nThe strategy is " + result.strategy + ", and the search made "
                        + Words.count(result.trials(), "trial") + ".")
                .strip()
                .replace("\n", ". "));
        result.warnings().forEach(page::warning);
        if (result.training().isPresent()) {
            page.table(gains());
            charges().ifPresent(page::paragraph);
        }
        Table parameters = new Table(List.of("parameter", BEFORE, AFTER));
        Point start = subject.start();
        for (int i = 0; i < start.size(); i++) {
            parameters.add(
                    List.of(start.variables().get(i).name(), cell(start, i), cell(result.point(), i)),
                    cell(start, i).equals(cell(result.point(), i)) ? Set.of() : Set.of(2));
        }
        page.heading("Parameters").table(parameters);
        plotSearch(page);
        result.training().ifPresent(gain -> describe(page.heading("Training instances"), gain));
        result.validation().ifPresent(gain -> describe(page.heading("Validation instances"), gain));
        page.write(file);
    }

    private static List<String> row(String name, Gain gain) {
        return List.of(
                name,
                Integer.toString(gain.runs()),
                Words.number(gain.before(), 6),
                Words.number(gain.after(), 6),
                Gain.percent(gain.share()),
                Integer.toString(gain.failuresBefore()),
                Integer.toString(gain.failuresAfter()));
    }

    private void plotSearch(Page page) {
        double[] percents =
                result.history.stream().mapToDouble(gain -> 100 * gain).toArray();
        if (percents.length > 1 && Arrays.stream(percents).allMatch(Double::isFinite)) {
            Axis trials = Axis.whole("Trial", 1, percents.length);
            Axis gain = Axis.linear(
                    "Best gain so far, in percent",
                    0,
                    Arrays.stream(percents).max().orElseThrow());
            double[] numbers =
                    IntStream.rangeClosed(1, percents.length).asDoubleStream().toArray();
            page.plots(List.of(new Chart("The search", trials, gain, 440, 200)
                    .steps("", Style.of(0).plain(), numbers, percents)
                    .svg()));
            page.paragraph("This is what the search saw. The table has the final parameters, after any play-off"
                    + " against luck, so its gain may differ.");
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
        Table table = new Table(List.of("instance", subject.unit() + " " + BEFORE, subject.unit() + " " + AFTER));
        for (int i = 0; i < gain.runs(); i++) {
            table.add(List.of(gain.instances.get(i), cell(gain.runsBefore.get(i)), cell(gain.runsAfter.get(i))));
        }
        page.folded("By instance", () -> page.table(table));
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
        boolean scaled = subject.scale(gain.instances.get(0)) != 1;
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

    private static String cell(Point parameters, int index) {
        return parameters.isActive(index) ? parameters.text(index) : "inactive";
    }

    private static String cell(Outcome run) {
        return run.isFailure() ? Words.shorten(run.cause(), 60) : Words.number(run.value(), 6);
    }
}
