package io.github.bfojava.cli.training;

import static io.github.bfojava.cli.Run.bfo;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.bfojava.cli.Processes;
import io.github.bfojava.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@Timeout(180)
@DisabledOnOs(OS.WINDOWS)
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
    void aRacePassesSeedsAndKeepsTheWinnersFolders() throws IOException {
        Path study = Files.writeString(folder.resolve("race.toml"), """
                [objective]
                command = ["sh", "-c", "echo {n} {seed} > note; echo $((({n}-3)*({n}-3) + {instance} + {seed} % 2))"]
                keep = "best"
                [[variable]]
                name = "n"
                values = [0, 1, 2, 3, 4, 5]
                start = 0
                [tuning]
                instances = ["5", "6"]
                validation = ["7", "8", "9"]
                strategy = "race"
                runs = 1000
                """);
        Run run = bfo("tune", study, "--runs", 30, "--journal", folder.resolve("runs.jsonl"), "--json");

        assertThat(run.number("/finalists/0/point/n")).isEqualTo(3);
        assertThat(run.number("/runs")).isLessThanOrEqualTo(30 + 6);
        assertThat(run.number("/validation/gain"))
                .isStrictlyBetween(run.number("/validation/gain_low"), run.number("/validation/gain_high"));
        List<String> notes = new ArrayList<>();
        try (Stream<Path> kept = Files.list(folder.resolve("runs.jsonl.folders"))) {
            for (Path each : kept.toList()) {
                notes.add(Files.readString(each.resolve("note")));
            }
        }
        assertThat(notes)
                .hasSizeGreaterThan(3)
                .doesNotHaveDuplicates()
                .allMatch(note -> note.matches("3 [1-9]\\d*\\n"));
        assertThat(bfo("check", study).out()).contains("echo 0 1 > note");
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
    void aMultilevelStudyIsTrainedOnWithThePlainCost() throws IOException {
        Path study = Files.writeString(folder.resolve("worst.toml"), """
                [objective]
                command = ["sh", "-c", "echo $(($1 * $1 + $2))", "sh", "{x}", "{y}"]
                [[level]]
                sense = "minimize"
                [[level]]
                sense = "maximize"
                [[variable]]
                name = "x"
                type = "integer"
                min = -1
                max = 1
                level = 1
                [[variable]]
                name = "y"
                type = "integer"
                min = 0
                max = 1
                level = 2
                """);
        Run train = bfo("train", study, "--solver", "bfo", "--cost", "Evaluations", "--budget", 1, "--json");
        assertThat(train.number("/training/before"))
                .isEqualTo(bfo("solve", study, "--solver", "bfo", "--json").number("/evaluations"));
        bfo("train", study, "--cost", "time").assertRefused("not one of charged, evaluations");
        bfo("train", study, "--search-tolerance", 0).assertRefused("--search-tolerance");
    }

    /** On this class some trials miss the accuracy on one instance, and end a little lower on others. */
    @Test
    void aGainInTheSearchIsAGainInTheFigures() {
        String line = "train vbeam/training/x1-s0.5 --solver bfo:preset=p0 --only alpha,beta,gamma,delta,eta,inertia";
        Run train = bfo((Object[]) (line + " --budget 30 --json").split(" "));
        assertThat(train.number("/training/gain")).isPositive();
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
    void aSignalShowsTheBestSoFarAndTheJournalResumes() throws Exception {
        // The third new run hangs, once.
        Path study = tuning(
                "echo $2 >>calls; [ $(wc -l <calls) -ne 3 ] || exec sleep 600; echo $((10 - $2))", "instances = ['a']");
        Object[] tune = {"tune", study, "--journal", folder.resolve("j"), "--report", folder.resolve("r.html")};
        terminateAfter(3, tune);

        List<String> calls = Files.readAllLines(folder.resolve("calls"));
        int best = Integer.parseInt(calls.get(1));
        assertThat(folder.resolve("out")).content().contains("n = " + best, "gained " + 10 * best + ".0%");
        assertThat(folder.resolve("r.html")).exists();

        Run resumed = bfo(tune);
        assertThat(resumed.err()).contains("Resuming from", "holds 2 runs");
        assertThat(resumed.out()).contains("n = 4", "converged");
        assertThat(Files.readAllLines(folder.resolve("calls"))).containsOnlyOnce(calls.get(0), calls.get(1));
    }

    @Test
    void aTrainingThatIsCutShortKeepsEarlierParameters() throws Exception {
        Files.writeString(folder.resolve("a.toml"), """
                [objective]
                command = ["sh", "-c", "echo >>calls; exec sleep 600"]
                [[variable]]
                name = "x"
                """);
        Path earlier = Files.writeString(folder.resolve("earlier"), "precious");
        terminateAfter(1, "train", "a.toml", "--out", earlier);

        assertThat(earlier).hasContent("precious");
        assertThat(folder.resolve("out")).content().doesNotContain("Best");
        assertThat(folder.resolve("err")).content().contains("left as it was", "no --journal");
    }

    private void terminateAfter(int calls, Object... command) throws Exception {
        Process process = Run.process(folder, command).start();
        try {
            Processes.awaitLines(folder.resolve("calls"), calls);
        } finally {
            process.destroy();
            process.waitFor();
        }
    }

    @Test
    void aSingleRunInAJournalIsNotTakenForTheBest() throws IOException {
        Path tuned = folder.resolve("tuned");
        Path trained = folder.resolve("trained");
        bfo("tune", tuning("echo $(($1 + $2))", "instances = [1, 9]"), "--journal", tuned, "--solver", "mads");
        bfo("train", "cutest/HS5", "--budget", 2, "--run-budget", "1e2", "--journal", trained);

        for (Path journal : List.of(tuned, trained)) {
            assertThat(bfo("report", journal).out()).contains("Runs: ").doesNotContain("Best so far");
            assertThat(bfo("report", journal, "--json").json("/value")).isEqualTo("null");
            bfo("report", journal, "--report", folder.resolve("r.html")).assertRefused("to that command");
            bfo("tell", "--journal", journal, 1, 1).assertRefused("holds the runs of");
        }
    }

    @Test
    void noOutputReplacesAnInput() throws IOException {
        Path instance = Files.writeString(folder.resolve("a.txt"), "1");
        Path saved = Files.writeString(folder.resolve("saved.toml"), "version = 1\nsolver = 'bfo'");
        Path study = Files.writeString(
                folder.resolve("study.toml"), "objective.command = ['echo', '{x}']\n[[variable]]\nname = 'x'");

        Stream.of(
                        bfo("tune", tuning("true", "instances = ['*.txt']"), "--report", instance),
                        bfo("train", "cutest/HS5", "--solve", study, "--out", study),
                        bfo("train", "cutest/HS5", "--parameters", saved, "--report", saved),
                        bfo("solve", "--problem", "cutest/HS5", "--parameters", saved, "--history", saved))
                .forEach(run -> run.assertRefused("would overwrite"));
        bfo("solve", saved).assertRefused("Give it with --parameters");
    }

    @Test
    void badInputIsRefusedByItsPlace() throws IOException {
        bfo("tune", tuning("true", "instances = ['*.cnf']")).assertRefused("line 10", "No file matches '*.cnf'");
        bfo("tune", tuning("true", "")).assertRefused("[tuning] needs instances");
        bfo("tune", tuning("true", "instances = ['a']\nwindow = [0, 9]"))
                .assertRefused("line 11", "for the strategies of profiles");
        bfo("solve", folder.resolve("tuning.toml")).assertRefused("bfo tune");
        bfo("train", "--suite", "cutest", "--solver", "bfo", "--only", "alfa").assertRefused("no parameter 'alfa'");
        bfo("train", "studies/").assertRefused("no suite, problem, file or folder 'studies/'");
        bfo("train", "cutest", "--accuracy", "x").assertRefused("--accuracy: 'x' is not a number");
        bfo("train", "--suite", "cutest", "--strategy", "best").assertRefused("--strategy", "average, robust");
        bfo("train", "--suite", "cutest", "--out", folder.resolve("no/p.toml")).assertRefused("does not exist");
    }
}
