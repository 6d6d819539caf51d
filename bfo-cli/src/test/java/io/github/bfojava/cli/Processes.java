package io.github.bfojava.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Watches the processes of a test's scripts. */
public final class Processes {
    private Processes() {}

    /** Waits until a file has at least so many whole lines. */
    public static List<String> awaitLines(Path file, int count) throws IOException, InterruptedException {
        while (!Files.exists(file)
                || Files.readString(file).chars().filter(c -> c == '\n').count() < count) {
            Thread.sleep(2);
        }
        return Files.readAllLines(file);
    }

    /** Waits for the end of the processes whose ids a file lists. One that is not yet reaped has no command. */
    public static void awaitEnd(Path ids) throws IOException, InterruptedException {
        List<String> words = List.of(Files.readString(ids).strip().split("\\s+"));
        for (String id : words) {
            while (ProcessHandle.of(Long.parseLong(id))
                    .flatMap(process -> process.info().command())
                    .isPresent()) {
                Thread.sleep(5);
            }
        }
    }
}
