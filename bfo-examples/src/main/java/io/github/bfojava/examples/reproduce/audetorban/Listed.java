package io.github.bfojava.examples.reproduce.audetorban;

import io.github.bfojava.examples.reproduce.lab.Lab;
import java.util.List;

/** A problem in one of the paper's lists: a row of {@code lists.csv}, whose head explains the columns. */
record Listed(
        String name,
        boolean isSurrogate,
        String file,
        String parameter,
        int paperSize,
        int defaultSize,
        int dimension,
        int evaluations) {

    static final List<Listed> ALL = Lab.rows(Listed.class, "lists.csv").stream()
            .map(row -> new Listed(
                    row.get(0),
                    row.get(1).equals("surrogate"),
                    row.get(2),
                    row.get(3),
                    count(row.get(4)),
                    count(row.get(5)),
                    count(row.get(6)),
                    count(row.get(7))))
            .toList();

    static Listed named(String name) {
        return ALL.stream()
                .filter(listed -> listed.name.equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static int count(String cell) {
        return cell.isEmpty() ? 0 : Integer.parseInt(cell);
    }
}
