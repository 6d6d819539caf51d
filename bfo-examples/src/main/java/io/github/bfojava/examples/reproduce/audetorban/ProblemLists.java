package io.github.bfojava.examples.reproduce.audetorban;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.examples.reproduce.lab.Lab;
import io.github.bfojava.problems.sif.SifProblem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The paper's two lists, as far as their problems are at hand.
 *
 * @param missing the names of the others
 */
record ProblemLists(List<Smooth> surrogate, List<Smooth> objective, List<String> missing) {
    /** The problems of a folder of SIF files, or else those that are ported. */
    static ProblemLists load(Optional<Path> folder, boolean full) {
        ProblemLists lists = new ProblemLists(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (List<String> row : Lab.rows(ProblemLists.class, "lists.csv")) {
            String name = row.get(0);
            int size = row.get(3).isEmpty() ? 0 : Integer.parseInt(row.get(full ? 4 : 5));
            Optional<Smooth> problem = folder.isEmpty() ? Ports.of(name, size) : read(folder.get(), row, size);
            problem.ifPresentOrElse(
                    (row.get(1).equals("surrogate") ? lists.surrogate : lists.objective)::add,
                    () -> lists.missing.add(name));
        }
        if (lists.surrogate.isEmpty() || lists.objective.isEmpty()) {
            throw new BadInputException("--sif: " + folder.orElseThrow()
                    + " must hold a problem of each of the paper's lists, such as BOX3.SIF and ARWHEAD.SIF.");
        }
        return lists;
    }

    /** The paper's dimension of each problem, and its evaluations with the classical parameters. */
    static Map<String, List<String>> published() {
        return Lab.rows(ProblemLists.class, "lists.csv").stream()
                .collect(Collectors.toMap(row -> row.get(0), row -> row.subList(6, 8)));
    }

    private static Optional<Smooth> read(Path folder, List<String> row, int size) {
        Map<String, Integer> parameters = new HashMap<>();
        if (size > 0) {
            parameters.put(row.get(3), size);
        }
        if (row.get(0).equals("ARGLINA")) {
            parameters.put("M", 2 * size);
        }
        return Stream.of(row.get(0), row.get(2))
                .map(file -> folder.resolve(file + ".SIF"))
                .filter(Files::isRegularFile)
                .findFirst()
                .map(file -> Smooth.of(row.get(0), SifProblem.read(file, parameters)));
    }
}
