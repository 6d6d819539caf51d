package io.github.bfojava.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Throwables;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.internal.text.Traces;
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
 * @param debug whether exceptions are shown with their traces
 */
public record Terminal(InputStream in, PrintWriter out, PrintWriter err, int columns, boolean debug) {
    private static final int USUAL_COLUMNS = 80;

    public Terminal(InputStream in, PrintWriter out, PrintWriter err, int columns) {
        this(in, out, err, columns, false);
    }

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

    /** These streams under {@code --debug}. */
    public Terminal debugging() {
        return new Terminal(in, out, err, columns, true);
    }

    /** Lines to follow a failure's message, which say where its exception was thrown; empty if it has none. */
    public String whereThrown(Outcome failure) {
        return failure.exception().map(thrown -> "\n" + whereThrown(thrown)).orElse("");
    }

    /** The place, or under {@code --debug} the trace. */
    public String whereThrown(Throwable thrown) {
        return debug
                ? Throwables.getStackTraceAsString(thrown).stripTrailing()
                : Traces.place(thrown) + "; --debug shows the trace";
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
        } catch (IOException _) {
            return 0;
        }
    }
}
