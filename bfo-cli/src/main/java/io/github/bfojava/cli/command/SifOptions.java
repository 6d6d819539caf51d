package io.github.bfojava.cli.command;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Element;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.internal.text.Numbers;
import io.github.bfojava.problems.sif.SifProblem;
import io.github.bfojava.problems.sif.catalog.SifFolder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Reads the SIF file that a command names, by its path or as sif/NAME. */
public final class SifOptions {
    /** The history and the journal keep every element's value, so more would cost much room and save little. */
    private static final int MOST_ELEMENTS_PER_VARIABLE = 10;

    @Option(
            names = "--sif-parameter",
            paramLabel = "NAME=VALUE",
            description = "Set a parameter of a SIF file, such as its size: N=100. May be repeated.")
    List<String> settings = new ArrayList<>();

    /** The problem to solve, with its elements where those can save evaluations; see {@link #read}. */
    public Optional<Problem> readWithStructure(@Nullable String id, List<String> words) {
        return read(id, words).map(sif -> {
            Problem plain = sif.problem();
            List<Element> elements = plain.constraints() > 0 ? List.of() : sif.elements();
            boolean sparse = !elements.isEmpty() && elements.size() <= MOST_ELEMENTS_PER_VARIABLE * sif.dimension();
            return sparse ? plain.toBuilder().minimizeSum(elements) : plain;
        });
    }

    /** The problem, given the value of --problem and the other arguments; empty if they name no SIF file. */
    public Optional<SifProblem> read(@Nullable String id, List<String> words) {
        Optional<Path> file = id != null
                ? Optional.of(id).filter(_ -> words.isEmpty()).flatMap(SifOptions::inFolder)
                : Optional.of(words).filter(given -> given.size() == 1).flatMap(given -> file(given.getFirst()));
        if (file.isEmpty() && !settings.isEmpty()) {
            throw new BadInputException("--sif-parameter needs a SIF file, or --problem sif/NAME.");
        }
        return file.map(path -> SifProblem.read(path, parameters()));
    }

    private static Optional<Path> file(String word) {
        if (SifFolder.isSifName(word)) {
            return Optional.of(Values.path(word));
        }
        return Values.path(word).toFile().exists() ? Optional.empty() : inFolder(word);
    }

    private static Optional<Path> inFolder(String id) {
        return Optional.of(id)
                .filter(given -> given.startsWith(SifFolder.PREFIX))
                .map(new SifFolder()::file);
    }

    private Map<String, Double> parameters() {
        Map<String, Double> parameters = new HashMap<>();
        for (String setting : settings) {
            int equals = setting.lastIndexOf('=');
            double value = Numbers.parse(setting.substring(equals + 1)).orElse(Double.NaN);
            if (equals < 1 || !Double.isFinite(value)) {
                throw new BadInputException(
                        "--sif-parameter " + setting + ": give one name and a number, as in N=100.");
            }
            parameters.put(setting.substring(0, equals).strip(), value);
        }
        return parameters;
    }
}
