package io.github.bfojava.cli.cluster;

import io.github.bfojava.cli.folder.Keep;
import io.github.bfojava.cli.program.CommandTemplate;
import io.github.bfojava.cli.program.Program;
import io.github.bfojava.cli.program.ShippedFiles;
import java.nio.file.Path;
import java.util.ArrayList;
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
                programs.stream().map(ProgramsToShip::withCopies).toList(),
                studyFiles,
                journal.stream().toList(),
                warnings));
        programs.forEach(program -> program.shipWith(shipped));
        if (programs.stream().anyMatch(program -> program.keptFolders().keep() != Keep.NONE)) {
            warnings.accept("Folders are kept only by executors that share this machine's file system.");
        }
    }

    /** What is copied into its folders is needed as much as what its command names. */
    private static CommandTemplate withCopies(Program program) {
        CommandTemplate command = program.command();
        List<String> words = new ArrayList<>(command.words());
        program.workspace().ifPresent(workspace -> words.addAll(workspace.copies()));
        return new CommandTemplate(words, command.folder(), command.resolved());
    }
}
