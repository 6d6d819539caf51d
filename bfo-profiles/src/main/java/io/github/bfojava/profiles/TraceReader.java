package io.github.bfojava.profiles;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.files.internal.Cells;
import io.github.bfojava.files.internal.Numerals;
import io.github.bfojava.files.internal.Sheet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads one file of traces, whose columns and rows may come in any order. */
final class TraceReader {
    /** A row with this many of the names is meant as the header, even if another name is wrong. */
    private static final int NAMES_TO_RECOGNIZE = 3;

    private final Sheet sheet;
    private final int[] columns;
    private final List<Integer> valueColumns;
    private final Numerals numerals;
    private final Map<Run, List<Step>> runs = new LinkedHashMap<>();

    private record Run(String problem, String solver, int dimension) {}

    private record Step(long evaluation, List<Double> values, long line) {}

    private TraceReader(Sheet sheet) {
        this.sheet = sheet;
        columns = TraceFiles.HEADER.stream().mapToInt(this::column).toArray();
        Stream<String> further =
                TraceFiles.FURTHER.stream().takeWhile(sheet.header().words()::contains);
        valueColumns =
                Stream.concat(Stream.of(columns[4]), further.map(this::column)).toList();
        numerals = new Numerals(sheet, valueColumns);
    }

    /** Empty if the file has no header of traces. */
    static Optional<List<Trace>> read(Path file) {
        return Sheet.read(
                        file,
                        rows -> rows.stream().filter(TraceReader::isHeader).findFirst())
                .map(sheet -> new TraceReader(sheet).traces());
    }

    private static boolean isHeader(Sheet.Row row) {
        return TraceFiles.HEADER.stream().filter(row.words()::contains).count() >= NAMES_TO_RECOGNIZE;
    }

    private int column(String name) {
        List<String> words = sheet.header().words();
        int column = words.indexOf(name);
        if (column < 0 || column != words.lastIndexOf(name)) {
            throw new BadInputException(sheet.place(sheet.header().line()) + ": the header needs one column '" + name
                    + "'. Traces have the columns " + String.join(", ", TraceFiles.HEADER) + ".");
        }
        return column;
    }

    private List<Trace> traces() {
        sheet.forEachRow(this::add);
        List<Trace> traces = new ArrayList<>();
        runs.forEach((run, steps) -> traces.add(trace(run, steps)));
        return traces;
    }

    private void add(Sheet.Row row) {
        for (int i = 0; i < columns.length; i++) {
            if (row.cell(columns[i]).isEmpty()) {
                throw new BadInputException("the cell '" + TraceFiles.HEADER.get(i) + "' is empty.");
            }
        }
        Run run = new Run(Cells.unguarded(row.cell(columns[0])), Cells.unguarded(row.cell(columns[1])), (int)
                Numerals.count("n", row.cell(columns[2])));
        long evaluation = Numerals.count("the evaluation", row.cell(columns[3]));
        List<String> cells = valueColumns.stream().map(row::cell).collect(Collectors.toList());
        // A problem may have fewer objectives than the file has columns.
        while (cells.getLast().isEmpty()) {
            cells.removeLast();
        }
        List<Double> values = cells.stream().map(this::value).toList();
        runs.computeIfAbsent(run, _ -> new ArrayList<>()).add(new Step(evaluation, values, row.line()));
    }

    private double value(String cell) {
        return numerals.parse(cell)
                .orElseThrow(() -> new BadInputException(
                        "the value '" + cell + "' is not a number. Write nan for an evaluation that failed."));
    }

    private Trace trace(Run run, List<Step> steps) {
        steps.sort(Comparator.comparingLong(Step::evaluation));
        Trace.Builder trace = Trace.builder(run.problem(), run.solver(), run.dimension());
        Step last = null;
        for (Step step : steps) {
            if (last == null || last.evaluation() < step.evaluation()) {
                add(trace, step);
            } else if (!last.values().equals(step.values())) {
                throw new BadInputException(sheet.place(step.line()) + ": line " + last.line()
                        + " has another value for evaluation " + step.evaluation() + " of '" + run.solver() + "' on "
                        + run.problem() + ". Give each run a solver name of its own, such as '"
                        + Seeds.name(run.solver(), 1) + "'.");
            }
            last = step;
        }
        return trace.build();
    }

    private void add(Trace.Builder trace, Step step) {
        try {
            trace.add(
                    step.evaluation(),
                    step.values().stream().mapToDouble(Double::doubleValue).toArray());
        } catch (BadInputException e) {
            throw new BadInputException(sheet.place(step.line()) + ": " + e.getMessage(), e);
        }
    }
}
