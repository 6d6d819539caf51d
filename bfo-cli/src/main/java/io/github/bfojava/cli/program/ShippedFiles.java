package io.github.bfojava.cli.program;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.internal.io.TextFiles;
import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Files that travel with a serialized program. They keep their places relative to each other. */
public final class ShippedFiles implements Serializable {
    private static final long serialVersionUID = 1L;

    private final ArrayList<Item> items = new ArrayList<>();
    private transient @Nullable Path root;

    /** A file, or a folder if it has no content. */
    @SuppressWarnings("ArrayRecordComponent") // Items are never compared.
    private record Item(File path, boolean executable, byte @Nullable [] content) implements Serializable {}

    /** Reads the files with these absolute paths. A folder is taken without what it holds. */
    public ShippedFiles(Collection<Path> paths) {
        for (Path path : paths) {
            try {
                byte[] content = Files.isDirectory(path) ? null : Files.readAllBytes(path);
                items.add(new Item(path.toFile(), Files.isExecutable(path), content));
            } catch (IOException e) {
                throw new BadInputException(path + ": cannot read it for the cluster: " + TextFiles.reason(e) + ".", e);
            }
        }
    }

    /**
     * A command that runs among the copies. The first of these files that it names is the program or its script, whose
     * path moves along even if it is absolute. Any later path that the user wrote as absolute means that very place.
     */
    CommandTemplate relocate(CommandTemplate command) {
        List<String> words = new ArrayList<>(command.words());
        for (int i = 0; i < words.size(); i++) {
            File given = new File(words.get(i));
            if (holds(given.isAbsolute() ? given : new File(command.folder(), words.get(i)))) {
                words.set(i, given.isAbsolute() ? unpacked(given).toString() : words.get(i));
                break;
            }
        }
        words.replaceAll(word ->
                command.resolved().contains(word) ? unpacked(new File(word)).toString() : word);
        return new CommandTemplate(words, unpacked(command.folder()));
    }

    private boolean holds(File file) {
        File plain = new File(file.toURI().normalize());
        return items.stream()
                .anyMatch(item -> item.content() != null && item.path().equals(plain));
    }

    /** Where the copy of a file is. The first call writes all files to a place that is removed when the JVM ends. */
    private synchronized File unpacked(File original) {
        try {
            if (root == null) {
                Path created = Files.createTempDirectory("bfo-study-");
                Runtime.getRuntime().addShutdownHook(new Thread(() -> remove(created)));
                for (Item item : items) {
                    write(item, under(created, item.path()));
                }
                root = created;
            }
            return under(root, original).toFile();
        } catch (IOException e) {
            throw new BadInputException("Cannot write the study's files: " + TextFiles.reason(e) + ".", e);
        }
    }

    private static Path under(Path root, File original) {
        Path path = original.toPath().toAbsolutePath().normalize();
        return root.resolve(path.getRoot().relativize(path));
    }

    private static void write(Item item, Path target) throws IOException {
        if (item.content() == null) {
            Files.createDirectories(target);
            return;
        }
        MoreFiles.createParentDirectories(target);
        Files.write(target, item.content());
        if (item.executable() && !target.toFile().setExecutable(true)) {
            throw new IOException("cannot make " + target + " executable");
        }
    }

    private static void remove(Path folder) {
        try {
            MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
        } catch (IOException _) {
            // It stays among the temporary files.
        }
    }
}
