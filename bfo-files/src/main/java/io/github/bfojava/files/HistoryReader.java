package io.github.bfojava.files;

import static io.github.bfojava.files.HistoryColumns.ABSENT;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Variable;
import io.github.bfojava.api.internal.text.Numbers;
import io.github.bfojava.api.internal.text.Words;
import io.github.bfojava.files.internal.Cells;
import io.github.bfojava.files.internal.Numerals;
import io.github.bfojava.files.internal.Sheet;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads the rows of a sheet as evaluations. */
final class HistoryReader {
    /** What people and programs write where there is no value. A spreadsheet's own errors start with #. */
    private static final Pattern NO_VALUE = Pattern.compile("n/?a|null|none|failed|#.+", Pattern.CASE_INSENSITIVE);

    /** Optuna's trials that have no result. A pruned one has the value of an early step. */
    private static final Set<String> UNFINISHED = Set.of("pruned", "running", "waiting");

    /** A number in a Python list or tuple, which may be written as {@code np.float64(0.5)}. */
    private static final Pattern LISTED = Pattern.compile("[^\\s,()\\[\\]]++(?!\\()");

    /** Excel's. If it is the wrong guess, a name or a choice will not be found, so nothing is misread. */
    private static final Charset IF_NOT_UNICODE = Charset.forName("windows-1252");

    private final Problem problem;
    private final Sheet sheet;
    private final HistoryColumns columns;
    private final Numerals numerals;
    private final List<Evaluation> evaluations = new ArrayList<>();
    private final List<String> skipped = new ArrayList<>();

    private HistoryReader(Problem problem, Sheet sheet) {
        this.problem = problem;
        this.sheet = sheet;
        columns = new HistoryColumns(problem, sheet);
        IntStream inputs = IntStream.range(0, columns.variables.length)
                .filter(i -> problem.variables().get(i).choices().isEmpty() && columns.variables[i] != ABSENT)
                .map(i -> columns.variables[i]);
        IntStream outputs = columns.outputs.isEmpty()
                ? IntStream.concat(IntStream.of(columns.values), IntStream.of(columns.constraints))
                : columns.outputs.values().stream().mapToInt(Integer::intValue);
        numerals = new Numerals(sheet, IntStream.concat(inputs, outputs).boxed().toList());
    }

    static List<Evaluation> read(Problem problem, Path file, Consumer<String> warnings) {
        Sheet sheet = Sheet.read(file, IF_NOT_UNICODE, rows -> HistoryColumns.header(problem, rows))
                .orElseThrow(() -> new BadInputException(file + ": there is no header row with a column for each"
                        + " variable, such as '" + problem.variables().get(0).name() + "', and one for the value."));
        HistoryReader reader = new HistoryReader(problem, sheet);
        sheet.forEachRow(row -> reader.outcome(row).ifPresent(outcome -> reader.add(row, outcome)));
        reader.warn(warnings);
        return reader.evaluations;
    }

    private void warn(Consumer<String> warnings) {
        for (int i = 0; i < columns.variables.length; i++) {
            Variable variable = problem.variables().get(i);
            if (columns.variables[i] == ABSENT && variable.min() < variable.max()) {
                warnings.accept(sheet.place(sheet.header().line()) + ": there is no column '" + variable.name()
                        + "', so every row is taken to have its start, " + variable.format(unstated(variable)) + ".");
            }
        }
        if (!skipped.isEmpty()) {
            warnings.accept(skipped.getFirst() + ". " + Words.count(skipped.size(), "row") + " cannot be used.");
        }
    }

