package io.github.bfojava.training;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Variable;
import io.github.bfojava.api.internal.text.Words;
import io.github.bfojava.report.internal.page.Table;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tables about a training or a tuning, which its text and its page share. */
record ResultTables(TrainingResult result) {
    static final String BEFORE = "before";
    static final String AFTER = "after";

    private static final int DIGITS = 6;

    String text() {
        return gains().text()
                + charges().map(note -> note + "\n").orElse("")
                + changes().map(table -> "\n" + table.text()).orElse("")
                + finalists().map(table -> "\n" + table.text()).orElse("");
    }

    Optional<String> charges() {
        boolean failures = Stream.concat(result.training().stream(), result.validation().stream())
                .anyMatch(gain -> gain.failuresBefore() + gain.failuresAfter() > 0);
        return failures && !result.strategy.isProfile()
                ? Optional.of("The means include the charges for failed runs.")
                : Optional.empty();
    }

    /** The winner was chosen for its runs in training, so only those of the validation give an honest interval. */
    Table gains() {
        Optional<String> interval = result.validation().flatMap(ResultTables::interval);
        List<String> header = List.of(figure(), "runs", BEFORE, AFTER, "gain", "failed before", "failed after");
        Table table = new Table(followed(header, interval.map(_ -> "95% interval of the gain").stream()));
        result.training()
                .ifPresent(gain ->
                        table.add(followed(row("training", gain), interval.map(_ -> "").stream()), Set.of(4)));
        result.validation()
                .ifPresent(gain -> table.add(followed(row("validation", gain), interval.stream()), Set.of(4)));
        return table;
    }

    Table parameters() {
        Table table = new Table(List.of("parameter", BEFORE, AFTER));
        Point start = result.subject.start();
        for (int i = 0; i < start.size(); i++) {
            String after = cell(result.point(), i);
            table.add(List.of(name(i), cell(start, i), after), cell(start, i).equals(after) ? Set.of() : Set.of(2));
        }
        return table;
    }

    Optional<Table> changes() {
        Point start = result.subject.start();
        List<String> names =
                IntStream.range(0, start.size()).mapToObj(this::name).toList();
        Table table = new Table(List.of("change", "from", "to", "estimated share of the gain"));
        result.changes()
                .forEach((name, share) -> table.add(List.of(
                        name,
                        shortCell(start, names.indexOf(name)),
                        shortCell(result.point(), names.indexOf(name)),
                        Math.round(100 * share) + "%")));
        return result.changes().isEmpty() ? Optional.empty() : Optional.of(table);
    }

    /** A column for each, since there are few of them and may be many parameters. */
    Optional<Table> finalists() {
        int count = result.finalists().size();
        if (count < 2) {
            return Optional.empty();
        }
        Table table = new Table(followed(
                List.of("best settings"), IntStream.rangeClosed(1, count).mapToObj(Integer::toString)));
        IntStream.range(0, result.point().size())
                .forEach(i -> table.add(across(name(i), each -> shortCell(each.point(), i))));
        table.add(across("runs", each -> Integer.toString(each.runs())));
        table.add(across(figure(), each -> Words.number(each.value(), DIGITS)), Set.of(1));
        if (result.strategy == Strategy.RACE) {
            table.add(across("the first's on these runs", each -> Words.number(each.winnersValue(), DIGITS)));
        }
        return Optional.of(table);
    }

    Table byInstance(Gain gain) {
        String unit = result.subject.unit();
        Table table = new Table(List.of("instance", unit + " " + BEFORE, unit + " " + AFTER));
        for (int i = 0; i < gain.runs(); i++) {
            table.add(List.of(gain.instances.get(i), cell(gain.runsBefore.get(i)), cell(gain.runsAfter.get(i))));
        }
        return table;
    }

    private String figure() {
        return switch (result.strategy) {
            case AVERAGE, RACE -> "mean " + result.subject.unit();
            case ROBUST -> "worst mean " + result.subject.unit();
            case PERFORMANCE_PROFILE -> "performance profile's area";
            case DATA_PROFILE -> "data profile's area";
        };
    }

    private String name(int parameter) {
        return result.point().variables().get(parameter).name();
    }

    private List<String> across(String label, Function<Finalist, String> cell) {
        return followed(List.of(label), result.finalists().stream().map(cell));
    }

    private static List<String> followed(List<String> cells, Stream<String> more) {
        return Stream.concat(cells.stream(), more).toList();
    }

    private static Optional<String> interval(Gain gain) {
        return gain.margin().stream()
                .mapToObj(margin -> Gain.percent(gain.share() - margin) + " to " + Gain.percent(gain.share() + margin))
                .findAny();
    }

    private static List<String> row(String name, Gain gain) {
        return List.of(
                name,
                Integer.toString(gain.runs()),
                Words.number(gain.before(), DIGITS),
                Words.number(gain.after(), DIGITS),
                Gain.percent(gain.share()),
                Integer.toString(gain.failuresBefore()),
                Integer.toString(gain.failuresAfter()));
    }

    private static String cell(Point parameters, int index) {
        return parameters.isActive(index) ? parameters.text(index) : "inactive";
    }

    private static String shortCell(Point parameters, int index) {
        boolean isReal = parameters.variables().get(index).type() == Variable.Type.REAL;
        return isReal && parameters.isActive(index)
                ? Words.number(parameters.get(index), DIGITS)
                : cell(parameters, index);
    }

    private static String cell(Outcome run) {
        return run.isFailure() ? Words.shorten(run.cause(), 60) : Words.number(run.value(), DIGITS);
    }
}
