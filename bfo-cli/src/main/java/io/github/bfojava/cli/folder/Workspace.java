package io.github.bfojava.cli.folder;

import com.google.common.io.MoreFiles;
import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Point;
import io.github.bfojava.cli.command.Values;
import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the folder of each evaluation holds. Names are relative, and stay inside it.
 *
 * @param templates by the names of the files that they become
 * @param copies files and folders, named as from the study's folder
 * @param output the file to read in place of the standard output
 */
public record Workspace(
        Map<String, Template> templates,
        List<String> copies,
        @Nullable String output,
        KeptFolders kept) implements Serializable {
    /** A script looks for its modules beside itself, so it runs where it is. */
    private static final Pattern SCRIPT = Pattern.compile("(?i).*\\.(py|sh|bash|r|jl|js|mjs|pl|rb|lua|tcl|jar|ps1)");

    /** The name in its plain form. Refuses one that leads out of a folder. */
    public static String nameInside(String name) {
        Path path = Values.path(name).normalize();
        if (leadsOut(path) || path.toString().isEmpty()) {
            throw new BadInputException("'" + name
                    + "' must be a file inside the evaluation's folder, so neither absolute nor after '..'.");
        }
        return path.toString();
    }

    /** Whether a word of a command names a file that a template becomes. */
    public boolean isTemplate(String word) {
        return asPath(word)
                .filter(path -> templates.containsKey(path.toString()))
                .isPresent();
    }

    /** Refuses a template that could not be started as the first word of a command. */
    public void checkProgram(String word) {
        Template template = templates.get(nameInside(word));
        if (template != null && File.separatorChar == '/' && !(template.isExecutable() && word.contains("/"))) {
            throw new BadInputException("To run the template '" + word + "', put its interpreter first. Or make its"
                    + " source executable, and begin its name here with ./");
        }
    }

    /**
     * Fills an empty folder, and gives the command as it must be there.
     *
     * @param home the study's folder
     * @throws ArithmeticException if a placeholder has no finite value
     */
    public List<String> prepare(Path folder, Path home, List<String> words, Point point) throws IOException {
        for (String name : copies) {
            Path path = Path.of(name).normalize();
            Path source = home.resolve(name);
            FileTrees.copy(
                    source, folder.resolve(leadsOut(path) ? source.toRealPath().getFileName() : path));
        }
        List<String> moved = new ArrayList<>(List.of(program(words.getFirst(), home)));
        for (String word : words.subList(1, words.size())) {
            int start = word.startsWith("-") ? word.indexOf('=') + 1 : 0;
            moved.add(word.substring(0, start) + argument(word.substring(start), folder, home));
        }
        if (output != null) {
            // A copy from an earlier run by hand must not pass for this point's answer.
            emptyPlace(folder, output);
        }
        for (Map.Entry<String, Template> template : templates.entrySet()) {
            template.getValue().write(emptyPlace(folder, template.getKey()), point);
        }
        return moved;
    }

    /** A bare name is looked for on the PATH. */
    private String program(String word, Path home) {
        boolean isPath = word.contains("/") || word.contains(File.separator);
        return isPath && !isTemplate(word) ? home.resolve(word).toString() : word;
    }

    /** A file that the command names is copied, so that neither it nor its neighbours are written to. */
    private String argument(String word, Path folder, Path home) throws IOException {
        Path path = asPath(word).orElse(null);
        if (path == null
                || path.isAbsolute()
                || isTemplate(word)
                || path.toString().equals(output)) {
            return word;
        }
        Path source = home.resolve(word);
        if (leadsOut(path)) {
            return Files.exists(source) ? source.toString() : word;
        }
        if (!Files.isRegularFile(source) || Files.exists(folder.resolve(path))) {
            return word;
        }
        if (SCRIPT.matcher(word).matches()) {
            return source.toString();
        }
        FileTrees.copy(source, folder.resolve(path));
        return word;
    }

    private static Path emptyPlace(Path folder, String name) throws IOException {
        Path file = folder.resolve(name);
        if (!folder.equals(file.getParent())) {
            MoreFiles.createParentDirectories(file);
        }
        Files.deleteIfExists(file);
        return file;
    }

    private static Optional<Path> asPath(String word) {
        try {
            return Optional.of(Path.of(word).normalize());
        } catch (InvalidPathException _) {
            return Optional.empty();
        }
    }

    private static boolean leadsOut(Path normal) {
        return normal.getRoot() != null || normal.startsWith("..");
    }
}
