package io.github.bfojava.cli;

import static io.github.bfojava.cli.Run.bfo;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainTest {
    @TempDir
    Path folder;

    private Path plugin;

    @BeforeEach
    void writePlugin() throws IOException {
        plugin = ToyProblems.jar(folder, ToyProblems.class);
    }

    @Test
    void takesPluginsBeforeAndAfterTheCommand() throws IOException {
        Path more = ToyProblems.jar(folder, ToyProblems.More.class);
        assertThat(bfo("--plugin", plugin, "problems", "toy/", "--plugin", more))
                .isEqualTo(new Run(0, "toy/root  a square root\ntoy/more  a square root\n", ""));
        assertThat(bfo("problems", "toy/").status()).isEqualTo(2);
    }

    @Test
    void refusesWhatIsNoPlugin() throws IOException {
        Path text = Files.writeString(folder.resolve("text.jar"), "hello");
        assertRefused(bfo("problems", "--plugin", text), "text.jar: this plug-in is not a jar");
        assertRefused(bfo("problems", "--plugin", folder.resolve("no.jar")), "no such file");
        assertRefused(bfo("problems", "--plugin", folder), "META-INF/services");
        assertRefused(bfo("problems", "--plugin", ToyProblems.jar(folder, Run.class)), "cannot be loaded");
    }

    @Test
    void namesTheNearestCommandAndOption() {
        assertRefused(bfo("porblems"), "The nearest is 'problems'");
        assertRefused(bfo("problems", "--plugn=x"), "The nearest is '--plugin'");
        assertRefused(bfo(), "Examples:");
    }

    @Test
    void evaluatesALineAtATime() {
        Run run = Run.withInput("\uFEFF4 1\r\n\n-1\t2\n2.25D0, 3", "eval", "--problem", "toy/root", "--plugin", plugin);
        assertThat(run.out()).isEqualTo("3 -3\nnan nan\n4.5 -1.25\n");
        assertThat(run.err()).contains("line 3: the value is NaN");
        assertThat(run.status()).isZero();
    }

    @Test
    void refusesABadPointByItsLine() {
        Object[] eval = {"eval", "--problem", "toy/root", "--plugin", plugin};
        assertRefused(Run.withInput("4 1\n4\n", eval), "line 2: expected 2 values, got 1");
        assertRefused(Run.withInput("4 1.5\n", eval), "line 1: Variable 'n'");
    }

    private static void assertRefused(Run run, String message) {
        assertThat(run.err()).contains(message).doesNotContain("\tat ");
        assertThat(run.status()).isEqualTo(2);
    }
}
