package io.github.bfojava.engine.run.journal;

import com.google.common.util.concurrent.Uninterruptibles;
import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.internal.io.TextFiles;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.channels.AsynchronousFileChannel;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A journal on disk, locked against other processes where the file system can. It does without a {@link FileChannel},
 * since an interrupt would close that and lose the evaluation that had just ended.
 */
public final class JournalFile {
    private static final Logger LOG = LoggerFactory.getLogger(JournalFile.class);

    /** Closing any handle on a file drops this process's lock on it, so a reader must use those that are open. */
    private static final Map<Object, JournalFile> OPEN = new HashMap<>();

    /** Far beyond the data, because on Windows a lock keeps readers out too. */
    private static final long LOCKED_BYTE = Long.MAX_VALUE - 1;

    private static final Duration PAUSE = Duration.ofMillis(20);

    private final Path path;
    private final Object key;
    private final RandomAccessFile file;

    /** Holds the lock, and flushes the drive's own cache, which {@code FileDescriptor.sync} does not on macOS. */
    private final AsynchronousFileChannel channel;

    /** The end of the last sound line. */
    private long length;

    /** The size of the file when we last read or wrote it, with any torn line. */
    private long size;

    private boolean lacksLineEnd;
    private boolean closed;

    private JournalFile(Path path, Object key) throws IOException {
        this.path = path;
        this.key = key;
        file = new RandomAccessFile(path.toFile(), "rw");
        try {
            channel = AsynchronousFileChannel.open(path, StandardOpenOption.WRITE);
        } catch (IOException e) {
            file.close();
            throw e;
        }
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
            size = file.getFilePointer();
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
            // Without a lock that works, writing here would destroy another run's lines.
            if (file.length() != size) {
                throw new IOException("another process has changed it");
            }
            write(lines);
        } catch (IOException e) {
            throw new UncheckedIOException(path + ": cannot write the journal: " + TextFiles.reason(e) + ".", e);
        }
    }

    /** Writes so many blanks and takes them back, to see that they fit. A reader ignores any that a crash leaves. */
    synchronized void tryRoom(long bytes) {
        long before = length;
        boolean lacked = lacksLineEnd;
        try {
            append(" ".repeat((int) bytes).getBytes(StandardCharsets.US_ASCII));
        } finally {
            length = before;
            lacksLineEnd = lacked;
            trim();
        }
    }

    private void trim() {
        try {
            file.setLength(length);
            size = length;
        } catch (IOException _) {
            // The blanks are harmless, and the next line overwrites them.
        }
    }

    void close() {
        synchronized (OPEN) {
            synchronized (this) {
                closed = true;
                OPEN.remove(key, this);
                try (file) {
                    channel.close();
                } catch (IOException _) {
                    // Every line was synced when it was written.
                }
            }
        }
    }

    private void write(byte[] lines) throws IOException {
        if (size > length) {
            file.setLength(length);
        }
        file.seek(length);
        try {
            if (lacksLineEnd) {
                file.write('\n');
            }
            file.write(lines);
            channel.force(true);
        } finally {
            size = file.getFilePointer();
        }
        length = size;
        lacksLineEnd = false;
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
            Object key = key(path);
            if (OPEN.containsKey(key)) {
                throw inUse(path);
            }
            JournalFile journal = new JournalFile(path, key);
            if (!claim(path, journal.channel)) {
                journal.close();
                return null;
            }
            OPEN.put(key, journal);
            return journal;
        }
    }

    /** False if another process has the lock. Many file systems of clusters have no locks, which stops no run. */
    static boolean claim(Path path, AsynchronousFileChannel channel) {
        try {
            return channel.tryLock(LOCKED_BYTE, 1, false) != null;
        } catch (OverlappingFileLockException _) {
            return false;
        } catch (IOException e) {
            LOG.warn(
                    "{}: the journal cannot be locked ({}). Use it for one command at a time.",
                    path,
                    TextFiles.reason(e));
            return true;
        }
    }

    private static void create(Path path) throws IOException {
        Files.newOutputStream(path, StandardOpenOption.CREATE, StandardOpenOption.APPEND)
                .close();
        try (FileChannel folder = FileChannel.open(path.toAbsolutePath().resolveSibling("."))) {
            folder.force(true);
        } catch (IOException _) {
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
