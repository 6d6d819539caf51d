package io.github.bfojava.engine.journal;

import com.google.common.util.concurrent.Uninterruptibles;
import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.internal.io.TextFiles;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A journal on disk, locked against other processes. It does without a {@link FileChannel} for writing, since an
 * interrupt would close that and lose the evaluation that had just ended.
 */
public final class JournalFile {
    /** Closing any handle on a file drops this process's lock on it, so no second handle may be opened. */
    private static final Map<Object, JournalFile> OPEN = new HashMap<>();

    /** Far beyond the data, because on Windows a lock keeps readers out too. */
    private static final long LOCKED_BYTE = Long.MAX_VALUE - 1;

    private static final Duration PAUSE = Duration.ofMillis(20);

    private final Path path;
    private final Object key;
    private final RandomAccessFile file;
    private long length;
    private boolean lacksLineEnd;
    private boolean trimmed;
    private boolean closed;

    private JournalFile(Path path, RandomAccessFile file) throws IOException {
        this.path = path;
        this.file = file;
        key = key(path);
    }

    /** What a journal holds now, even while it is being written. */
    public static Contents peek(Path path) {
        JournalReader reader = new JournalReader(path, null);
        try {
            synchronized (OPEN) {
                JournalFile open = OPEN.get(key(path));
                return (open == null ? readClosed(path, reader) : open.readWith(reader))
                        .orElseThrow(() -> new BadInputException(path + ": the journal is still empty."));
            }
        } catch (IOException e) {
            throw unusable(path, e);
        }
    }

    /** Opens or creates a journal, and waits for some time if another process has it. */
    static JournalFile lock(Path path, Duration patience) {
        long start = System.nanoTime();
        try {
            while (true) {
                JournalFile locked = tryLock(path);
                if (locked != null) {
                    return locked;
                }
                if (System.nanoTime() - start >= patience.toNanos()
                        || Thread.currentThread().isInterrupted()) {
                    throw inUse(path);
                }
                Uninterruptibles.sleepUninterruptibly(PAUSE);
            }
        } catch (IOException e) {
            throw unusable(path, e);
        }
    }

    /** What the file holds; this must come before the first {@link #append}. */
    synchronized Optional<Contents> read(Header expected) {
        JournalReader reader = new JournalReader(path, expected);
        try {
            Optional<Contents> contents = readWith(reader);
            length = reader.soundLength();
            lacksLineEnd = reader.lacksLineEnd();
            return contents;
        } catch (IOException e) {
            throw unusable(path, e);
        }
    }

    /** Returns when the lines are on the disk. */
    synchronized void append(byte[] lines) {
        if (closed) {
            // An abandoned worker has finished after the end of its run.
            return;
        }
        try {
            if (!trimmed) {
                file.setLength(length);
            }
            trimmed = false;
            file.seek(length);
            if (lacksLineEnd) {
                file.write('\n');
            }
            file.write(lines);
            file.getFD().sync();
            length = file.getFilePointer();
            lacksLineEnd = false;
            trimmed = true;
        } catch (IOException e) {
            throw new UncheckedIOException(path + ": cannot write the journal: " + TextFiles.reason(e) + ".", e);
        }
    }

    void close() {
        synchronized (OPEN) {
            synchronized (this) {
                closed = true;
                OPEN.remove(key, this);
                try {
                    file.close();
                } catch (IOException e) {
                    // Every line was synced when it was written.
                }
            }
        }
    }

    private synchronized Optional<Contents> readWith(JournalReader reader) throws IOException {
        file.seek(0);
        return reader.read(file::read);
    }

    private static Optional<Contents> readClosed(Path path, JournalReader reader) throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
            return reader.read(file::read);
        }
    }

    private static @Nullable JournalFile tryLock(Path path) throws IOException {
        synchronized (OPEN) {
            if (!Files.exists(path)) {
                create(path);
            }
            if (OPEN.containsKey(key(path))) {
                throw inUse(path);
            }
            RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw");
            JournalFile locked = null;
            try {
                if (file.getChannel().tryLock(LOCKED_BYTE, 1, false) != null) {
                    locked = new JournalFile(path, file);
                    OPEN.put(locked.key, locked);
                }
                return locked;
            } finally {
                if (locked == null) {
                    file.close();
                }
            }
        }
    }

    private static void create(Path path) throws IOException {
        Files.newOutputStream(path, StandardOpenOption.CREATE, StandardOpenOption.APPEND)
                .close();
        try (FileChannel folder = FileChannel.open(path.toAbsolutePath().resolveSibling("."))) {
            folder.force(true);
        } catch (IOException e) {
            // Not every system can sync a folder, which only makes the new name survive a power cut.
        }
    }

    private static Object key(Path path) throws IOException {
        BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
        if (!attributes.isRegularFile()) {
            throw new IOException("it is not an ordinary file");
        }
        return attributes.fileKey() == null ? path.toRealPath() : attributes.fileKey();
    }

    private static BadInputException inUse(Path path) {
        return new BadInputException(path + ": another run is using this journal. Wait for it, or name another file.");
    }

    private static BadInputException unusable(Path path, IOException e) {
        return new BadInputException(path + ": cannot open the journal: " + TextFiles.reason(e) + ".", e);
    }
}
