package io.github.bfojava.cli.solve;

import static io.github.bfojava.cli.Run.bfo;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.bfojava.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExplanationTest {
    @TempDir
    Path folder;

    /** Solves a formula of awk, with a journal. */
    private Run solve(String formula, String options, String... more) {
        List<Object> words = new ArrayList<>(List.of("solve", "--journal", folder.resolve("run.jsonl")));
        words.addAll(List.of(options.split(" ")));
        words.addAll(List.of(more));
        words.addAll(List.of("--", "awk", "BEGIN { OFMT = \"%.17g\"; " + formula + " }"));
        return bfo(words.toArray());
    }

    private Run report(String... options) {
        return bfo(Stream.concat(Stream.of("report", folder.resolve("run.jsonl")), Stream.of(options))
                .toArray());
    }

    @Test
    void solveAndReportTellWhatMattersAndWhichBoundToWiden() {
        Run solved = solve(
                "print 3 * {a} + ({b} - 0.3) ^ 2 + 0 * {c}",
                "--var a=0..1 --var b=0..1 --var c=0..1,start=0 --budget 40");

        assertThat(List.of(solved.out(), report().out()))
                .allSatisfy(text -> assertThat(text)
                        .contains(
                                "a = 0.0  (at its min)", "A wider range would gain: a lower min for a.", "levelled off")
                        .containsOnlyOnce("at its")
                        .containsPattern("c +none +0 to .* \\(all that was tried\\)"));
        Run json = report("--json");
        assertThat(json.number("/importance/a")).isGreaterThan(0.9);
        assertThat(json.number("/importance/c")).isLessThan(1e-4);
        assertThat(json.json("/widen/a")).isEqualTo("min");
        assertThat(json.number("/near_best/b/1"))
                .isCloseTo(0.3 + Math.sqrt(json.number("/near_best_tolerance")), within(0.02));
        assertThat(json.json("/still_gaining")).isEqualTo("false");
    }

    @Test
    void tooFewEvaluationsSaySo() {
        assertThat(solve("print {a} + {b}", "--var a=0..1 --var b=0..1 --budget 3")
                        .out())
                .contains("cannot tell which variables matter");
        assertThat(report("--json").out()).contains("\"importance\":null");
    }

    /** The mean of 1, 2 and 6 is 3, and its standard error is √(7/3). */
    @Test
    void aFitHasStandardErrors() {
        Run run = solve("print {m} - 1, {m} - 2, {m} - 6", "--var m=0..9 --residuals 3 --budget 15 --json");

        assertThat(run.number("/standard_errors/m")).isCloseTo(Math.sqrt(7 / 3.0), within(1e-6));
    }

    @Test
    void theReportOfAJournalHeedsARuleThatCameLater() {
        String formula = "print ({x} - 1) ^ 2 + ({y} - 1) ^ 2";
        solve(formula, "--var x=-3..3 --var y=-3..3 --budget 15");
        Run ruled =
                solve(formula, "--var x=-3..3 --var y=-3..3 --budget 50 --json", "--subject-to", "-5 <= x + y <= 0");

        Run json = report("--json");

        assertThat(json.number("/value")).isEqualTo(ruled.number("/value")).isCloseTo(2, within(1e-6));
        assertThat(json.json("/active_constraints/0")).isEqualTo("-5 <= x + y <= 0 (part 2)");
        assertThat(report().out()).contains("Relaxing '-5 <= x + y <= 0 (part 2)' would gain about 2 per unit.");
    }

    @Test
    void theReportOfAJournalShowsActiveConstraints() {
        solve("print {x}, 1 - {x}, {x} - 9", "--var x=0..3 --constraints 2 --budget 20");

        assertThat(report().out()).contains("Active: constraint1\n");
        assertThat(report("--json").number("/constraint_prices/constraint1")).isCloseTo(1, within(1e-4));
    }

    /** The third evaluation ends only when it finds itself on the page. */
    @Test
    void theReportIsRewrittenWhileTheRunGoesOn() throws IOException {
        Path page = folder.resolve("run.html");
        String script = "echo >>\"$0.runs\"; [ $(wc -l <\"$0.runs\") -lt 3 ] ||"
                + " until grep -qs '<p>2 evaluations' \"$0\" && grep -q '>running</th>' \"$0\";"
                + " do sleep 0.1; done; echo $1";

        Run run = bfo(
                "solve",
                "--var",
                "x=0..1",
                "--budget",
                3,
                "--timeout",
                "60s",
                "--report",
                page,
                "--json",
                "--",
                "sh",
                "-c",
                script,
                page,
                "{x}");

        assertThat(run.number("/failures")).isZero();
        assertThat(Files.readString(page)).contains("<p>3 evaluations", "\"hasEnded\":true", "data-view=\"timeline\"");
    }
}
