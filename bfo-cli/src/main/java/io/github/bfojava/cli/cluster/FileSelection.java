package io.github.bfojava.cli.cluster;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.internal.io.TextFiles;
import io.github.bfojava.cli.folder.KeptFolders;
import io.github.bfojava.cli.program.CommandTemplate;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/** Chooses the files to send with a study's programs. */
final class FileSelection {
    private static final int MAX_MEGABYTES = 100;
    private static final int MAX_FILES = 10_000;
    private static final String LIMIT = "more than " + MAX_MEGABYTES + " MB or " + MAX_FILES + " files";

    private final Set<Path> paths = new TreeSet<>();
    private final List<Path> leftOut;
    private long bytes;

    private FileSelection(List<Path> leftOut) {
        this.leftOut =
                leftOut.stream().map(path -> path.toAbsolutePath().normalize()).toList();
    }

    /**
     * The commands' working folders, what they name by relative paths, and the study's own files unless those are too
     * large. Hidden files go only if they are named.
     */
    static Set<Path> choose(
            List<CommandTemplate> commands, List<Path> studyFiles, List<Path> leftOut, Consumer<String> warnings) {
        FileSelection files = new FileSelection(leftOut);
        commands.forEach(files::addNamed);
        if (files.isTooLarge()) {
            throw new BadInputException("The command names " + LIMIT + ", which is too much to send to Spark."
                    + " Put large data where every executor can read it, and give its absolute path.");
        }
        Set<Path> named = Set.copyOf(files.paths);
        if (!commands.isEmpty()) {
            studyFiles.forEach(path -> files.add(path.toFile()));
        }
        if (files.isTooLarge()) {
            warnings.accept("The study has " + LIMIT + ", so Spark gets only what the command names.");
            return named;
        }
        return files.paths;
    }

    private void addNamed(CommandTemplate command) {
        paths.add(command.folder().toPath().toAbsolutePath().normalize());
        command.resolved().stream().map(File::new).filter(File::exists).forEach(this::add);
        for (String word : command.words()) {
            for (String name : List.of(word, word.substring(word.indexOf('=') + 1))) {
                File file = new File(command.folder(), name);
                if (!name.isEmpty() && !new File(name).isAbsolute() && file.exists()) {
                    add(file);
                }
            }
        }
    }

    private void add(File file) {
        Path top = file.toPath().toAbsolutePath().normalize();
        try {
            Files.walkFileTree(top, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new Visitor(top));
        } catch (IOException e) {
            throw new BadInputException(
                    e.getMessage() + ": cannot read it for the cluster: " + TextFiles.reason(e) + ".", e);
        }
    }

    private boolean isTooLarge() {
        return paths.size() > MAX_FILES || bytes > (long) MAX_MEGABYTES << 20;
    }

    private final class Visitor extends SimpleFileVisitor<Path> {
        private final Path top;

        Visitor(Path top) {
            this.top = top;
        }

        @Override
        public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            return isWanted(folder) && (folder.equals(top) || !KeptFolders.isOurs(folder))
                    ? take(folder, 0)
                    : FileVisitResult.SKIP_SUBTREE;
        }

        @Override
        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            return attributes.isRegularFile() && isWanted(file)
                    ? take(file, attributes.size())
                    : FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFileFailed(Path file, IOException e) throws IOException {
            if (e instanceof FileSystemLoopException || !isWanted(file)) {
                return FileVisitResult.CONTINUE;
            }
            throw e;
        }

        private boolean isWanted(Path path) {
            return path.equals(top) || !(path.getFileName().toString().startsWith(".") || leftOut.contains(path));
        }

        private FileVisitResult take(Path path, long size) {
            bytes += paths.add(path) ? size : 0;
            return isTooLarge() ? FileVisitResult.TERMINATE : FileVisitResult.CONTINUE;
        }
    }
}
