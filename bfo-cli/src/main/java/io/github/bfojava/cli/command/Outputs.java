package io.github.bfojava.cli.command;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.cli.terminal.Terminal;
import io.github.bfojava.files.internal.OutputFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The files that a command is to write. */
public final class Outputs {
    private Outputs() {}

    /** Refuses an output that could not be written, or would replace an input or another output. */
    public static void check(List<Path> outputs, List<Path> inputs) {
        List<Path> taken = new ArrayList<>(inputs);
        for (Path output : outputs) {
            OutputFiles.check(output, taken);
            taken.add(output);
        }
    }

    /** Writes a file when the work is done, so that a failure is no longer one of the input. False after a warning. */
    public static boolean write(Runnable writing, Terminal terminal) {
        try {
            writing.run();
            return true;
        } catch (BadInputException e) {
            terminal.warn(String.valueOf(e.getMessage()));
            return false;
        }
    }
}
