package io.github.bfojava.examples.reproduce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.bfojava.cli.terminal.Terminal;
import io.github.bfojava.examples.reproduce.lab.Figures;
import io.github.bfojava.examples.reproduce.lab.Lab;
import io.github.bfojava.examples.reproduce.lab.Report;
import io.github.bfojava.examples.reproduce.lab.Spread;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class ReproduceTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    private Terminal terminal() {
        return new Terminal(InputStream.nullInputStream(), new PrintWriter(out), new PrintWriter(err, true), 0);
    }

    private int reproduce(Object... args) {
        return new CommandLine(new Reproduce(terminal()))
                .execute(Stream.of(args).map(String::valueOf).toArray(String[]::new));
    }

    @Test
    void anExperimentWritesItsPageAndTheSameFromItsNotes() throws IOException {
        Object[] command = {"more-wild", "--full", "--out", folder, "--peers", "../benchmarks/peers.csv.gz"};
        assertThat(reproduce(command)).isZero();
        assertThat(out.toString()).contains("Of 21 claims", "held          Smooth: it then leads pattern search");
        String page = Files.readString(folder.resolve("more-wild.html"));
        assertThat(page).contains("Performance profiles, τ = 1e-7");

        assertThat(reproduce(command)).isZero();
        assertThat(err.toString()).contains("Resuming from");
        assertThat(folder.resolve("more-wild.html")).hasContent(page);
    }

    @Test
    void onlyTheJobThatACrashToreIsRunAgain() throws IOException {
        Path notes = folder.resolve("paper.notes");
        List<String> ran = new CopyOnWriteArrayList<>();
        Supplier<Double> sitting = () -> {
            Lab lab = new Lab(terminal(), new Lab.Options(true, 50, Optional.empty(), folder), Optional.of(notes));
            return Stream.of("τ", "ε")
                    .map(name -> lab.plan(name, 1, _ -> {
                        ran.add(name);
                        return new Figures().put("figure", 0.1 + 0.2);
                    }))
                    .mapToDouble(figures -> figures.get().get("figure"))
                    .sum();
        };
        double whole = sitting.get();
        byte[] bytes = Files.readAllBytes(notes);
        Files.write(notes, Arrays.copyOf(bytes, bytes.length - 5));
        assertThat(sitting.get()).isEqualTo(whole);
        assertThat(sitting.get()).isEqualTo(whole);
        assertThat(ran).containsExactly("τ", "ε", "ε");

        Files.writeString(notes, "something else");
        assertThatThrownBy(sitting::get).hasMessageContaining("paper.notes: its first line is not");
    }

    @Test
    void eachClaimGetsOneOfThreeVerdicts() throws IOException {
        Report report = new Report("A paper");
        report.claim("It is <fast>.", "24%")
                .bySeed(new Spread(List.of(0.2, 0.2798)), Report::percentDown, saved -> saved >= 0.24)
                .because(false, "An excuse that nothing shows.");
        report.claim("It is right.", "yes").ours("yes", true).because(true, "No excuse is needed.");
        report.claim("It is small.", "yes").ours("no", false);
        report.claim("It beats the other.", "yes").needs("the other");
        report.write(folder.resolve("page.html"), 1);
        assertThat(report.summary()).contains("1 held, 2 not held, 1 not testable", "23.9% (20.0% to 27.9%)");
        assertThat(Files.readString(folder.resolve("page.html")))
                .contains("<b>not held [1]</b>", "&lt;fast&gt;", "[1] Luck: it holds with 1 of 2 seeds")
                .contains("[2] No experiment of this run shows the cause.", "[3] It needs the other.")
                .doesNotContain("excuse");
    }

    @Test
    void mistakesAreRefusedBeforeAnyWork() {
        assertThat(reproduce("more-mild")).isEqualTo(2);
        assertThat(reproduce("audet-orban", "--sif", folder, "--out", folder)).isEqualTo(2);
        assertThat(err.toString()).contains("more-wild", "BOX3.SIF");
    }
}
