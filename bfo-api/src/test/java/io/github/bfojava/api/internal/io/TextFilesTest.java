package io.github.bfojava.api.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFilesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, false", "UTF-16LE, true", "UTF-16BE, false", "UTF-16BE, true"
    })
    void everyUnicodeFormReadsTheSame(Charset charset, boolean marked) throws IOException {
        Path file = Files.writeString(folder.resolve("f"), (marked ? "\uFEFF" : "") + "a = µ\r\nb\rc\n", charset);
        assertThat(TextFiles.read(file, 1)).isEqualTo("a = µ\nb\nc\n");
    }

    @Test
    void aLegacyEncodingIsRefusedWithItsLine() throws IOException {
        Path file = Files.writeString(folder.resolve("f"), "a\r\nµ = 1", StandardCharsets.ISO_8859_1);
        assertThatThrownBy(() -> TextFiles.read(file, 1)).hasMessageContainingAll("line 2", "UTF-8");
    }

    @Test
    void theLimitAppliesToTheUnpackedSize() throws IOException {
        Path file = folder.resolve("f.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write("x".repeat(1_500_000).getBytes(StandardCharsets.UTF_8));
        }
        assertThat(TextFiles.read(file, 2)).hasSize(1_500_000);
        assertThatThrownBy(() -> TextFiles.read(file, 1)).hasMessageContaining("limit of 1 MB");
    }

    @Test
    void aMissingFileIsNamed() {
        assertThatThrownBy(() -> TextFiles.read(folder.resolve("gone"), 1))
                .hasMessageContainingAll("gone", "no such file");
    }
}
