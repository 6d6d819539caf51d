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
        bfo("problems", "--plugin", text).assertRefused("text.jar: this plug-in is not a jar");
        bfo("problems", "--plugin", folder.resolve("no.jar")).assertRefused("no such file");
        bfo("problems", "--plugin", folder).assertRefused("META-INF/services");
        bfo("problems", "--plugin", ToyProblems.jar(folder, Run.class)).assertRefused("cannot be loaded");
    }

    @Test
    void namesTheNearestCommandAndOption() {
        bfo("porblems").assertRefused("The nearest is 'problems'");
        bfo("problems", "--plugn=x").assertRefused("The nearest is '--plugin'");
        bfo().assertRefused("Examples:");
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
        Run.withInput("4 1\n4\n", eval).assertRefused("line 2: expected 2 values, got 1");
        Run.withInput("4 1.5\n", eval).assertRefused("line 1: Variable 'n'");
    }
}
