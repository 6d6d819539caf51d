package io.github.bfojava.cli.cluster;

import io.github.bfojava.cli.program.Luggage;
import io.github.bfojava.cli.program.Program;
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
public record Cargo(List<Program> programs, List<Path> studies, List<Path> data, Optional<Path> journal) {
    /** Gives the programs their files. */
    void load(Consumer<String> warnings) {
        List<Path> belongings = Stream.concat(
                        studies.stream().map(file -> file.toAbsolutePath().resolveSibling("")), data.stream())
                .distinct()
                .toList();
        Luggage luggage = new Luggage(CargoFiles.choose(
                programs.stream().map(Program::command).toList(),
                belongings,
                journal.stream().toList(),
                warnings));
        programs.forEach(program -> program.carry(luggage));
    }
}
