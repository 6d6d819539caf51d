package io.github.bfojava.cli.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.cli.Run;
import io.github.bfojava.engine.Journal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever a program prints, and whenever, a recorded value is its point's own answer. Here that is 1000 + n. */
@Timeout(120)
@DisabledOnOs(OS.WINDOWS)
class OwnAnswerTest {
    private static final int POINTS = 6;

    /** A protocol, as the shell's loop over the points of one process. */
    private enum Way {
        ARGUMENTS("n=$1; answer"),
        FILE("read n <\"$1\"; answer"),
        LINES("while read n; do answer; done"),
        NOMAD_POINT("read n <\"$1\"; answer"),
        NOMAD_BLOCK("while read n; do answer; done <\"$1\"");

        final String loop;

        Way(String loop) {
            this.loop = loop;
        }
    }

    /** What the program does at some of its points. */
    private enum Fault {
        BANNER("own"),
        NUMBER_BEFORE("echo 42; sleep 0.02; own"),
        NUMBER_AFTER("own; sleep 0.02; echo 42"),
        NOTHING("exit"),
        EMPTY_LINE("echo; [ $way != LINES ] || exit"),
        IN_PIECES("printf 10; sleep 0.02; printf '%02d\\r\\n' $n"),
        LATE_FROM_A_CHILD(
                "(for i in {1..20}; do printf ' '; sleep 0.001; done; own) & [ $way != NOMAD_BLOCK ] || wait $!");

        final String action;

        Fault(String action) {
            this.action = action;
        }
    }

    private record Case(Way way, Fault fault, boolean filtered, int faultyRest, int workers, int seed) {
        /** A protocol that reads the last or the first line makes that line the answer, whatever it is. */
        boolean redefinesTheAnswer() {
            return switch (way) {
                case ARGUMENTS, FILE -> fault == Fault.NUMBER_AFTER;
                case NOMAD_POINT -> fault == Fault.BANNER || fault == Fault.NUMBER_BEFORE;
                default -> false;
            };
        }

        boolean mayFail(int n) {
            boolean faulty = way == Way.NOMAD_BLOCK && fault != Fault.EMPTY_LINE || n % 2 == faultyRest;
            boolean countsLines = way == Way.LINES || way == Way.NOMAD_BLOCK;
            return switch (fault) {
                case BANNER -> countsLines;
                case NUMBER_BEFORE, NUMBER_AFTER -> countsLines && faulty;
                case NOTHING, EMPTY_LINE -> faulty;
                case IN_PIECES, LATE_FROM_A_CHILD -> false;
            };
        }

        String script() {
            return String.join(
                    "\n",
                    "#!/usr/bin/env bash",
                    "way=" + way,
                    filtered ? "exec > >(while read -r line; do echo \"$line\"; sleep 0.02; done)" : "",
                    fault == Fault.BANNER ? "echo 42; sleep 0.02" : "",
                    "own() { echo $((1000 + n)); }",
                    "answer() { if ((n % 2 == " + faultyRest + ")); then " + fault.action + "; else own; fi; }",
                    way.loop);
        }
    }

    @TempDir
    Path folder;

    static List<Case> cases() {
        Random random = new Random(16_180);
        return Stream.of(Way.values())
                .flatMap(way -> Stream.of(Fault.values())
                        .map(fault -> new Case(
                                way,
                                fault,
                                random.nextBoolean(),
                                random.nextInt(2),
                                1 + random.nextInt(3),
                                random.nextInt(100))))
                .filter(each -> !each.redefinesTheAnswer())
                .toList();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aRecordedValueIsItsPointsOwnAnswer(Case given) throws IOException {
        assumeTrue(InputWait.IS_VISIBLE || given.way() != Way.LINES, "a wait for input does not show here");
        Path script = Files.writeString(folder.resolve("sim"), given.script());
        assertThat(script.toFile().setExecutable(true)).isTrue();
        Path journal = folder.resolve("run.jsonl");
        Run run = Run.bfo(
                "solve",
                study(given.way()),
                "--budget",
                POINTS,
                "--seed",
                given.seed(),
                "--workers",
                given.workers(),
                "--journal",
                journal);

        List<Evaluation> recorded = Journal.read(journal).evaluations();
        assertThat(recorded).as(run.err()).hasSize(POINTS).allSatisfy(evaluation -> {
            int n = (int) evaluation.point().get(0);
            if (evaluation.outcome().isFailure()) {
                assertThat(given.mayFail(n)).as("%s", evaluation).isTrue();
            } else {
                assertThat(evaluation.outcome().value()).isEqualTo(1000 + n);
            }
        });
        assertThat(run.status()).as(run.err()).isLessThan(2);
    }

    private Path study(Way way) throws IOException {
        String nomad = "DIMENSION 1\nBB_EXE sim\nBB_INPUT_TYPE * I\nLOWER_BOUND * 1\nUPPER_BOUND * %d\nTMP_DIR .\n"
                .formatted(POINTS);
        String toml =
                "variable = [{ name = 'n', type = 'integer', min = 1, max = %d }]\n[objective]\n".formatted(POINTS);
        return Files.writeString(
                folder.resolve("study"),
                switch (way) {
                    case ARGUMENTS -> toml + "command = ['./sim', '{n}']";
                    case FILE -> toml + "command = ['./sim']";
                    case LINES -> toml + "command = ['./sim']\nprotocol = 'lines'";
                    case NOMAD_POINT -> nomad;
                    case NOMAD_BLOCK -> nomad + "BB_MAX_BLOCK_SIZE 3\nX0 (1)\nX0 (2)\nX0 (3)";
                });
    }
}
