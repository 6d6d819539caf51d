package io.github.bfojava.files;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Constraint;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Variable;
import io.github.bfojava.api.internal.text.Words;
import io.github.bfojava.files.internal.Cells;
import io.github.bfojava.files.internal.Sheet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds what each column of a sheet of evaluations holds: in any order, among others, and as Optuna names them. */
final class HistoryColumns {
    static final int ABSENT = -1;

    private static final String OPTUNA_VARIABLE = "params_";
    private static final Pattern OPTUNA_NOTES =
            Pattern.compile("number|datetime_\\w+|duration|(user|system)_attrs_.*|intermediate_values_.*|unnamed: 0");

    final boolean fromOptuna;
    final int[] variables;
    final int[] constraints;

    /** Optuna's one column for all constraints. */
    final int constraintList;

    final int status;
    final int state;
    final int cause;
    final int detail;
    /** Those of the objectives; none if outputs take their place. */
    final int[] values;

    /** The columns that a problem's goal reads. If there are any, the value and the constraints have none. */
    final Map<String, Integer> outputs = new LinkedHashMap<>();

    private final Sheet sheet;

    /** The names of the columns, of which those that are taken are empty. */
    private final List<String> names;

    HistoryColumns(Problem problem, Sheet sheet) {
        this.sheet = sheet;
        names = new ArrayList<>(
                sheet.header().cells().stream().map(Cells::unguarded).toList());
        Set<String> all = Set.copyOf(sheet.header().words());
        fromOptuna =
                problem.variables().stream().anyMatch(each -> all.contains(OPTUNA_VARIABLE + lowerCase(each.name())))
                        && problem.variables().stream()
                                .noneMatch(each -> each.name().startsWith(OPTUNA_VARIABLE)
                                        && all.contains(lowerCase(each.name())));
        variables = variableColumns(problem.variables());
        status = take("status");
        state = take("state");
        cause = take("cause");
        detail = take("detail");
        take("evaluation");
        if (problem.goal().isPresent() && !fromOptuna) {
            // In a history, the columns before the detail are those of an earlier goal.
            IntStream.range(detail + 1, names.size())
                    .filter(column -> !names.get(column).isEmpty())
                    .forEach(column -> outputs.put(HistoryNames.outputOf(names.get(column)), column));
        }
        constraintList = fromOptuna ? take("system_attrs_constraints") : ABSENT;
        constraints =
                constraintColumns(constraintList == ABSENT && outputs.isEmpty() ? problem.constraintList() : List.of());
        if (fromOptuna) {
            dropOptunasNotes();
        }
        values = problem.senses().size() > 1 ? objectiveColumns(problem) : valueColumn(problem);
    }

    private int[] constraintColumns(List<Constraint> wanted) {
        List<String> own = HistoryNames.ofConstraints(wanted);
        return IntStream.range(0, own.size())
                .map(j -> {
                    int column = take(own.get(j));
                    return required(
                            column != ABSENT ? column : take(HistoryNames.CONSTRAINT + (j + 1)), own.get(j), "");
                })
                .toArray();
    }

    /** By their names or their positions. Optuna counts from 0. */
    private int[] objectiveColumns(Problem problem) {
        List<String> wanted = HistoryNames.ofObjectives(problem.objectiveNames());

        int[] columns = new int[outputs.isEmpty() ? wanted.size() : 0];
        for (int k = 0; k < columns.length; k++) {
            String own = wanted.get(k);
            Stream<String> spellings = Stream.of(own, HistoryNames.VALUE + (k + 1), "values_" + own, "values_" + k);
            int column = spellings
                    .mapToInt(this::take)
                    .filter(found -> found != ABSENT)
                    .findFirst()
                    .orElse(ABSENT);
            columns[k] = required(column, own, "");
        }
        requireVariables(problem.variables());
        return columns;
    }

    private int[] valueColumn(Problem problem) {
        int named = take("value");
        named = named != ABSENT ? named : take("objective");
        named = named != ABSENT || !fromOptuna ? named : take(name -> name.startsWith("value_"));
        requireVariables(problem.variables());
        if (!outputs.isEmpty()) {
            return new int[0];
        }
        boolean isTheRest = named == ABSENT && others().size() == 1;
        return new int[] {isTheRest ? names.indexOf(others().get(0)) : required(named, "value", "")};
    }

