package io.github.bfojava.examples.reproduce.audetorban;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.problems.sif.SifProblem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The paper's two lists, as far as their problems are at hand.
 *
 * @param missing the names of the others
 */
record ProblemLists(List<Smooth> surrogate, List<Smooth> objective, List<String> missing) {
    /**
     * The problems of a folder of SIF files, or else those that are ported.
     *
     * @param largest a problem with more variables in the paper has its reduced size
     */
    static ProblemLists load(Optional<Path> folder, int largest) {
        ProblemLists lists = new ProblemLists(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (Listed listed : Listed.ALL) {
            int size = listed.dimension() <= largest ? listed.paperSize() : listed.defaultSize();
            Optional<Smooth> problem =
                    folder.isEmpty() ? Ports.of(listed.name(), size) : read(folder.get(), listed, size);
            problem.ifPresentOrElse(
                    (listed.isSurrogate() ? lists.surrogate : lists.objective)::add,
                    () -> lists.missing.add(listed.name()));
        }
        if (lists.surrogate.isEmpty() || lists.objective.isEmpty()) {
            throw new BadInputException("--sif: " + folder.orElseThrow()
                    + " must hold a problem of each of the paper's lists, such as BOX3.SIF and ARWHEAD.SIF.");
        }
        return lists;
    }

    /** Enough of a list to tell it from one of another source or size. */
    static String describe(List<Smooth> problems) {
        return problems.size() + " problems of up to "
                + problems.stream().mapToInt(Smooth::dimension).max().orElseThrow() + " variables";
    }

    private static Optional<Smooth> read(Path folder, Listed listed, int size) {
        Map<String, Integer> parameters = new HashMap<>();
        if (size > 0) {
            parameters.put(listed.parameter(), size);
        }
        if (listed.name().equals("ARGLINA")) {
            parameters.put("M", 2 * size);
        }
        return Stream.of(listed.name(), listed.file())
                .map(file -> folder.resolve(file + ".SIF"))
                .filter(Files::isRegularFile)
                .findFirst()
                .map(file -> Smooth.of(listed.name(), SifProblem.read(file, parameters)));
    }
}
