package io.github.bfojava.files;

import de.siegmar.fastcsv.writer.CsvWriter;
import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Constraint;
import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Variable;
import io.github.bfojava.api.internal.text.Numbers;
import io.github.bfojava.files.internal.Cells;
import io.github.bfojava.files.internal.OutputFiles;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * The evaluations of a run as CSV. The columns are {@code evaluation}, the variables, {@code value} or the names of
 * several objectives, the constraints ({@code constraint1} and so on, unless they have names), {@code status}, {@code
 * cause}, {@code detail} and any outputs. Where a variable has one of these names, the other column gets an underscore
 * in front; an output gets {@code output:}. An inactive variable has an empty cell. Text that a spreadsheet would take
 * for a formula gets an apostrophe.
 */
public final class HistoryFiles {
    private HistoryFiles() {}

    /**
     * Reads evaluations of a problem for a warm start, from such a file, a spreadsheet's or Optuna's. It needs a column
     * for each variable that is not fixed, the value and each constraint. A row without a result is skipped. For a
     * problem with a goal, columns of outputs take the place of the value and the constraints.
     *
     * @throws BadInputException if a column is missing or a cell makes no sense
     */
    public static List<Evaluation> read(Problem problem, Path file) {
        return read(problem, file, warning -> {
            throw new BadInputException(warning);
        });
    }

    /**
     * The same for a problem that may have changed since. It skips a row whose choice was dropped, and gives a new
     * variable its start, with a warning for each.
     */
    public static List<Evaluation> read(Problem problem, Path file, Consumer<String> warnings) {
        return HistoryReader.read(problem, file, warnings);
    }

    /** Writes a file of one objective, packed if its name ends in {@code .gz}. */
    public static void write(List<Variable> variables, List<Evaluation> evaluations, Path file) {
        write(variables, List.of(HistoryNames.VALUE), evaluations, file);
    }

    /** The same for the objectives with some {@linkplain Problem#objectiveNames names}. */
    public static void write(
            List<Variable> variables, List<String> objectives, List<Evaluation> evaluations, Path file) {
        OutputFiles.writeText(file, out -> write(variables, objectives, evaluations, out));
    }

    private static void write(
            List<Variable> variables, List<String> objectives, List<Evaluation> evaluations, Writer out)
            throws IOException {
        List<Outcome> outcomes = evaluations.stream().map(Evaluation::outcome).toList();
        List<Constraint> constraints = outcomes.stream()
                .max(Comparator.comparingInt(outcome -> outcome.constraints().length))
                .map(Outcome::constraintList)
                .orElse(List.of());
        List<String> outputs = outcomes.stream()
                .flatMap(outcome -> outcome.outputs().keySet().stream())
                .distinct()
                .toList();
        CsvWriter csv = Cells.writer(out);
        csv.writeRecord(header(variables, objectives, constraints, outputs));
        for (Evaluation evaluation : evaluations) {
            csv.writeRecord(row(evaluation, objectives.size(), constraints.size(), outputs));
        }
        csv.flush();
    }

    private static List<String> header(
            List<Variable> variables, List<String> objectives, List<Constraint> constraints, List<String> outputs) {
        Set<String> taken = variables.stream()
                .map(variable -> variable.name().toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        List<String> header = new ArrayList<>(List.of(unlike(taken, "evaluation")));
        variables.forEach(variable -> header.add(variable.name()));
        HistoryNames.ofObjectives(objectives).forEach(name -> header.add(unlike(taken, name)));
        HistoryNames.ofConstraints(constraints).forEach(name -> header.add(unlike(taken, name)));
        List.of("status", "cause", "detail").forEach(name -> header.add(unlike(taken, name)));
        header.addAll(HistoryNames.ofOutputs(outputs, header));
        return header.stream().map(Cells::guarded).toList();
    }

    private static String unlike(Set<String> taken, String name) {
        return taken.contains(name.toLowerCase(Locale.ROOT)) ? unlike(taken, "_" + name) : name;
    }

    private static List<String> row(Evaluation evaluation, int objectives, int constraints, List<String> outputs) {
        Outcome outcome = evaluation.outcome();
        List<String> row = new ArrayList<>(List.of(Long.toString(evaluation.number())));
        for (int i = 0; i < evaluation.point().size(); i++) {
            boolean isText = evaluation.point().variables().get(i).type() == Variable.Type.CATEGORICAL;
            String text = evaluation.point().isActive(i) ? evaluation.point().text(i) : "";
            row.add(isText ? Cells.guarded(text) : text);
        }
        addNumbers(row, outcome.objectives(), objectives);
        addNumbers(row, outcome.constraints(), constraints);
        row.add(outcome.status().name().toLowerCase(Locale.ROOT));
        row.add(Cells.guarded(outcome.cause()));
        row.add(Cells.guarded(outcome.detail()));
        for (String name : outputs) {
            row.add(outcome.outputs().containsKey(name) ? Numbers.format(outcome.output(name)) : "");
        }
        return row;
    }

    private static void addNumbers(List<String> row, double[] values, int cells) {
        for (int i = 0; i < cells; i++) {
            row.add(i < values.length ? Numbers.format(values[i]) : "");
        }
    }
}