    /** The row that names most variables. */
    static Optional<Sheet.Row> header(Problem problem, List<Sheet.Row> rows) {
        Set<String> wanted = problem.variables().stream()
                .map(variable -> variable.name().toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        Function<Sheet.Row, Long> matches = row -> row.words().stream()
                .map(Cells::unguarded)
                .filter(word -> wanted.contains(word)
                        || (word.startsWith(OPTUNA_VARIABLE)
                                && wanted.contains(word.substring(OPTUNA_VARIABLE.length()))))
                .count();
        return rows.stream()
                .filter(row -> row.cells().size() > 1 && matches.apply(row) > 0)
                .max(Comparator.comparing(matches));
    }

    private int[] variableColumns(List<Variable> wanted) {
        String prefix = fromOptuna ? OPTUNA_VARIABLE : "";
        Map<String, List<Integer>> byName = new HashMap<>();
        for (int column = 0; column < names.size(); column++) {
            byName.computeIfAbsent(lowerCase(names.get(column)), _ -> new ArrayList<>())
                    .add(column);
        }
        int[] columns = IntStream.range(0, wanted.size()).map(_ -> ABSENT).toArray();
        // Exact names go first, since two variables may differ only in their letter case.
        for (boolean exactly : new boolean[] {true, false}) {
            for (int i = 0; i < columns.length; i++) {
                String name = prefix + wanted.get(i).name();
                if (columns[i] == ABSENT) {
                    columns[i] = takeOneOf(byName.getOrDefault(lowerCase(name), List.of()).stream()
                            .filter(column -> exactly
                                    ? names.get(column).equals(name)
                                    : !names.get(column).isEmpty())
                            .toList());
                }
            }
        }
        return columns;
    }

    private void dropOptunasNotes() {
        names.replaceAll(name -> OPTUNA_NOTES.matcher(lowerCase(name)).matches() ? "" : name);
        others().stream()
                .filter(name -> lowerCase(name).startsWith(OPTUNA_VARIABLE))
                .findFirst()
                .ifPresent(name -> {
                    throw refusal("the study has no variable for the column '" + name
                            + "'. Add it, as a fixed one if you" + " like, or delete the column if it had no effect.");
                });
    }

    /** A new variable needs no column. But while any column is unexplained, that may be its own, misspelled. */
    private void requireVariables(List<Variable> wanted) {
        boolean allExplained = others().isEmpty();
        for (int i = 0; i < variables.length; i++) {
            Variable variable = wanted.get(i);
            if (variable.min() < variable.max()
                    && !(allExplained && variable.start().isPresent())) {
                required(
                        variables[i],
                        variable.name(),
                        " If the variable is new, "
                                + (allExplained
                                        ? "give it as its start the value that it had in these rows."
                                        : "add a column with the value that it had in these rows."));
            }
        }
    }

    private List<String> others() {
        return names.stream().filter(name -> !name.isEmpty()).toList();
    }

    /** One of the columns that {@link HistoryFiles} writes, which yield to a variable with an underscore. */
    private int take(String word) {
        return take(name -> HistoryNames.key(name).equals(HistoryNames.key(word)));
    }

    private int take(Predicate<String> isWanted) {
        return takeOneOf(IntStream.range(0, names.size())
                .filter(column -> !names.get(column).isEmpty() && isWanted.test(names.get(column)))
                .boxed()
                .toList());
    }

    private int takeOneOf(List<Integer> found) {
        if (found.size() > 1) {
            throw refusal("there are two columns '" + names.get(found.getFirst()) + "'.");
        }
        found.forEach(column -> names.set(column, ""));
        return found.isEmpty() ? ABSENT : found.getFirst();
    }

    private int required(int column, String name, String advice) {
        if (column == ABSENT) {
            throw refusal("there is no column '" + name + "'. The columns are "
                    + Words.shorten(String.join(", ", sheet.header().cells()), 300) + "." + advice);
        }
        return column;
    }

    private static String lowerCase(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    private BadInputException refusal(String reason) {
        return new BadInputException(sheet.place(sheet.header().line()) + ": " + reason);
    }
}
