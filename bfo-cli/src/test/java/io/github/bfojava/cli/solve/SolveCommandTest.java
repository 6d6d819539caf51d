package io.github.bfojava.cli.solve;

import static io.github.bfojava.cli.Run.bfo;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.bfojava.cli.Processes;
import io.github.bfojava.cli.Run;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
@DisabledOnOs(OS.WINDOWS)
class SolveCommandTest {
    @TempDir
    Path folder;

    @Test
    void solvesABuiltInProblem() {
        Run run = bfo("solve", "--problem", "cutest/HS5", "--json");
        assertThat(run.number("/value")).isCloseTo(-Math.sqrt(3) / 2 - Math.PI / 3, within(1e-6));
        assertThat(run.json("/stop")).isEqualTo("converged");
        assertThat(run.err()).contains("evaluations, best -1.9132");
        assertThat(run.status()).isZero();
    }

    @Test
    void namesEachVariableAndWhyTheRunEnded() {
        Run run = bfo(
                "solve",
                "--var",
                "x=0.1..0.7,step=0.1",
                "--var",
                "wood=oak,ash",
                "--maximize",
                "--",
                "awk",
                "BEGIN { print {x} + (\"{wood}\" == \"ash\") }");
        assertThat(run.out()).startsWith("Best value: 1.7\n  x    = 0.7  (at its max)\n  wood = ash\n");
        assertThat(run.out()).containsPattern("Converged|Every possible point").contains("Evaluations: ");
    }

    @Test
    void goesOnAfterFailures() {
        Run run = bfo(
                "solve",
                "--var",
                "n:int=0..9,start=9",
                "--json",
                "--",
                "sh",
                "-c",
                "[ $0 -le 4 ] && echo -$0 || { echo too big >&2; exit 3; }",
                "{n}");
        assertThat(run.json("/point/n")).isEqualTo("4");
        assertThat(run.json("/first_failure/cause")).isEqualTo("exit status 3");
        assertThat(run.err()).containsOnlyOnce("error output: too big").contains("command: sh -c", "point: n=9");
        assertThat(run.status()).isZero();
    }

    @Test
    void saysThatNothingSucceeded() {
        Run run =
                bfo("solve", "--var", "x=0..1", "--constraints", 2, "--budget", 2, "--json", "--", "echo", "1", "{x}");
        assertThat(run.json("/value")).isEqualTo("null");
        assertThat(run.json("/failures")).isEqualTo("2");
        assertThat(run.err()).contains("3 values", "got 2", "command: echo 1 0.5", "exit status: 0", "output: 1 0.5");
        assertThat(run.status()).isEqualTo(1);
    }

    @Test
    void progressAndResultAgreeOnFeasibility() {
        Run feasible = product(1);
        assertThat(feasible.out()).startsWith("Best value: 2\n");
        assertThat(feasible.err()).endsWith("best 2.0000000\n");
        assertThat(feasible.status()).isZero();
        Run hopeless = product(17);
        assertThat(hopeless.out()).startsWith("Not feasible. Least violation: 1, with the value 8\n");
        assertThat(hopeless.err()).endsWith("none feasible, least violation 1.0000000\n");
        assertThat(hopeless.status()).isEqualTo(1);
    }

    @Test
    void runsTheExample() {
        Path study = Path.of(System.getProperty("bfo.root"), "examples/insulation/study.toml");
        Run run = bfo("solve", study, "--budget", 3, "--json");
        assertThat(run.json("/evaluations")).isEqualTo("3");
        assertThat(run.json("/failures")).isEqualTo("0");
    }

    @Test
    void aSignalEndsTheProgramAndPrintsTheBestPoint() throws Exception {
        String script = "[ -e once ] || { touch once; echo 7; exit; }; sleep 600 & echo $$ $! >ids; wait";
        Process process = Run.process(folder, "solve", "--var", "x=0..1", "--json", "--", "sh", "-c", script)
                .start();
        try {
            Processes.awaitLines(folder.resolve("ids"), 1);
        } finally {
            // A test that runs in the background inherits an ignored SIGINT, and the JVM treats both alike.
            process.destroy();
        }
        Run run = new Run(process.waitFor(), Files.readString(folder.resolve("out")), "");
        assertThat(run.json("/stop")).isEqualTo("interrupted");
        assertThat(run.number("/value")).isEqualTo(7);
        assertThat(run.json("/evaluations")).isEqualTo("1");
        Processes.awaitEnd(folder.resolve("ids"));
    }

    private static Run product(int least) {
        return bfo(
                "solve",
                "--var",
                "x:int=0..4,start=1",
                "--var",
                "y:int=0..4,start=0",
                "--constraints",
                1,
                "--",
                "awk",
                "BEGIN { print {x} + {y}, " + least + " - {x} * {y} }");
    }
}
