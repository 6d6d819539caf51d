package io.github.bfojava.examples.reproduce;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.bfojava.cli.terminal.Terminal;
import io.github.bfojava.examples.reproduce.lab.Report;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class ReproduceTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    private int reproduce(Object... args) {
        Terminal terminal =
                new Terminal(InputStream.nullInputStream(), new PrintWriter(out), new PrintWriter(err, true), 0);
        return new CommandLine(new Reproduce(terminal))
                .execute(Stream.of(args).map(String::valueOf).toArray(String[]::new));
    }

    @Test
    void anExperimentWritesItsPage() throws IOException {
        assertThat(reproduce("more-wild", "--out", folder)).isZero();
        assertThat(out.toString())
                .contains("of 13 claims held", "held    Smooth: the model-based solver is the fastest");
        assertThat(Files.readString(folder.resolve("more-wild.html"))).contains("Performance profiles, τ = 1e-7");
    }

    @Test
    void aClaimThatFailsIsShownAsFailed() throws IOException {
        Report report = new Report("A paper", false);
        report.claim("It is <fast>.", "24%", Report.percentDown(0.2399), false, "Ours is small.");
        report.claim("It is right.", "yes", "yes", true, "No excuse is needed.");
        report.write(folder.resolve("page.html"));
        assertThat(report.summary()).contains("1 of 2 claims held", "FAILED", "23.9%");
        assertThat(Files.readString(folder.resolve("page.html")))
                .contains("<b>FAILED [1]</b>", "&lt;fast&gt;", "[1] Ours is small.")
                .doesNotContain("excuse");
    }

    @Test
    void mistakesAreRefusedBeforeAnyWork() {
        assertThat(reproduce("more-mild")).isEqualTo(2);
        assertThat(reproduce("audet-orban", "--sif", folder, "--out", folder)).isEqualTo(2);
        assertThat(err.toString()).contains("more-wild", "BOX3.SIF");
    }
}
