package io.github.bfojava.cli.solve;

import com.google.common.base.Strings;
import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Variable;
import io.github.bfojava.api.internal.text.Numbers;
import io.github.bfojava.api.internal.text.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** A few points of a front as a table: its first and last, the balanced one, and others between them. */
final class FrontTable {
    private static final int MOST_ROWS = 9;

    /** Variables are left out of a table that would be wider than most terminals. */
    private static final int MOST_COLUMNS = 8;

    private static final int WIDEST_CELL = 24;
    private static final MathContext DIGITS = new MathContext(6);

    private FrontTable() {}

    /** The table under its heading, for a front that is not empty. */
    static String of(List<String> objectives, List<Evaluation> front, Evaluation balanced) {
        List<Variable> variables = balanced.point().variables();
        boolean narrow = objectives.size() + variables.size() <= MOST_COLUMNS;
        List<String> header = new ArrayList<>(objectives);
        variables.stream().filter(_ -> narrow).map(Variable::name).forEach(header::add);
        SortedSet<Integer> shown = rows(front, front.indexOf(balanced));
        List<List<String>> rows = new ArrayList<>(List.of(header));
        shown.forEach(row -> rows.add(cells(front.get(row)).subList(0, header.size())));
        List<String> lines = aligned(rows);
        int marked = 1 + shown.headSet(front.indexOf(balanced)).size();
        lines.set(marked, lines.get(marked) + "  <- balanced");
        String some = shown.size() < front.size() ? ", of which " + shown.size() + " are shown" : "";
        return "The front has " + Words.count(front.size(), "point") + some + ":\n" + String.join("\n", lines);
    }

    /** Each further row is the point that is farthest in the list from those taken. */
    private static SortedSet<Integer> rows(List<Evaluation> front, int balanced) {
        TreeSet<Integer> rows = new TreeSet<>(List.of(0, balanced, front.size() - 1));
        List<Integer> all = IntStream.range(0, front.size()).boxed().toList();
        while (rows.size() < Math.min(MOST_ROWS, front.size())) {
            all.stream()
                    .max(Comparator.comparingInt(row -> Math.min(row - rows.floor(row), rows.ceiling(row) - row)))
                    .ifPresent(rows::add);
        }
        return rows;
    }

    private static List<String> cells(Evaluation evaluation) {
        List<String> cells = new ArrayList<>();
        Arrays.stream(evaluation.outcome().objectives()).forEach(value -> cells.add(rounded(value)));
        Point point = evaluation.point();
        for (int i = 0; i < Math.min(point.size(), MOST_COLUMNS); i++) {
            Variable variable = point.variables().get(i);
            boolean isReal = variable.type() == Variable.Type.REAL && !variable.isOrdered();
            cells.add(!point.isActive(i) ? "-" : isReal ? rounded(point.get(i)) : point.text(i));
        }
        return cells;
    }

    private static String rounded(double value) {
        return Numbers.format(new BigDecimal(value).round(DIGITS).doubleValue());
    }

    private static List<String> aligned(List<List<String>> rows) {
        List<String> lines = new ArrayList<>(Collections.nCopies(rows.size(), ""));
        for (int column = 0; column < rows.getFirst().size(); column++) {
            int at = column;
            List<String> cells = rows.stream()
                    .map(row -> Words.shorten(row.get(at), WIDEST_CELL))
                    .toList();
            int width = cells.stream().mapToInt(String::length).max().orElseThrow();
            for (int row = 0; row < lines.size(); row++) {
                lines.set(row, lines.get(row) + "  " + Strings.padStart(cells.get(row), width, ' '));
            }
        }
        return lines;
    }
}
