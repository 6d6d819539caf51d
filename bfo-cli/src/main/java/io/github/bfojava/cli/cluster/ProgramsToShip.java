package io.github.bfojava.cli.cluster;

import io.github.bfojava.cli.program.Program;
import io.github.bfojava.cli.program.ShippedFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The programs that are to run on a cluster.
 *
 * @param studies the study files, whose folders go with the programs
 * @param data further files that they may read
 * @param journal which stays behind
 */
public record ProgramsToShip(List<Program> programs, List<Path> studies, List<Path> data, Optional<Path> journal) {
    /** Gives the programs their files. */
    void attachFiles(Consumer<String> warnings) {
        List<Path> studyFiles = Stream.concat(
                        studies.stream().map(file -> file.toAbsolutePath().resolveSibling("")), data.stream())
                .distinct()
                .toList();
        ShippedFiles shipped = new ShippedFiles(FileSelection.choose(
                programs.stream().map(Program::command).toList(),
                studyFiles,
                journal.stream().toList(),
                warnings));
        programs.forEach(program -> program.shipWith(shipped));
    }
}
