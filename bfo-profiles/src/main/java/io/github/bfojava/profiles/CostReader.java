package io.github.bfojava.profiles;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.files.internal.Numerals;
import io.github.bfojava.files.internal.Sheet;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads a table of costs with a row for each problem and a column for each solver. */
final class CostReader {
    private static final Set<String> FAILURES = Set.of("-", "fail", "failed", "timeout", "na", "n/a", "#n/a");
    private static final Set<String> CORNERS = Set.of("problem", "problems", "instance", "instances", "name");
    private static final Set<String> SUMMARIES = Set.of("total", "totals", "sum", "mean", "average");

    private final Sheet sheet;
    private final int problemColumn;
    private final List<Integer> columns;
    private final Numerals numerals;
    private final CostTable.Builder table = CostTable.builder();

    private CostReader(Sheet sheet) {
        this.sheet = sheet;
        Sheet.Row header = sheet.header();
        problemColumn = Math.max(0, corner(header));
        columns = IntStream.range(0, header.cells().size())
                .filter(column ->
                        column != problemColumn && !header.cell(column).isEmpty())
                .boxed()
                .toList();
        numerals = new Numerals(sheet, columns);
        Set<String> seen = new HashSet<>();
        for (int column : columns) {
            if (!seen.add(header.cell(column))) {
                throw new BadInputException(
                        sheet.place(header.line()) + ": the solver '" + header.cell(column) + "' has two columns.");
            }
        }
    }

    /** Empty if the file looks like no such table. */
    static Optional<CostTable> read(Path file) {
        return Sheet.read(file, CostReader::header).map(sheet -> new CostReader(sheet).table());
    }

    /** The row that names the column of problems, or else the one above the first row of numbers. */
    private static Optional<Sheet.Row> header(List<Sheet.Row> rows) {
        for (int i = 0; i < rows.size(); i++) {
            Sheet.Row row = rows.get(i);
            List<String> names = filled(row);
            boolean aboveNumbers = i + 1 < rows.size()
                    && filled(rows.get(i + 1)).stream().anyMatch(Numerals::isNumber)
                    && corner(rows.get(i + 1)) < 0;
            if (names.size() >= 2
                    && (corner(row) >= 0 || (aboveNumbers && names.stream().noneMatch(Numerals::isNumber)))) {
                return Optional.of(row);
            }
        }
        return Optional.empty();
    }

    private static List<String> filled(Sheet.Row row) {
        return row.cells().stream().skip(1).filter(cell -> !cell.isEmpty()).toList();
    }

    private static int corner(Sheet.Row row) {
        List<String> words = row.words();
        return IntStream.range(0, words.size())
                .filter(column -> CORNERS.contains(words.get(column)))
                .findFirst()
                .orElse(-1);
    }

    private CostTable table() {
        columns.forEach(column -> table.solver(sheet.header().cell(column)));
        sheet.forEachRow(this::add);
        return table.build();
    }

    private void add(Sheet.Row row) {
        String problem = row.cell(problemColumn);
        if (problem.isEmpty() || SUMMARIES.contains(problem.toLowerCase(Locale.ROOT))) {
            throw new BadInputException("the row names no problem. Remove rows of totals and notes.");
        }
        if (columns.stream().allMatch(column -> row.cell(column).isEmpty())) {
            throw new BadInputException("the row '" + problem + "' has no cost. Write inf where a solver failed.");
        }
        for (int column = 0; column < row.cells().size(); column++) {
            String solver = sheet.header().cell(column);
            String cell = row.cell(column);
            // Left of the problems, a column without a name holds row numbers, as pandas and R write them.
            boolean skipped = column == problemColumn || (column < problemColumn && solver.isEmpty());
            if (!cell.isEmpty() && !skipped) {
                if (solver.isEmpty()) {
                    throw new BadInputException("'" + cell + "' stands in a column without a solver's name.");
                }
                table.cost(problem, solver, cost(solver, cell));
            }
        }
    }

    private double cost(String solver, String cell) {
        if (FAILURES.contains(cell.toLowerCase(Locale.ROOT))) {
            return Double.POSITIVE_INFINITY;
        }
        return numerals.parse(cell)
                .orElseThrow(() -> new BadInputException("'" + cell + "' in the column '" + solver
                        + "' is not a number. Write inf where a solver failed,"
                        + " and remove columns that hold no costs."));
    }
}
