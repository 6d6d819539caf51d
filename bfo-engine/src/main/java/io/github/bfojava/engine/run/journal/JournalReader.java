package io.github.bfojava.engine.run.journal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.internal.text.Numbers;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;

/** Reads the lines of a journal. Only the last may be torn; any other fault is refused with its line. */
final class JournalReader {
    private static final String OPENING = "{\"type\":\"" + Lines.HEADER + "\"";
    private static final int CHECKSUM_LENGTH = Lines.CHECKSUM_KEY.length() + 10;
    private static final int LONGEST_LINE = 1 << 28;

    private final Path path;
    private final @Nullable Header expected;
    private @Nullable Contents contents;
    private long lineNumber;
    private long tornLine;
    private long position;
    private long soundLength;
    private boolean lacksLineEnd;

    /** A source of bytes, as {@link InputStream#read(byte[])}. */
    interface Source {
        int read(byte[] buffer) throws IOException;
    }

    /** A reader that refuses any other problem than the expected one, if there is one. */
    JournalReader(Path path, @Nullable Header expected) {
        this.path = path;
        this.expected = expected;
    }

    /** Reads to the end. Empty if there is not yet a whole header. */
    Optional<Contents> read(Source source) throws IOException {
        byte[] buffer = new byte[1 << 16];
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        for (int count = source.read(buffer); count >= 0; count = source.read(buffer)) {
            int start = 0;
            for (int i = 0; i < count; i++) {
                if (buffer[i] == '\n') {
                    line.write(buffer, start, i - start);
                    accept(line.toByteArray(), true);
                    line.reset();
                    start = i + 1;
                }
            }
            line.write(buffer, start, count - start);
            if (line.size() > LONGEST_LINE) {
                throw contents == null ? notAJournal() : damage(lineNumber + 1, "The line has no end.");
            }
        }
        if (line.size() > 0) {
            accept(line.toByteArray(), false);
        }
        if (contents != null && expected == null) {
            // With a problem at hand, the ledger does this.
            contents.assess("", contents.header().problem());
        }
        return Optional.ofNullable(contents);
    }

    /** The number of bytes up to the end of the last sound line. */
    long soundLength() {
        return soundLength;
    }

    boolean lacksLineEnd() {
        return lacksLineEnd;
    }

    private void accept(byte[] raw, boolean ended) {
        lineNumber++;
        position += raw.length + (ended ? 1 : 0);
        byte[] line = trimmed(raw);
        if (line.length == 0) {
            return;
        }
        if (tornLine > 0) {
            throw damage(tornLine, "It is not a whole JSON object.");
        }
        Fields fields;
        try {
            fields = Fields.parse(line);
        } catch (JacksonException _) {
            String text = new String(line, UTF_8);
            if (contents == null && !text.startsWith(OPENING) && (ended || !OPENING.startsWith(text))) {
                throw notAJournal();
            }
            tornLine = lineNumber;
            return;
        }
        take(fields, line);
        soundLength = position;
        lacksLineEnd = !ended;
    }

    private void take(Fields fields, byte[] line) {
        Contents known = contents;
        if (!fields.has("version") && known != null) {
            checked(fields, line, () -> LineDecoder.add(fields, known));
            return;
        }
        if (!new String(line, UTF_8).contains('"' + Lines.HEADER + '"')) {
            throw notAJournal();
        }
        double version = fields.number("version", 0);
        if (version > Lines.VERSION) {
            throw new BadInputException(path + ": this journal has version " + Numbers.format(version)
                    + ", and this release reads only up to version " + Lines.VERSION + ". Use a later release.");
        }
        Header header = matched(checked(fields, line, () -> LineDecoder.header(fields.object("problem"))));
        if (known == null) {
            contents = new Contents(header);
        } else {
            known.beginStage(header);
        }
    }

    private <T> T checked(Fields fields, byte[] line, Supplier<T> reading) {
        try {
            // A line without a checksum was written or corrected by the user.
            int covered = Math.max(0, line.length - CHECKSUM_LENGTH);
            if (fields.has("crc") && !fields.text("crc").equals(Lines.checksum(line, covered))) {
                throw new BadInputException("It does not match its checksum.");
            }
            return reading.get();
        } catch (BadInputException e) {
            throw damage(lineNumber, String.valueOf(e.getMessage()));
        }
    }

    private Header matched(Header header) {
        Header wanted = expected != null ? expected : contents != null ? contents.header() : header;
        header.conflictWith(wanted).ifPresent(conflict -> {
            throw new BadInputException(path + ": this is the journal of another problem: " + conflict
                    + ". It is left as it is; name another file."
                    + " If its values still hold, a solve or an ask carries them over with --warm-start " + path + ".");
        });
        return header.saysTheSameAs(wanted) ? wanted : header;
    }

    /** Without the byte-order mark and the carriage return that an editor may add, and the zeros of a power cut. */
    private static byte[] trimmed(byte[] line) {
        int from = line.length >= 3 && line[0] == (byte) 0xEF && line[1] == (byte) 0xBB ? 3 : 0;
        int to = line.length;
        while (to > from && line[to - 1] >= 0 && line[to - 1] <= ' ') {
            to--;
        }
        return to - from == line.length ? line : Arrays.copyOfRange(line, from, to);
    }

    private BadInputException notAJournal() {
        return new BadInputException(path + ": this is not a journal of bfo. It is left as it is.");
    }

    private BadInputException damage(long line, String reason) {
        return new BadInputException(path + ", line " + line + ": the journal is damaged. " + reason
                + " The file is left as it is; restore the line, or delete it to go on without it.");
    }
}
