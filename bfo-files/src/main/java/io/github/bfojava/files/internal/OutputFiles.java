package io.github.bfojava.files.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.internal.io.TextFiles;
import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.Objects;
import java.util.UUID;
import java.util.zip.GZIPOutputStream;

/** Writes a file whole or not at all, so that a failure leaves the earlier one as it was. */
public final class OutputFiles {
    /** Writes the content of a file. */
    @FunctionalInterface
    public interface Content<T> {
        void write(T out) throws IOException;
    }

    private OutputFiles() {}

    /** Refuses a file that could not be written, before work is spent on its content. */
    public static void check(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(file)) {
            throw new BadInputException(file + ": cannot write it: it is a folder.");
        }
        if (!Files.isDirectory(folder)) {
            throw new BadInputException(file + ": cannot write it: its folder does not exist.");
        }
        if (!Files.isWritable(Files.exists(file) ? file : folder)) {
            throw new BadInputException(file + ": cannot write it: permission denied.");
        }
    }

    /** Also refuses a file that is one of those from which its content is made. */
    public static void check(Path file, Collection<Path> inputs) {
        check(file);
        for (Path input : inputs) {
            try {
                if ((Files.exists(file) && Files.exists(input))
                        ? Files.isSameFile(file, input)
                        : file.toAbsolutePath()
                                .normalize()
                                .equals(input.toAbsolutePath().normalize())) {
                    throw new BadInputException(file + ": writing it would overwrite the input " + input + ".");
                }
            } catch (IOException e) {
                throw refusal(file, e);
            }
        }
    }

    /** Writes UTF-8, packed if the name ends in {@code .gz}. */
    public static void writeText(Path file, Content<Writer> content) {
        write(file, out -> {
            OutputStream packed = file.toString().endsWith(".gz") ? new GZIPOutputStream(out, 1 << 16) : out;
            try (Writer writer = new BufferedWriter(new OutputStreamWriter(packed, UTF_8))) {
                content.write(writer);
            }
        });
    }

    /** Writes bytes. */
    public static void write(Path file, Content<OutputStream> content) {
        check(file);
        try {
            if (!Files.exists(file)) {
                replace(file, content);
            } else if (Files.isRegularFile(file)) {
                replace(file.toRealPath(), content);
            } else {
                // A pipe or a device must not be replaced.
                fill(file, content);
            }
        } catch (IOException e) {
            throw refusal(file, e);
        } catch (UncheckedIOException e) {
            throw refusal(file, Objects.requireNonNull(e.getCause()));
        }
    }

    private static void replace(Path file, Content<OutputStream> content) throws IOException {
        Path draft = file.resolveSibling(".bfo-" + UUID.randomUUID());
        try {
            fill(draft, content);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void fill(Path file, Content<OutputStream> content) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            content.write(out);
        }
    }

    private static BadInputException refusal(Path file, IOException e) {
        return new BadInputException(file + ": cannot write it: " + TextFiles.reason(e) + ".", e);
    }
}
