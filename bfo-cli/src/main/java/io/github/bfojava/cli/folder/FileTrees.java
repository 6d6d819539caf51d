package io.github.bfojava.cli.folder;

import com.google.common.io.MoreFiles;
import io.github.bfojava.api.internal.io.TextFiles;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Copies and deletes files with all that they hold. */
final class FileTrees {
    private static final Logger LOG = LoggerFactory.getLogger(FileTrees.class);

    private FileTrees() {}

    /** Copies what links lead to, so that nothing written in the copy can reach the original. */
    static void copy(Path source, Path target) throws IOException {
        Files.walkFileTree(source, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) throws IOException {
                if (KeptFolders.isOurs(folder)) {
                    return FileVisitResult.SKIP_SUBTREE;
                }
                Files.createDirectories(target.resolve(source.relativize(folder)));
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
                if (attributes.isRegularFile()) {
                    Path copy = target.resolve(source.relativize(file));
                    MoreFiles.createParentDirectories(copy);
                    Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.COPY_ATTRIBUTES);
                }
                return FileVisitResult.CONTINUE;
            }
        });
    }

    /** Follows no link. What stays behind is no reason to lose an evaluation, so it only gets a warning. */
    static void delete(Path path) {
        try {
            deleteTree(path);
        } catch (IOException e) {
            LOG.warn("Cannot remove {}: {}.", path, TextFiles.reason(e));
        }
    }

    private static void deleteTree(Path path) throws IOException {
        if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            // A program may leave a folder read-only.
            if (!Files.isWritable(path) && !path.toFile().setWritable(true)) {
                throw new AccessDeniedException(path.toString());
            }
            try (DirectoryStream<Path> inside = Files.newDirectoryStream(path)) {
                for (Path each : inside) {
                    deleteTree(each);
                }
            }
        }
        Files.deleteIfExists(path);
    }
}
