package io.github.bfojava.cli.irace;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.cli.keys.Section;
import io.github.bfojava.cli.study.Globs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The instances for training or for the test: the lines of a file, or all files of a folder. */
final class InstanceList {
    private InstanceList() {}

    /**
     * Each instance's name, which is relative to the scenario, with the arguments that stand for it.
     *
     * @param kind train or test
     * @param inline the option that may list them in the scenario itself
     */
    static Map<String, List<String>> read(Section options, String kind, String inline, Path home) {
        Optional<Path> folder = ScenarioFile.path(options, kind + "instancesdir", home);
        Optional<Path> file = ScenarioFile.path(options, kind + "instancesfile", home);
        Map<String, List<String>> instances = new LinkedHashMap<>();
        if (options.has(inline)) {
            options.each(inline, text -> text).forEach(text -> instances.put(text, Line.words(text)));
        } else if (file.isPresent()) {
            for (Line line : Line.read(file.get())) {
                List<String> words = new ArrayList<>(Line.words(line.text()));
                folder.ifPresent(dir -> words.set(0, dir + "/" + words.getFirst()));
                instances.put(folder.map(dir -> name(dir, home)).orElse("") + line.text(), List.copyOf(words));
            }
        } else if (folder.isPresent()) {
            options.blaming(kind + "instancesdir", () -> files(folder.get()))
                    .forEach(
                            name -> instances.put(name(folder.get(), home) + name, List.of(folder.get() + "/" + name)));
        }
        return instances;
    }

    private static List<String> files(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new BadInputException("There is no folder " + folder + ".");
        }
        return Globs.expand("**/*", folder);
    }

    private static String name(Path folder, Path home) {
        return folder.equals(home) ? "" : (folder.startsWith(home) ? home.relativize(folder) : folder) + "/";
    }
}
