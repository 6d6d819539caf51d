package io.github.bfojava.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.bfojava.cli.Processes;
import io.github.bfojava.cli.Run;
import io.github.bfojava.engine.Journal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@Timeout(180)
@DisabledOnOs(OS.WINDOWS)
class LongRunTest {
    /** Notes each point in the file "calls" before it answers. */
    private static final String VALLEY = "echo $0 $1 >>calls; sleep $(cat pause);"
            + " awk \"BEGIN { printf \\\"%.17g\\\", 9 * ($1 - ($0)^2)^2 + (1 - ($0))^2 }\"";

    @TempDir
    Path folder;

    @Test
    void aProcessThatIsKilledAtRandomMomentsLosesNothing() throws Exception {
        int workers = 3;
        Path study = study(VALLEY, "budget = 70\nworkers = " + workers);
        Path calls = folder.resolve("calls");
        Files.writeString(folder.resolve("pause"), "0");
        Run unbroken = Run.bfo("solve", study, "--json");
        List<String> expected = Files.readAllLines(calls);
        Files.delete(calls);

        Files.writeString(folder.resolve("pause"), "0.01");
        Path journal = folder.resolve("run.jsonl");
        Random random = new Random(3);
        int kills = 3;
        for (int kill = 0; kill < kills; kill++) {
            int before = Files.exists(calls) ? Files.readAllLines(calls).size() : 0;
            Process process =
                    Run.process(folder, "solve", study, "--journal", journal).start();
            try {
                Processes.awaitLines(calls, before + workers + 1 + random.nextInt(10));
                Thread.sleep(random.nextInt(20));
            } finally {
                process.destroyForcibly().waitFor();
            }
            assertThat(process.exitValue()).isEqualTo(137);
        }
        Run resumed = Run.bfo("solve", study, "--journal", journal, "--json");
        assertThat(resumed.out()).isEqualTo(unbroken.out());
        assertThat(resumed.err()).contains("Resuming from").doesNotContain("No journal");
        assertThat(Files.readAllLines(calls))
                .hasSameElementsAs(expected)
                .hasSizeLessThanOrEqualTo(expected.size() + kills * workers);

        Files.delete(calls);
        Run again = Run.bfo("solve", study, "--journal", journal, "--json");
        assertThat(again.out()).isEqualTo(unbroken.out());
        assertThat(again.err()).contains("counts against the budget");
        assertThat(calls).doesNotExist();
    }

    @Test
    void anAsynchronousProcessThatIsKilledGoesOnAlongItsJournal() throws Exception {
        Path study = study(VALLEY, "budget = 60\nworkers = 3\nasync = true\njournal = 'run.jsonl'");
        Path calls = folder.resolve("calls");
        Files.writeString(folder.resolve("pause"), "0.01");
        Process process = Run.process(folder, "solve", study).start();
        try {
            Processes.awaitLines(calls, 25);
        } finally {
            process.destroyForcibly().waitFor();
        }

        Run resumed = Run.bfo("solve", study, "--json");

        assertThat(resumed.number("/evaluations")).isEqualTo(60);
        assertThat(Files.readAllLines(calls)).hasSizeBetween(60, 63);
        assertThat(Files.readAllLines(folder.resolve("run.jsonl")))
                .anyMatch(line -> line.contains("\"extra\""))
                .filteredOn(line -> line.contains("bfo-journal"))
                .hasSize(1);
        assertThat(Run.bfo("solve", study, "--json").out()).isEqualTo(resumed.out());
    }

    @Test
    void aSecondProcessIsRefusedAndASignalSaysHowToResume() throws Exception {
        Path study =
                study("[ -e once ] || { touch once; echo 7; exit; }; echo $$ >ids; exec sleep 600", "journal = 'j'");
        Process process = Run.process(folder, "solve", study).start();
        try {
            Processes.awaitLines(folder.resolve("ids"), 1);
            byte[] before = Files.readAllBytes(folder.resolve("j"));
            Run.bfo("solve", study).assertRefused("another run is using this journal");
            assertThat(folder.resolve("j")).hasBinaryContent(before);
            assertThat(Journal.read(folder.resolve("j")).evaluations()).hasSize(1);
        } finally {
            process.destroy();
            process.waitFor();
        }
        assertThat(folder.resolve("out")).content().startsWith("Best value: 7");
        assertThat(folder.resolve("err")).content().contains("run the same command again");
        assertThat(Journal.read(folder.resolve("j")).evaluations()).hasSize(1);
    }

