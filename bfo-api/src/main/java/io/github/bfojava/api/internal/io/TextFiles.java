package io.github.bfojava.api.internal.io;

import io.github.bfojava.api.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** Reads text as editors and spreadsheets save it: UTF-8 or UTF-16, marked or not, any line ends, gzip or plain. */
public final class TextFiles {
    private TextFiles() {}

    /**
     * The text of a file, without a byte-order mark and with {@code \n} for every line end.
     *
     * @param maxMegabytes the most that the file may hold once unpacked, up to 1024
     * @throws BadInputException if the file is missing, too large or in another encoding
     */
    public static String read(Path file, int maxMegabytes) {
        return read(file, maxMegabytes, null);
    }

    /** The same, but with an encoding to fall back on, for a format in which only comments go beyond ASCII. */
    public static String read(Path file, int maxMegabytes, @Nullable Charset fallback) {
        int limit = maxMegabytes << 20;
        try (InputStream raw = Files.newInputStream(file);
                InputStream in = unpacked(raw)) {
            byte[] bytes = in.readNBytes(limit + 1);
            if (bytes.length > limit) {
                throw new BadInputException(file + ": the file is larger than the limit of " + maxMegabytes + " MB.");
            }
            String text = decode(file, bytes, fallback);
            return withPlainLineEnds(text.startsWith("\uFEFF") ? text.substring(1) : text);
        } catch (IOException e) {
            throw new BadInputException(file + ": cannot read it: " + reason(e) + ".", e);
        }
    }

    /** Why a file operation failed, in words; the JDK often gives only the path. */
    public static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        String given = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
        return Objects.requireNonNullElse(given, e.getClass().getSimpleName());
    }

    private static InputStream unpacked(InputStream raw) throws IOException {
        PushbackInputStream in = new PushbackInputStream(raw, 2);
        byte[] head = in.readNBytes(2);
        in.unread(head);
        boolean gzip = head.length == 2 && head[0] == 0x1f && head[1] == (byte) 0x8b;
        return gzip ? new GZIPInputStream(in, 1 << 16) : in;
    }

    private static String decode(Path file, byte[] bytes, @Nullable Charset fallback) {
        CharsetDecoder decoder = charset(bytes).newDecoder();
        CharBuffer text = CharBuffer.allocate(bytes.length);
        boolean broken = decoder.decode(ByteBuffer.wrap(bytes), text, true).isError();
        String decoded = text.flip().toString();
        if (broken && fallback != null) {
            return new String(bytes, fallback);
        }
        if (broken) {
            long line = 1
                    + withPlainLineEnds(decoded).chars().filter(c -> c == '\n').count();
            throw new BadInputException(
                    file + ", line " + line + ": this is not " + decoder.charset() + " text. Save the file as UTF-8.");
        }
        return decoded;
    }

    /** UTF-8 or UTF-16. Without a mark, that shows by the zero byte of a first character that is ASCII. */
    public static Charset charset(byte[] bytes) {
        int head = bytes.length < 2 ? 0x2020 : (bytes[0] & 0xff) << 8 | (bytes[1] & 0xff);
        if (head == 0xFEFF || head >> 8 == 0) {
            return StandardCharsets.UTF_16BE;
        }
        return head == 0xFFFE || (head & 0xff) == 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
    }

    private static String withPlainLineEnds(String text) {
        return text.replace("\r\n", "\n").replace('\r', '\n');
    }
}
