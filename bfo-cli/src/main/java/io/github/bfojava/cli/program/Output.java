package io.github.bfojava.cli.program;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The non-empty lines of one of a program's streams. It takes in all that comes, and keeps a bounded part. */
final class Output {
    private static final int LONGEST_LINE_BYTES = 4 << 20;
    private static final int SHOWN_LINES = 10;
    private static final int SHOWN_CHARACTERS = 300;

    /** It also keeps the start of an overlong line from being read as an answer. */
    private static final String CUT = " [...]";

    private final ByteArrayOutputStream current = new ByteArrayOutputStream();
    private final Deque<String> tail = new ArrayDeque<>();
    private final CountDownLatch ended = new CountDownLatch(1);

    /** Room for an answer, and for the proof that there was more than an answer. */
    private final BlockingQueue<String> unread = new ArrayBlockingQueue<>(2);

    private final List<String> head = new ArrayList<>();
    private final int headLines;
    private int headRoom = LONGEST_LINE_BYTES;
    private boolean overlong;
    private @Nullable String last;

    /** Keeps so many of the first lines, besides the last ones. */
    Output(int headLines) {
        this.headLines = headLines;
    }

    synchronized List<String> head() {
        return List.copyOf(head);
    }

    /** Reads a stream to its end. */
    void drain(InputStream stream) {
        byte[] buffer = new byte[8192];
        try (stream) {
            for (int count = stream.read(buffer); count >= 0; count = stream.read(buffer)) {
                accept(buffer, count);
            }
        } catch (IOException e) {
            // The stream was closed because the process ended.
        } finally {
            endLine();
            ended.countDown();
        }
    }

    /** Waits for the end of the stream, which a child that the program left behind may hold open for ever. */
    void settle(long deadlineNanos) throws InterruptedException {
        if (!ended.await(deadlineNanos - System.nanoTime(), TimeUnit.NANOSECONDS)) {
            endLine();
        }
    }

    /** The oldest line that has not been taken, if one comes in time. */
    @Nullable
    String take(long nanos) throws InterruptedException {
        return unread.poll(nanos, TimeUnit.NANOSECONDS);
    }

    synchronized @Nullable String last() {
        return last;
    }

    /** The last few lines, shortened for a message. */
    synchronized List<String> tail() {
        return List.copyOf(tail);
    }

    private synchronized void accept(byte[] bytes, int count) {
        int start = 0;
        for (int i = 0; i < count; i++) {
            if (bytes[i] == '\n' || bytes[i] == '\r') {
                append(bytes, start, i);
                endLine();
                start = i + 1;
            }
        }
        append(bytes, start, count);
    }

    private void append(byte[] bytes, int from, int to) {
        int room = LONGEST_LINE_BYTES - current.size();
        overlong |= to - from > room;
        current.write(bytes, from, Math.min(to - from, room));
    }

    private synchronized void endLine() {
        String line = current.toString(UTF_8).replace("\uFEFF", "").stripTrailing() + (overlong ? CUT : "");
        current.reset();
        overlong = false;
        if (line.isEmpty()) {
            return;
        }
        last = line;
        if (head.size() < headLines && headRoom > 0) {
            head.add(line);
            headRoom -= line.length();
        }
        if (unread.remainingCapacity() > 0) {
            unread.add(line);
        }
        if (tail.size() == SHOWN_LINES) {
            tail.removeFirst();
        }
        tail.addLast(line.length() > SHOWN_CHARACTERS ? line.substring(0, SHOWN_CHARACTERS) + CUT : line);
    }
}
