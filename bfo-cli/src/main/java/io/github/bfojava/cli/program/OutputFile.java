package io.github.bfojava.cli.program;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.MoreFiles;
import io.github.bfojava.api.internal.io.TextFiles;
import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** A file that a program answers in. */
final class OutputFile {
    private OutputFile() {}

    /** Hands on its lines as those of a stream would be, and gives the last few for a message. */
    static List<String> read(Path file, Consumer<String> lines) throws IOException {
        // A pipe would make us wait for ever.
        if (!Files.isRegularFile(file)) {
            throw new NoSuchFileException(file.toString());
        }
        try (InputStream in = new BufferedInputStream(new FileInputStream(file.toFile()))) {
            in.mark(2);
            Charset charset = TextFiles.charset(in.readNBytes(2));
            in.reset();
            Output output = new Output(charset.equals(UTF_8) ? in : asUtf8(file, charset), lines);
            output.readUntil(() -> false);
            return output.tail();
        }
    }

    private static InputStream asUtf8(Path file, Charset charset) throws IOException {
        return MoreFiles.asCharSource(file, charset).asByteSource(UTF_8).openStream();
    }
}
