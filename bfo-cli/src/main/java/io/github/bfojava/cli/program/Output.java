package io.github.bfojava.cli.program;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** The lines of one of a program's streams, of which it keeps a bounded part. One thread at a time may read. */
final class Output {
    private static final int LONGEST_LINE_BYTES = 4 << 20;
    private static final int SHOWN_LINES = 10;
    private static final int SHOWN_CHARACTERS = 300;

    /** It also keeps the start of an overlong line from being read as an answer. */
    private static final String CUT = " [...]";

    private final InputStream stream;
    private final byte[] buffer = new byte[8192];
    private final ByteArrayOutputStream current = new ByteArrayOutputStream();
    private final Consumer<String> lines;
    private final Deque<String> tail = new ArrayDeque<>();
    private long count;
    private boolean overlong;
    private boolean endedByReturn;
    private String last = "";
    private volatile boolean closed;

    /** Hands on each line as it ends, also an empty one. */
    Output(InputStream stream, Consumer<String> lines) {
        this.stream = stream;
        this.lines = lines;
    }

    /** Reads until there is enough, or the stream ends. */
    void readUntil(BooleanSupplier enough) {
        while (!closed && !enough.getAsBoolean()) {
            try {
                int length = stream.read(buffer);
                if (length < 0) {
                    close();
                } else {
                    accept(length);
                }
            } catch (IOException _) {
                // The JDK has closed the stream because the process ended.
                closed = true;
            }
        }
    }

    /** Whether reading would have to wait. */
    boolean isDry() {
        try {
            return stream.available() == 0;
        } catch (IOException _) {
            return true;
        }
    }

    boolean isClosed() {
        return closed;
    }

    /** The number of non-empty lines that have ended. */
    synchronized long count() {
        return count;
    }

    /** Whether more than so many non-empty lines have begun. */
    synchronized boolean exceeds(long limit) {
        return count > limit || (count == limit && !current.toString(UTF_8).isBlank());
    }

    /** The last non-empty line, if there is one. */
    synchronized String last() {
        return last;
    }

    /** The last few non-empty lines, shortened for a message. */
    synchronized List<String> tail() {
        return List.copyOf(tail);
    }

    private synchronized void close() throws IOException {
        if (current.size() > 0) {
            endLine();
        }
        closed = true;
        stream.close();
    }

    private synchronized void accept(int length) {
        int start = 0;
        for (int i = 0; i < length; i++) {
            if (buffer[i] == '\n' || buffer[i] == '\r') {
                append(start, i);
                boolean ends = current.size() > 0 || (buffer[i] == '\n' && !endedByReturn);
                if (ends) {
                    endLine();
                }
                endedByReturn = buffer[i] == '\r' && (ends || endedByReturn);
                start = i + 1;
            }
        }
        append(start, length);
    }

    private void append(int from, int to) {
        int room = LONGEST_LINE_BYTES - current.size();
        overlong |= to - from > room;
        current.write(buffer, from, Math.min(to - from, room));
    }

    private void endLine() {
        String line = current.toString(UTF_8).replace("\uFEFF", "").stripTrailing() + (overlong ? CUT : "");
        current.reset();
        overlong = false;
        lines.accept(line);
        if (line.isEmpty()) {
            return;
        }
        last = line;
        count++;
        if (tail.size() == SHOWN_LINES) {
            tail.removeFirst();
        }
        tail.addLast(line.length() > SHOWN_CHARACTERS ? line.substring(0, SHOWN_CHARACTERS) + CUT : line);
    }
}
