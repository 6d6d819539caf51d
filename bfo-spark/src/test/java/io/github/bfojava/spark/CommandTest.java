package io.github.bfojava.spark;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.bfojava.cli.Main;
import io.github.bfojava.cli.terminal.Terminal;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class CommandTest {
    private record Run(int status, String out, String err) {}

    private static Run bfo(String line, String... more) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Terminal terminal = new Terminal(InputStream.nullInputStream(), new PrintWriter(out), new PrintWriter(err), 0);
        String[] words =
                Stream.concat(Stream.of(line.split(" ")), Stream.of(more)).toArray(String[]::new);
        return new Run(Main.run(terminal, words), out.toString(), err.toString());
    }

    private static void assertSameOnSpark(String line, String... more) {
        Run local = bfo(line, more);
        Run remote = bfo(line + " --spark local[2]", more);
        assertThat(remote.status()).as(remote.err()).isEqualTo(local.status()).isLessThan(2);
        assertThat(remote.out()).isNotBlank().isEqualTo(local.out());
    }

    @Test
    void solvesTheStudyOfAProgram() {
        Path study = Path.of(System.getProperty("bfo.root"), "examples/insulation/study.toml");
        assertSameOnSpark("solve --workers 3 --budget 12", study.toString());
    }

    @Test
    void givesEachEvaluationAFolder(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("in.tmpl"), "f = {{(k - 3)^2}}");
        Path study = Files.writeString(folder.resolve("study.toml"), """
                variable = [{ name = "k", type = "integer", min = 0, max = 9 }]
                [objective]
                command = ["cp", "in", "out"]
                templates = { in = "in.tmpl" }
                output = "out"
                minimize = "f + 1"
                subject-to = ["k * k >= 1", "f >= 2"]
                """);
        Run run = bfo("solve --workers 2 --budget 10 --keep best --spark local[2]", study.toString());
        assertThat(run.out()).as(run.err()).contains("Best value: 5", "Folder: " + folder.resolve("bfo-folders-1"));
        assertThat(folder.resolve("bfo-folders-1").toFile().list()).hasSize(1);
    }

    @Test
    void solvesAMultilevelStudy() {
        Path study = Path.of(System.getProperty("bfo.root"), "examples/damper/study.toml");
        assertSameOnSpark("solve --workers 2 --budget 60", study.toString());
    }

    @Test
    void benchmarksSolvers() {
        assertSameOnSpark("bench --problem cutest/HS5 --problem plain/parabola --solver bfo --solver mads --seeds 2");
    }

    @Test
    void trainsASolver() {
        assertSameOnSpark("train cutest/HS5 plain/parabola --solver bfo --budget 3 --workers 2 --json");
    }

    @Test
    void tunesAProgram(@TempDir Path folder) throws IOException {
        Path study = Files.writeString(folder.resolve("tuning.toml"), """
                objective.command = ["sh", "-c", "echo $(($1 + ($2 - 3) * ($2 - 3)))", "cost", "{instance}", "{k}"]
                variable = [{ name = "k", type = "integer", min = 0, max = 9 }]
                tuning.instances = ["10", "20"]
                """);
        assertSameOnSpark("tune --budget 4 --workers 2 --json", study.toString());
    }

    @Test
    void racesAScenarioOfIrace() {
        Path scenario = Path.of(System.getProperty("bfo.root"), "examples/annealer/scenario.txt");
        Run run = bfo("tune --runs 8 --workers 2 --json --spark local[2]", scenario.toString());
        assertThat(run.out()).as(run.err()).contains("\"runs\":5,\"failures_before\":0,\"failures_after\":0");
    }

    @Test
    void explainsAMasterThatIsNotThere() throws IOException {
        int closed;
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            closed = socket.getLocalPort();
        }
        assertRefused("spark://127.0.0.1:" + closed, "Cannot reach the Spark master spark://127.0.0.1:" + closed);
        assertRefused("spark://127.0.0.1", "write it as spark://HOST:PORT");
        assertRefused("local[many]", "Spark cannot start with the master 'local[many]'");
    }

    private static void assertRefused(String master, String message) {
        Run run = bfo("solve --problem cutest/HS5 --spark", master);
        assertThat(run.err()).contains(message).doesNotContain("\tat ");
        assertThat(run.status()).isEqualTo(2);
    }
}