    private void add(Sheet.Row row, Outcome outcome) {
        double[] values = new double[columns.variables.length];
        List<String> blank = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            Variable variable = problem.variables().get(i);
            int column = columns.variables[i];
            String cell = text(row, column);
            if (column == ABSENT) {
                values[i] = unstated(variable);
            } else if (cell.isEmpty()
                    && (columns.fromOptuna || !variable.dependsOn().isEmpty())) {
                blank.add(variable.name());
                values[i] = variable.nearest(0);
            } else if (variable.choices().isEmpty()) {
                values[i] = number(row, column);
            } else {
                values[i] = choice(variable, cell);
                if (values[i] < 0) {
                    skipped.add(sheet.place(row.line()) + ": '" + Words.shorten(cell, 60) + "' is not a choice of '"
                            + variable.name() + "'");
                    return;
                }
            }
        }
        Point point = problem.point(values);
        Outcome assessed = problem.assess(point, outcome);
        blank.removeIf(name -> !point.isActive(name));
        if (!blank.isEmpty()) {
            skipped.add(sheet.place(row.line()) + ": the trial has no value for '" + blank.getFirst() + "'");
        } else if (assessed.isBadInput()) {
            skipped.add(sheet.place(row.line()) + ": " + assessed.detail().replaceFirst("\\.$", ""));
        } else {
            evaluations.add(Evaluation.of(evaluations.size() + 1L, point, assessed));
        }
    }

    private static double unstated(Variable variable) {
        return variable.start().orElse(variable.min());
    }

    /** The index, or -1. A spreadsheet writes true as TRUE, and may write 0.50 as 0.5. */
    private static int choice(Variable variable, String cell) {
        OptionalDouble number = Numbers.parse(cell.replace(',', '.'));
        List<String> alike = variable.choices().stream()
                .filter(choice -> Normalizer.normalize(choice.strip(), Normalizer.Form.NFC)
                                .equalsIgnoreCase(cell)
                        || (number.isPresent() && number.equals(Numbers.parse(choice))))
                .toList();
        return variable.choices().indexOf(alike.size() == 1 ? alike.getFirst() : cell);
    }

    /** Empty for a row that has no result yet. */
    private Optional<Outcome> outcome(Sheet.Row row) {
        String status = text(row, columns.status).toLowerCase(Locale.ROOT);
        String state = text(row, columns.state).toLowerCase(Locale.ROOT).replace("trialstate.", "");
        List<String> cells = IntStream.of(columns.values).mapToObj(row::cell).toList();
        Map<String, Double> outputs = outputs(row);
        if (UNFINISHED.contains(state) || UNFINISHED.contains(status)) {
            return Optional.empty();
        }
        if (status.equals("timed_out")) {
            return Optional.of(Outcome.timedOut(text(row, columns.detail)).withOutputs(outputs));
        }
        if (status.startsWith("fail")
                || state.startsWith("fail")
                || cells.stream().anyMatch(NO_VALUE.asMatchPredicate())) {
            String why = text(row, columns.cause);
            return Optional.of(Outcome.failed(why.isEmpty() ? "no value" : why, text(row, columns.detail))
                    .withOutputs(outputs));
        }
        if (cells.stream().allMatch(String::isEmpty)) {
            return outputs.isEmpty() || status.equals("cut_off")
                    ? Optional.empty()
                    : Optional.of(Outcome.ofOutputs(outputs));
        }
        double[] values = IntStream.of(columns.values)
                .mapToDouble(column -> number(row, column))
                .toArray();
        Outcome outcome = status.equals("cut_off") ? Outcome.cutOff(values[0]) : Outcome.ofObjectives(values);
        return Optional.of(
                outcome.status() == Outcome.Status.SUCCEEDED ? outcome.withConstraints(constraints(row)) : outcome);
    }

    /** A cell without a number may be a remark. If the goal needs it, that shows later. */
    private Map<String, Double> outputs(Sheet.Row row) {
        Map<String, Double> outputs = new LinkedHashMap<>();
        columns.outputs.forEach(
                (name, column) -> numerals.parse(row.cell(column)).ifPresent(value -> outputs.put(name, value)));
        return outputs;
    }

    private double[] constraints(Sheet.Row row) {
        if (columns.constraintList == ABSENT) {
            return IntStream.of(columns.constraints)
                    .mapToDouble(column -> number(row, column))
                    .toArray();
        }
        String cell = row.cell(columns.constraintList);
        double[] values = LISTED.matcher(cell)
                .results()
                .map(MatchResult::group)
                .flatMapToDouble(word -> Numbers.parse(word).stream())
                .toArray();
        if (values.length != problem.constraints()) {
            throw new BadInputException("the trial has the constraints '" + Words.shorten(cell, 60)
                    + "', but the study has " + problem.constraints() + ".");
        }
        return values;
    }

    private double number(Sheet.Row row, int column) {
        String cell = row.cell(column);
        return numerals.parse(cell)
                .orElseThrow(() -> new BadInputException("'" + Words.shorten(cell, 60) + "' in the column '"
                        + sheet.header().cell(column) + "' is not a number."));
    }

    private static String text(Sheet.Row row, int column) {
        return column == ABSENT ? "" : Cells.unguarded(row.cell(column));
    }
}
