package io.github.bfojava.cli.benchmark;

import static io.github.bfojava.cli.Run.bfo;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.bfojava.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BenchmarkCommandsTest {
    @TempDir
    Path folder;

    private static Run bench(String more) {
        return bfo((Object[]) ("bench --suite rcubic/training/mu1-s0.1 --gradients 10 " + more).split(" "));
    }

    @Test
    void tracesDoNotDependOnThreadsAndCanBeProfiled() throws IOException {
        String solvers = "--solver bfo --solver bfo:beta=0.5,alpha=2 --seeds 2 --workers ";
        String traces = bench(solvers + 1).out();
        assertThat(bench(solvers + 3).out()).isEqualTo(traces).contains(",\"bfo:beta=0.5,alpha=2#1\",4,1,0\n");

        Path file = Files.writeString(folder.resolve("traces.csv"), traces);
        Run run = bfo(
                "profile", file, "--suite", "rcubic/training", "--gradients", 10, "--report", folder.resolve("p.html"));
        assertThat(run.out()).startsWith("rcubic/training ").contains("@2.5", "bfo (mean of 2 seeds)");
        assertThat(run.err()).isEmpty();
        assertThat(folder.resolve("p.html")).content().contains("<svg", "rcubic/training/mu1-s0.1/10");
    }

    @Test
    void aTableOfCostsGivesAPerformanceProfile() throws IOException {
        Path file = Files.writeString(folder.resolve("costs.csv"), "problem;a;b\np;1;20\nq;3;\n");
        Run run = bfo("profile", file, "--plot", folder.resolve("p.svg"));
        assertThat(run.out()).containsPattern("a +100.0 +100.0 +100.0 +100.0\n +b +0.0 +0.0 +0.0 +50.0");
        assertThat(run.err()).contains("'b' has no run on 1 of 2 problems");
        assertThat(folder.resolve("p.svg")).content().startsWith("<svg");
        bfo("profile", file, "--report", file).assertRefused("would overwrite the input");
        bfo("profile", file, "--accuracy", "0.1").assertRefused("profiled alone");
    }

    @Test
    void badInputIsRefusedBeforeAnyRun() {
        bfo("bench").assertRefused("Give a --suite");
        bfo("bench", "--suite", "cutes").assertRefused("no suite 'cutes'");
        bench("--solver best").assertRefused("no solver 'best'");
        bench("--seeds 0").assertRefused("seeds must be at least 1");
        bfo("bench", "--suite", "cutest", "--traces", folder.resolve("no/t.csv"))
                .assertRefused("does not exist");
    }
}
