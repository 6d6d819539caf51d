package io.github.bfojava.cli.study;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.bfojava.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(120)
@DisabledOnOs(OS.WINDOWS)
class LevelStudyTest {
    /** The follower takes n = k if it may, which costs the leader 2n. So the leader's best is k = 3, not 4. */
    private static final String STUDY = """
            [objective]
            command = ["sh", "-c", "read n k <$0; echo $(( (k - 4) * (k - 4) + 2 * n ))"]
            [[variable]]
            name = "n"
            type = "integer"
            level = 2
            [[variable]]
            name = "k"
            type = "integer"
            min = 0
            max = 5
            level = 1
            [[level]]
            sense = "minimize"
            [[level]]
            sense = "maximize"
            command = ["echo", "{n}"]
            bounds = ["echo", "2", "{k}"]
            """;

    /** The same game, with n <= k as the follower's constraint. The leader's is n >= 4, which needs k = 4. */
    private static final String CONSTRAINED = STUDY.replace("2 * n ))", "2 * n )) $((4 - n))")
            .replace("level = 2", "min = 2\nmax = 6\nlevel = 2")
            .replace("\"minimize\"", "\"minimize\"\nconstraints = 1")
            .replace("[\"echo\", \"{n}\"]", "[\"sh\", \"-c\", \"echo {n} $(({n} - {k}))\"]")
            .replace("bounds = [\"echo\", \"2\", \"{k}\"]", "constraints = 1");

    @TempDir
    Path folder;

    @Test
    void solvesAndReportsALeaderWithAFollower() throws IOException {
        Path journal = folder.resolve("run.jsonl");
        Run run = solve(STUDY, "--journal", journal);
        assertThat(run.out()).startsWith("{\"value\":7.0,\"point\":{\"k\":3,\"n\":3}");
        assertThat(run.json("/checked")).isEqualTo("true");
        assertThat(run.json("/checks/0/level")).isEqualTo("2");
        Run report = Run.bfo("report", journal, "--json", "--report", folder.resolve("run.html"));
        assertThat(report.json("/value")).isEqualTo("7.0");
        assertThat(report.json("/evaluations")).isEqualTo(run.json("/evaluations"));
    }

    @Test
    void eachLevelHasItsOwnConstraints() throws IOException {
        assertThat(solve(CONSTRAINED).out()).startsWith("{\"value\":8.0,\"point\":{\"k\":4,\"n\":4}");
    }

    @Test
    void aNoisyStudyHasAStandardErrorAndNoCheck() throws IOException {
        Run run = solve(STUDY.replace("[objective]", "[objective]\nnoisy = true"), "--budget", 60);
        assertThat(run.json("/standard_error")).isEqualTo("0.0");
        assertThat(run.json("/checked")).isEqualTo("false");
    }

    @Test
    void askNamesAFollowersObjectiveAndTellNeedsOnlyTheJournal() throws IOException {
        // The leader needs no command, and the follower's is not run.
        String text = CONSTRAINED.replaceFirst("command = .*", "").replace("\"sh\"", "\"no-such-program\"");
        Path study = Files.writeString(folder.resolve("study.toml"), text);
        Path journal = folder.resolve("run.jsonl");
        assertThat(Run.bfo("ask", study, "--journal", journal).out())
                .matches("1 k=\\d n=\\d # level 2 with 1 constraint\\R");
        Run.bfo("tell", "--journal", journal, 1, 4).assertRefused("expected a line with 2 values");
        Run.bfo("ask", "--journal", journal).assertRefused("Name its study");
        Run asked = Run.bfo("ask", study, "--journal", journal, "--json", "--outstanding");
        assertThat(asked.json("/function")).isEqualTo("level 2 with 1 constraint");
        while (asked.status() == 0) {
            double k = asked.number("/point/k");
            double n = asked.number("/point/n");
            boolean follower = asked.out().contains("function");
            double value = follower ? n : (k - 4) * (k - 4) + 2 * n;
            Run told = Run.bfo("tell", "--journal", journal, asked.json("/id"), value, follower ? n - k : 4 - n);
            assertThat(told.status()).as(told.err()).isZero();
            asked = Run.bfo("ask", study, "--journal", journal, "--json");
        }
        assertThat(asked.out()).startsWith("{\"value\":8.0,\"point\":{\"k\":4,\"n\":4}");
        assertThat(asked.json("/message")).contains("Checked level 2");
    }

    @Test
    void aHalfSolvedPointIsNeitherTheResultNorTheReportsBest() throws IOException {
        Path page = folder.resolve("run.html");
        Run run = solve(
                STUDY.replace("command = [\"echo\", \"{n}\"]", "").replace("min = 0", "min = 4"),
                "--budget",
                1,
                "--report",
                page);
        assertThat(run.json("/value")).isEqualTo("null");
        assertThat(run.status()).isEqualTo(1);
        assertThat(page).content().contains("No outer point had its inner levels solved");
    }

    @Test
    void aBoundsCommandThatFailsIsShown() throws IOException {
        Run run = solve(STUDY.replace("\"2\", ", ""));
        assertThat(run.json("/message")).contains("the bounds of level 2 failed", "2 values", "command: echo 2");
        assertThat(run.status()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            level = 2          |                     | line 3: Variable 'n' has no level
            level = 2          | level = 1           | line 15: Level 2 has no variable
            level = 2          | level = 3           | Variable 'n' has level 3
            sense = "maximize" |                     | Level 2 needs sense
            "2", "{k}"         | "2", "{n}"          | no variable of an outer level
            [objective]        | [objective]/residuals=2 | line 2, 'residuals'
            [objective]        | [objective]/constraints=1 | Constraints belong to a level
            sense = "maximize" | sense = "maximize"/constraints = -1 | line 17, 'constraints'
            sense = "minimize" | sense = "minimize"/checks = 2 | Level 1 has no outer level
            """)
    void aMistakeIsRefusedByName(String from, String to, String message) throws IOException {
        solve(STUDY.replace(from, to == null ? "" : to.replace('/', '\n'))).assertRefused(message);
    }

    @Test
    void aLevelNeedsItsTable() throws IOException {
        solve(STUDY.substring(0, STUDY.indexOf("[[level]]"))).assertRefused("Variable 'n' has a level");
    }

    private Run solve(String study, Object... options) throws IOException {
        Path file = Files.writeString(folder.resolve("study.toml"), study);
        return Run.bfo(Stream.concat(Stream.of("solve", file, "--json"), Arrays.stream(options))
                .toArray());
    }
}
