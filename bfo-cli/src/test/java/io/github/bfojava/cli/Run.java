package io.github.bfojava.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.bfojava.cli.terminal.Terminal;
import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;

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

    /** The command as a process of its own, with both streams in files of a folder. */
    public static ProcessBuilder process(Path folder, Object... args) {
        List<String> words = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        Arrays.stream(args).map(String::valueOf).forEach(words::add);
        return new ProcessBuilder(words)
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile());
    }

    /** A value of the JSON object that was printed, by a pointer such as {@code /point/x}. */
    public String json(String pointer) {
        try (JsonParser parser = new JsonFactory().createParser(ObjectReadContext.empty(), out)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token.isScalarValue()
                        && parser.streamReadContext().pathAsPointer().toString().equals(pointer)) {
                    return parser.getString();
                }
            }
        }
        throw new AssertionError("No " + pointer + " in " + this);
    }

    public double number(String pointer) {
        return Double.parseDouble(json(pointer));
    }

    public void assertRefused(String... messages) {
        assertThat(err).contains(messages).doesNotContain("\tat ");
        assertThat(status).isEqualTo(2);
    }
}
