package io.github.bfojava.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.bfojava.cli.terminal.Terminal;
import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** One run of the command inside the test's JVM. */
public record Run(int status, String out, String err) {
    public static Run bfo(Object... args) {
        return withInput("", args);
    }

    public static Run withInput(String input, Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Terminal terminal = new Terminal(
                new ByteArrayInputStream(input.getBytes(UTF_8)), new PrintWriter(out), new PrintWriter(err), 0);
        int status = Main.run(terminal, Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
        return new Run(status, out.toString(), err.toString());
    }
}
