package io.github.bfojava.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SifFilesTest {
    private static final Path CHAIN = Path.of(System.getProperty("bfo.root"), "examples", "sif", "CHAIN.SIF");

    @Test
    void solvesAFile() {
        Run run = Run.bfo("solve", CHAIN, "--sif-parameter", "N=2", "--solver", "bfo", "--tolerance", "1e-8", "--json");
        assertThat(run.number("/point/X2")).isCloseTo(1, within(1e-2));
    }

    @Test
    void givesTheSolverTheElements() {
        // Without them, 100 evaluations cannot even try each variable once.
        Run run = Run.bfo("solve", CHAIN, "--sif-parameter", "N=200", "--solver", "bfo", "--budget", 100, "--json");
        assertThat(run.number("/value")).isLessThan(0.1 * 199 * 404);
    }

    @Test
    void evaluatesAFile() {
        assertThat(Run.withInput("1 1 1 1\n0 0 0 0\n", "eval", CHAIN).out().lines())
                .containsExactly("0", "3");
    }

    @Test
    void findsAFileThroughTheEnvironment(@TempDir Path folder) throws IOException, InterruptedException {
        ProcessBuilder bfo = Run.process(folder, "eval", "--problem", "sif/CHAIN", "--sif-parameter", "N=2")
                .redirectInput(Files.writeString(folder.resolve("in"), "0 1\n").toFile());
        bfo.environment().put("MASTSIF", CHAIN.getParent().toString());
        assertThat(bfo.start().waitFor()).isZero();
        assertThat(folder.resolve("out")).hasContent("101");
    }

    @Test
    void refusesParametersThatCannotApply() {
        Run.bfo("eval", CHAIN, "--sif-parameter", "N").assertRefused("as in N=100");
        Run.bfo("solve", CHAIN, "--sif-parameter", "M=1").assertRefused("The file offers N.");
        Run.bfo("solve", "--problem", "cutest/HS5", "--sif-parameter", "N=1").assertRefused("needs a SIF file");
        Run.bfo("eval").assertRefused("Say what to evaluate");
    }
}
