package io.github.bfojava.report.internal.view;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.internal.text.Words;
import io.github.bfojava.report.internal.explain.Explanation;
import io.github.bfojava.report.internal.explain.Fit;
import io.github.bfojava.report.internal.explain.Run;
import io.github.bfojava.report.internal.page.Page;
import io.github.bfojava.report.internal.page.Table;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The page about a run. Its text and small tables are HTML, and its script fills the views with charts. */
public final class RunPage {
    private static final List<String> SCRIPTS = List.of(
            "follow.js", "/META-INF/echarts/echarts.min.js", "run.js", "charts.js", "views.js", "table.js", "page.js");

    private static final int MOST_CAUSES = 30;
    private static final int MOST_RUNNING = 64;
    private static final int MOST_CORRELATED = 30;
    private static final int LONGEST_DETAIL = 1500;

    private final Summary summary;
    private final Run run;
    private final Page page;

    private RunPage(Summary summary) {
        this.summary = summary;
        run = summary.run();
        String name = run.problem().name();
        page = new Page(name.isEmpty() ? "Optimization run" : "Optimization of " + name);
    }

    public static Page of(Summary summary, Timeline timeline) {
        return new RunPage(summary).build(timeline.bars());
    }

    private Page build(List<Timeline.Bar> bars) {
        List<Evaluation> failed = run.evaluations().stream()
                .filter(one -> one.outcome().isFailure())
                .toList();
        page.paragraph(Words.count(run.evaluations().size(), "evaluation") + ", of which "
                + (failed.isEmpty() ? "none" : failed.size()) + " failed. " + state(bars));
        summary.warnings().forEach(page::warning);
        RunData data = new RunData(summary);
        if (!run.hasEnded()) {
            addWorkers(bars);
        }
        if (run.hasSeveralObjectives() && !run.result().front().isEmpty()) {
            page.heading("The front")
                    .paragraph(Words.count(run.result().front().size(), "point") + " that no other beats in one"
                            + " objective without losing in another. Click one, or move the slider, to see it.")
                    .view("front");
        }
        run.result().best().ifPresentOrElse(this::addResult, this::addNoResult);
        if (run.hasEnded()) {
            addWorkers(bars);
        }
        addFailures(failed);
        if (!run.evaluations().isEmpty()) {
            page.heading("Evaluations")
                    .paragraph("Click a column's name to sort by it."
                            + (data.leftOut() == 0
                                    ? ""
                                    : " To stay quick, the page leaves out " + Words.count(data.leftOut(), "evaluation")
                                            + ", evenly through the run. A history file has them all."))
                    .view("table");
        }
        return page.scripted(
                data.json(bars), SCRIPTS.stream().map(RunPage::resource).toList(), resource("run.css"));
    }

    private String state(List<Timeline.Bar> bars) {
        if (run.hasEnded() || bars.isEmpty()) {
            return run.result().message();
        }
        return "The run was going on at "
                + DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss z", Locale.ROOT)
                        .format(ZonedDateTime.now(ZoneId.systemDefault()))
                + ", and this page follows it.";
    }

    private void addNoResult() {
        if (!run.evaluations().isEmpty()) {
            page.warning(
                    run.answers().isEmpty()
                            ? "No evaluation succeeded."
                            : "No outer point had its inner levels solved.");
        }
    }

    private void addResult(Evaluation best) {
        new BestPoint(summary, best).addTo(page);
        addExplanation();
        if (run.isFit()) {
            addFit();
        }
        page.heading("Convergence");
        if (run.answers().isPresent()) {
            page.paragraph("The plots show the outer points that were the best in their turn, with their inner levels"
                    + " solved. Those that only looked better than the final one are left out.");
        }
        page.paragraph("Point at a dot to see its evaluation. Failures and outliers lie on the edge.")
                .view("convergence");
        page.heading("The objective against each variable")
                .paragraph("The other variables change too."
                        + (summary.explanation().leeways().isEmpty()
                                ? ""
                                : " In a green band, the objective stays near its best.")
                        + (run.problem().variables().size() > Column.MOST_VARIABLES
                                ? " Only " + Column.MOST_VARIABLES + " variables are shown."
                                : ""))
                .view("variables");
        page.heading("Parallel coordinates")
                .paragraph(
                        "Each line is an evaluation, and the darker the better. Drag along an axis to select a range.")
                .view("parallel");
    }

