package io.github.bfojava.cli.program;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Keeps the start of an output, with the empty lines. */
final class FirstLines implements Consumer<String> {
    private final List<String> lines = new ArrayList<>();
    private int room = 4 << 20;

    @Override
    public synchronized void accept(String line) {
        if (room > 0) {
            lines.add(line);
            room -= line.length() + 1;
        }
    }

    synchronized List<String> lines() {
        return List.copyOf(lines);
    }
}
