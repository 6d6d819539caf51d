package io.github.bfojava.cli.program;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Sees in Linux's /proc that a program waits for input, and so has printed all that it will until it gets some. */
final class InputWait {
    static final boolean IS_VISIBLE =
            Files.exists(Path.of("/proc/thread-self/wchan")) && Files.exists(Path.of("/proc/thread-self/children"));

    /** The kernel's functions in which a thread waits for a pipe or for a child. */
    private static final Pattern WAITING = Pattern.compile("(?:(?:anon_|fifo_)?pipe_(?:read|wait)|do_wait)\\b");

    private static final Splitter IDS = Splitter.on(' ').trimResults().omitEmptyStrings();

    private InputWait() {}

    /** Whether the process and its live descendants all wait. It looks twice, since a child may end meanwhile. */
    static boolean isSeen(ProcessHandle process) {
        String id = Long.toString(process.pid());
        try {
            return IS_VISIBLE && waits(id) && waits(id) && process.isAlive();
        } catch (IOException | DirectoryIteratorException _) {
            // One of them has just ended.
            return false;
        }
    }

    private static boolean waits(String id) throws IOException {
        boolean waits = false;
        try (DirectoryStream<Path> threads = Files.newDirectoryStream(Path.of("/proc", id, "task"))) {
            for (Path thread : threads) {
                waits = waits
                        || WAITING.matcher(Files.readString(thread.resolve("wchan")))
                                .lookingAt();
                for (String child : IDS.split(Files.readString(thread.resolve("children")))) {
                    if (!waits(child)) {
                        return false;
                    }
                }
            }
        }
        return waits
                || Files.readString(Path.of("/proc", id, "stat"), ISO_8859_1).contains(") Z ");
    }
}