    private void addExplanation() {
        Optional<Table> table = summary.table(Explanation.MOST_VARIABLES);
        if (table.isPresent() || !summary.notes().isEmpty()) {
            page.heading("What the evaluations tell");
        }
        table.ifPresent(each -> page.table(each)
                .paragraph("Importance is a variable's share in how much the objective varies over the values that were"
                        + " tried. A question mark means that the evaluations cannot tell."
                        + (summary.explanation().leeways().isEmpty()
                                ? ""
                                : " A range holds while the other variables stay at the best point.")));
        summary.notes().forEach(page::paragraph);
    }

    private void addFit() {
        page.heading("The fit")
                .paragraph("If the model suits the data, the residuals scatter around 0 with no pattern.")
                .view("residuals");
        Map<String, Map<String, Double>> correlations =
                summary.explanation().fit().map(Fit::correlations).orElse(Map.of());
        if (correlations.size() > 1 && correlations.size() <= MOST_CORRELATED) {
            Table table = new Table(Stream.concat(Stream.of("correlation"), correlations.keySet().stream())
                    .toList());
            correlations.forEach((name, row) -> table.add(Stream.concat(
                            Stream.of(name),
                            row.values().stream().map(value -> String.format(Locale.ROOT, "%.4f", value)))
                    .toList()));
            page.table(table);
        }
    }

    private void addWorkers(List<Timeline.Bar> bars) {
        if (bars.isEmpty()) {
            return;
        }
        page.heading("Workers").view("timeline");
        List<Timeline.Bar> running = bars.stream()
                .filter(bar -> bar.state() == Timeline.State.RUNNING)
                .limit(MOST_RUNNING)
                .toList();
        if (!running.isEmpty() && !run.hasEnded()) {
            Table table = new Table(List.of("running", "seconds", "point")).textColumns(2);
            running.forEach(bar -> table.add(List.of(
                    Long.toString(bar.number()),
                    Words.tenths(bar.end() - bar.start()),
                    Words.shorten(bar.point().toString(), LONGEST_DETAIL))));
            page.table(table);
        }
    }

    private void addFailures(List<Evaluation> failed) {
        List<List<Evaluation>> groups = new ArrayList<>(failed.stream()
                .collect(groupingBy(one -> one.outcome().cause(), LinkedHashMap::new, toList()))
                .values());
        groups.sort(Comparator.comparingInt(group -> -group.size()));
        Table table = new Table(List.of("cause", "count", "first", "its point", "its detail")).textColumns(0, 3, 4);
        for (List<Evaluation> group : groups.subList(0, Math.min(MOST_CAUSES, groups.size()))) {
            Evaluation first = group.getFirst();
            table.add(List.of(
                    Words.shorten(first.outcome().cause(), 80),
                    Integer.toString(group.size()),
                    Long.toString(first.number()),
                    Words.shorten(first.point().toString(), LONGEST_DETAIL),
                    Words.shorten(first.outcome().detail(), LONGEST_DETAIL)));
        }
        if (!groups.isEmpty()) {
            page.heading("Failures").table(table);
        }
        if (groups.size() > MOST_CAUSES) {
            page.paragraph("Left out: " + Words.count(groups.size() - MOST_CAUSES, "rarer cause") + ".");
        }
    }

    private static String resource(String name) {
        try (InputStream text = Objects.requireNonNull(RunPage.class.getResourceAsStream(name), name)) {
            return new String(text.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
