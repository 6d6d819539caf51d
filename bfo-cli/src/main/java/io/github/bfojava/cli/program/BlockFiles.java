package io.github.bfojava.cli.program;

import io.github.bfojava.api.internal.io.TextFiles;
import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a program that takes a block of points finds them, and where it answers.
 *
 * @param folder where the input file is made; null for the system's temporary folder
 * @param answersInFile whether the answers are in the input file's name with {@code .output}, and not printed
 */
public record BlockFiles(@Nullable File folder, boolean answersInFile) implements Serializable {
    private static final int MAX_MEGABYTES = 16;

    Path create(List<String> lines) throws IOException {
        // On another machine the folder may be missing.
        Path file = folder == null || !folder.isDirectory()
                ? Files.createTempFile("bfo-points-", ".txt")
                : Files.createTempFile(folder.toPath(), "bfo-points-", ".txt");
        return Files.writeString(file, String.join("\n", lines) + "\n").toAbsolutePath();
    }

    List<String> answers(Path input, FirstLines printed) {
        return answersInFile
                ? TextFiles.read(output(input), MAX_MEGABYTES).lines().toList()
                : printed.lines();
    }

    void delete(Path input) {
        Stream.of(input, output(input))
                .map(Path::toFile)
                .filter(file -> file.exists() && !file.delete())
                .forEach(File::deleteOnExit);
    }

    private static Path output(Path input) {
        return Path.of(input + ".output");
    }
}
