package io.github.bfojava.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The standard streams: results go to {@code out}, progress and warnings to {@code err}.
 *
 * @param columns the width of the screen that shows {@code err}; 0 if that goes to a file or a pipe
 */
public record Terminal(InputStream in, PrintWriter out, PrintWriter err, int columns) {
    private static final int USUAL_COLUMNS = 80;

    /** The streams of this process. */
    public static Terminal system() {
        return new Terminal(System.in, writer(FileDescriptor.out), writer(FileDescriptor.err), screenColumns());
    }

    /** Text with its control characters made visible, so that a program's output cannot steer the screen. */
    public static String printable(String text) {
        return text.replaceAll("[\\p{Cc}&&[^\\n\\t]]", "?");
    }

    /** Tells the user of an error or a doubt. */
    public void warn(String message) {
        err.println("bfo: " + printable(message));
    }

    /** Unlike {@code System.out}, this writer reports a closed pipe through {@code checkError}. */
    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), true, UTF_8);
    }

    /** Java cannot ask whether standard error is a screen, so the launcher says it; without it, Linux can. */
    private static int screenColumns() {
        Integer given = Integer.getInteger("bfo.columns");
        if (given != null) {
            return given;
        }
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return device.matches("/dev/(pts/|tty).*") && !"dumb".equals(System.getenv("TERM")) ? USUAL_COLUMNS : 0;
        } catch (IOException e) {
            return 0;
        }
    }
}
