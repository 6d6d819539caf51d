package io.github.bfojava.profiles.run;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Variable;
import io.github.bfojava.api.internal.text.Numbers;
import io.github.bfojava.profiles.internal.io.Cells;
import io.github.bfojava.profiles.internal.io.Numerals;
import io.github.bfojava.profiles.internal.io.Sheet;
import io.github.bfojava.profiles.internal.page.Markup;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads evaluations from a sheet with a column for each variable, in any order and among any other columns. */
final class HistoryReader {
    /** What people and programs write where there is no value. A spreadsheet's own errors start with #. */
    private static final Pattern NO_VALUE = Pattern.compile("n/?a|null|none|failed|#.+", Pattern.CASE_INSENSITIVE);

    private static final int ABSENT = -1;

    private final Problem problem;
    private final Sheet sheet;
    private final List<String> names;
    private final int[] variableColumns;
    private final int[] constraintColumns;
    private final int status;
    private final int cause;
    private final int detail;
    private final int value;
    private final Numerals numerals;

    private HistoryReader(Problem problem, Sheet sheet) {
        this.problem = problem;
        this.sheet = sheet;
        names = new ArrayList<>(
                sheet.header().cells().stream().map(Cells::unguarded).toList());
        variableColumns = variableColumns();
        constraintColumns = IntStream.rangeClosed(1, problem.constraints())
                .map(i -> required(take("constraint" + i), "constraint" + i))
                .toArray();
        status = take("status");
        cause = take("cause");
        detail = take("detail");
        take("evaluation");
        value = valueColumn();
        IntStream numeric = IntStream.range(0, variableColumns.length)
                .filter(i -> problem.variables().get(i).choices().isEmpty() && variableColumns[i] != ABSENT)
                .map(i -> variableColumns[i]);
        IntStream outputs = IntStream.concat(IntStream.of(value), IntStream.of(constraintColumns));
        numerals =
                new Numerals(sheet, IntStream.concat(numeric, outputs).boxed().toList());
    }

    static List<Evaluation> read(Problem problem, Path file) {
        Set<String> wanted = problem.variables().stream()
                .map(variable -> Cells.guarded(variable.name()).toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        Function<Sheet.Row, Long> matches = row -> row.words().stream()
                .map(Cells::unguarded)
                .map(Cells::guarded)
                .filter(wanted::contains)
                .count();
        Sheet sheet = Sheet.read(
                        file,
                        rows -> rows.stream()
                                .filter(row -> row.cells().size() > 1 && matches.apply(row) > 0)
                                .max(Comparator.comparing(matches)))
                .orElseThrow(() -> new BadInputException(file + ": there is no header row with a column for each"
                        + " variable, such as '" + problem.variables().get(0).name() + "', and one for the value."));
        HistoryReader reader = new HistoryReader(problem, sheet);
        List<Evaluation> evaluations = new ArrayList<>();
        sheet.forEachRow(row -> reader.outcome(row)
                .ifPresent(outcome ->
                        evaluations.add(Evaluation.of(evaluations.size() + 1L, reader.point(row), outcome))));
        return evaluations;
    }

    private int[] variableColumns() {
        List<Variable> variables = problem.variables();
        // Exact names go first, since two variables may differ only in their letter case.
        int[] columns = variables.stream()
                .mapToInt(variable -> take(variable.name()::equals))
                .toArray();
        for (int i = 0; i < columns.length; i++) {
            Variable variable = variables.get(i);
            columns[i] = columns[i] != ABSENT ? columns[i] : take(variable.name()::equalsIgnoreCase);
            if (variable.min() < variable.max()) {
                required(columns[i], variable.name());
            }
        }
        return columns;
    }

    private int valueColumn() {
        int named = take("value");
        named = named != ABSENT ? named : take("objective");
        List<String> others = names.stream().filter(name -> !name.isEmpty()).toList();
        return named == ABSENT && others.size() == 1 ? names.indexOf(others.get(0)) : required(named, "value");
    }

    /** One of the columns that {@link HistoryFiles} writes, which yield to a variable with an underscore. */
    private int take(String word) {
        return take(name -> name.replaceFirst("^_+", "").equalsIgnoreCase(word));
    }

    private int take(Predicate<String> isWanted) {
        int[] found = IntStream.range(0, names.size())
                .filter(column -> isWanted.test(names.get(column)))
                .toArray();
        if (found.length > 1) {
            throw refusal("there are two columns '" + names.get(found[0]) + "'.");
        }
        if (found.length == 0) {
            return ABSENT;
        }
        names.set(found[0], "");
        return found[0];
    }

    private int required(int column, String name) {
        if (column == ABSENT) {
            throw refusal("there is no column '" + name + "'. The columns are "
                    + Markup.shorten(String.join(", ", sheet.header().cells()), 300) + ".");
        }
        return column;
    }

    private Point point(Sheet.Row row) {
        double[] values = new double[variableColumns.length];
        for (int i = 0; i < values.length; i++) {
            Variable variable = problem.variables().get(i);
            int column = variableColumns[i];
            if (column == ABSENT) {
                values[i] = variable.min();
            } else {
                values[i] = variable.choices().isEmpty() ? number(row, column) : choice(variable, text(row, column));
            }
        }
        return problem.point(values);
    }

    /** A spreadsheet writes true as TRUE, and may write 0.50 as 0.5. */
    private static double choice(Variable variable, String cell) {
        OptionalDouble number = Numbers.parse(cell.replace(',', '.'));
        List<String> alike = variable.choices().stream()
                .filter(choice -> choice.strip().equalsIgnoreCase(cell)
                        || (number.isPresent() && number.equals(Numbers.parse(choice))))
                .toList();
        return variable.parse(alike.size() == 1 ? alike.get(0) : cell);
    }

    /** Empty for a row whose value has yet to be filled in. */
    private Optional<Outcome> outcome(Sheet.Row row) {
        String state = text(row, status).toLowerCase(Locale.ROOT);
        String cell = row.cell(value);
        if (state.equals("timed_out")) {
            return Optional.of(Outcome.timedOut(text(row, detail)));
        }
        if (state.equals("failed") || NO_VALUE.matcher(cell).matches()) {
            String why = text(row, cause);
            return Optional.of(Outcome.failed(why.isEmpty() ? "no value" : why, text(row, detail)));
        }
        if (cell.isEmpty()) {
            return Optional.empty();
        }
        Outcome outcome = state.equals("cut_off") ? Outcome.cutOff(number(row, value)) : Outcome.of(number(row, value));
        return Optional.of(
                outcome.status() == Outcome.Status.SUCCEEDED
                        ? outcome.withConstraints(IntStream.of(constraintColumns)
                                .mapToDouble(column -> number(row, column))
                                .toArray())
                        : outcome);
    }

    private double number(Sheet.Row row, int column) {
        String cell = row.cell(column);
        return numerals.parse(cell)
                .orElseThrow(() -> new BadInputException("'" + Markup.shorten(cell, 60) + "' in the column '"
                        + sheet.header().cell(column) + "' is not a number."));
    }

    private static String text(Sheet.Row row, int column) {
        return column == ABSENT ? "" : Cells.unguarded(row.cell(column));
    }

    private BadInputException refusal(String reason) {
        return new BadInputException(sheet.place(sheet.header().line()) + ": " + reason);
    }
}
