package io.github.bfojava.cli.training;

import static io.github.bfojava.cli.Run.bfo;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.bfojava.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrainingCommandsTest {
    @TempDir
    Path folder;

    private Path tuning(String script, String keys) throws IOException {
        return Files.writeString(folder.resolve("tuning.toml"), """
                [objective]
                command = ["sh", "-c", '%s', "sh", "{instance}", "{n}"]
                [[variable]]
                name = "n"
                type = "integer"
                min = 0
                max = 4
                start = 0
                [tuning]
                %s
                """.formatted(script, keys));
    }

    @Test
    void trainsSavesAndSolves() {
        Path file = folder.resolve("trained.toml");
        String problem = "vbeam/validation/x1-s0.1/01";
        Run train = bfo(
                "train",
                "--suite",
                "vbeam/training/x1-s0.1",
                "--solver",
                "bfo",
                "--budget",
                25,
                "--out",
                file,
                "--json",
                "--solve",
                problem);
        assertThat(train.number("/validation/runs")).isEqualTo(20);
        assertThat(train.number("/validation/gain")).isPositive();

        Run saved = bfo("solve", "--problem", problem, "--parameters", file, "--json");
        assertThat(train.out()).endsWith(saved.out());
        assertThat(saved.out())
                .isEqualTo(bfo("solve", "--problem", problem, "--solver", train.json("/solver"), "--json")
                        .out());
        bfo("solve", "--problem", problem, "--parameters", file, "--solver", "mads")
                .assertRefused("for the solver 'bfo', not for 'mads'");
    }

    @Test
    void trainsOnAFolderOfStudies() throws IOException {
        Files.writeString(folder.resolve("a.toml"), """
                [objective]
                command = ["sh", "-c", "while read n; do echo $(((n - 37) * (n - 37))); done"]
                protocol = "lines"
                [[variable]]
                name = "n"
                type = "integer"
                start = 0
                """);
        Object[] command = {
            "train", folder, "--solver", "bfo", "--only", "delta", "--budget", 3, "--out", folder.resolve("p.toml")
        };
        Run run = bfo(command);
        assertThat(run.out()).contains("mean evaluations");
        assertThat(run.err()).contains("no validation instances");
        assertThat(bfo(command).out()).as("the saved parameters are no study").isEqualTo(run.out());
    }

    @Test
    void tunesByOutputOverFilesAndChargesFailures() throws IOException {
        Files.createDirectory(folder.resolve("my cases"));
        Files.writeString(folder.resolve("my cases/a.txt"), "10");
        Files.writeString(folder.resolve("my cases/b.txt"), "20");
        Files.writeString(folder.resolve("check"), "30");
        Path study = tuning(
                "[ $2 -lt 4 ] && echo $(($(cat \"$1\") - $2))",
                "instances = ['my cases/*.txt']\nvalidation = ['check']");
        Run run = bfo("tune", study, "--json", "--workers", 2, "--report", folder.resolve("r.html"));
        assertThat(Stream.of("/point/n", "/value", "/training/before", "/validation/before", "/validation/after")
                        .map(run::number))
                .containsExactly(3.0, 12.0, 15.0, 30.0, 27.0);
        assertThat(run.err()).contains("exit status 1");
        assertThat(folder.resolve("r.html")).content().contains("my cases/b.txt", "Performance profile");
    }

    @Test
    void tunesASilentProgramByItsTime() throws IOException {
        Run run = bfo("tune", tuning("[ $2 -gt 0 ] || sleep 0.5", "instances = ['a']\ncost = 'time'"), "--json");
        assertThat(run.number("/point/n")).isPositive();
        assertThat(run.number("/training/before")).isGreaterThanOrEqualTo(0.5);
    }

    @Test
    void aProgramThatAlwaysFailsGivesNoResult() throws IOException {
        Run run = bfo("tune", tuning("exit 3", "instances = ['a']"), "--json");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.json("/value")).isEqualTo("null");
    }

    @Test
    void badInputIsRefusedByItsPlace() throws IOException {
        bfo("tune", tuning("true", "instances = ['*.cnf']")).assertRefused("line 10", "No file matches '*.cnf'");
        bfo("tune", tuning("true", "")).assertRefused("[tuning] needs instances");
        bfo("tune", tuning("true", "instances = ['a']\nwindow = [0, 9]"))
                .assertRefused("line 11", "for the strategies of profiles");
        bfo("solve", folder.resolve("tuning.toml")).assertRefused("bfo tune");
        bfo("train", "--suite", "cutest", "--solver", "bfo", "--only", "alfa").assertRefused("no parameter 'alfa'");
        bfo("train", "--suite", "cutest", "--strategy", "best").assertRefused("--strategy", "average, robust");
        bfo("train", "--suite", "cutest", "--out", folder.resolve("no/p.toml")).assertRefused("does not exist");
    }
}