    @Test
    void aFullDiskStopsTheRunWithItsBestPoint() throws Exception {
        Path journal = folder.resolve("run.jsonl");
        Object[] solve = {"solve", "--problem", "cutest/HS38", "--budget", 100, "--json", "--journal", journal};
        ProcessBuilder limited = Run.process(folder, solve);
        // A limit on the size of files makes writes fail as a full disk does.
        limited.command().addAll(0, List.of("sh", "-c", "ulimit -f 8; exec \"$@\"", "sh"));
        Run stopped = new Run(limited.start().waitFor(), Files.readString(folder.resolve("out")), "");

        assertThat(stopped.status()).isEqualTo(74);
        assertThat(stopped.json("/message")).contains("cannot write the journal");
        assertThat(stopped.number("/value")).isFinite();
        assertThat(Journal.read(journal).evaluations()).hasSize((int) stopped.number("/evaluations") - 1);
        assertThat(Run.bfo(solve).out())
                .isEqualTo(Run.bfo(Arrays.copyOf(solve, solve.length - 2)).out());
    }

    @Test
    void aFullDiskLosesNoEvaluationOfManyWorkersAndARetryPaysForNothing() throws Exception {
        // Only the journal's long lines pass the limit.
        Object[] solve = {
            "solve",
            "--var",
            "x=0..1",
            "--budget",
            500,
            "--workers",
            8,
            "--journal",
            "run.jsonl",
            "--history",
            "run.csv",
            "--json",
            "--",
            "sh",
            "-c",
            "echo >>calls; echo $0",
            "{x}"
        };
        for (int attempt = 0; attempt < 2; attempt++) {
            ProcessBuilder limited = Run.process(folder, solve);
            limited.command().addAll(0, List.of("sh", "-c", "ulimit -f 16; exec \"$@\"", "sh"));
            long before = attempt == 0 ? 0 : Files.size(folder.resolve("calls"));

            assertThat(limited.start().waitFor()).isEqualTo(74);

            long calls = Files.size(folder.resolve("calls"));
            if (attempt == 0) {
                assertThat(Files.readAllLines(folder.resolve("run.csv"))).hasSize((int) calls + 1);
                assertThat(Journal.read(folder.resolve("run.jsonl")).count()).isLessThan(calls);
            } else {
                assertThat(calls).isEqualTo(before);
            }
        }
    }

    @Test
    void aProgramThatTimedOutIsEndedAndNotRetried() throws Exception {
        Path study = Files.writeString(folder.resolve("study.toml"), """
                [objective]
                command = ['sh', '-c', '[ $0 -le 2 ] && echo -$0 || { sleep 3600 & echo $$ $! >>ids; wait; }', '{x}']
                timeout = 1
                [[variable]]
                name = 'x'
                type = 'integer'
                min = 0
                max = 3
                [run]
                journal = 'run.jsonl'
                """);
        for (int sitting = 0; sitting < 2; sitting++) {
            Run run = Run.bfo("solve", study, "--json");
            assertThat(run.json("/point/x")).isEqualTo("2");
            assertThat(run.json("/first_failure/cause")).isEqualTo("timed out");
        }
        assertThat(Files.readAllLines(folder.resolve("ids"))).hasSize(1);
        Processes.awaitEnd(folder.resolve("ids"));
    }

    @Test
    void onlyAProgramWithoutAJournalGetsTheHint() {
        assertThat(Run.bfo("solve", "--var", "x=0..1", "--budget", 3, "--", "echo", "{x}")
                        .err())
                .containsOnlyOnce("--journal");
        assertThat(Run.bfo("solve", "--problem", "cutest/HS5", "--budget", 3).err())
                .doesNotContain("--journal");
    }

    private Path study(String script, String run) throws IOException {
        return Files.writeString(folder.resolve("study.toml"), """
                [objective]
                command = ['sh', '-c', '%s', '{x}', '{y}']
                [[variable]]
                name = 'x'
                start = -1.2
                [[variable]]
                name = 'y'
                start = 1
                [run]
                %s
                """.formatted(script, run));
    }
}
