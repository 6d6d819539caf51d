package io.github.bfojava.cli.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.Trial;
import io.github.bfojava.api.Variable;
import io.github.bfojava.cli.Processes;
import io.github.bfojava.cli.answer.Answer;
import io.github.bfojava.cli.answer.AnswerFormat;
import io.github.bfojava.cli.answer.BareNumbers;
import io.github.bfojava.engine.Optimizer;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
@DisabledOnOs(OS.WINDOWS)
class ProgramTest {
    private static final List<Variable> VARIABLES =
            List.of(Variable.real("x"), Variable.integer("n"), Variable.categorical("c", "a;$(b)"));
    private static final AnswerFormat ONE_VALUE = new BareNumbers(0, 0);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ARGUMENTS | echo "$0" >got; echo 1
            FILE      | cat "$1" >got; echo 1
            LINES     | while read -r line; do echo "$line" >got; echo 1; done
            """)
    void passesValuesExactlyAndThroughNoShell(Protocol protocol, String script) throws Exception {
        try (Program program = program(protocol, Program.FOREVER, script, "{x} {n} {c}")) {
            assertThat(program.evaluate(trial(0.1 + 0.2))).isEqualTo(Outcome.of(1));
        }
        assertThat(folder.resolve("got")).hasContent("0.30000000000000004 3 a;$(b)");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "printf 'step 1\\r\\n\\t1.5D+02\\t\\r\\n\\r\\n'",
                "printf 150",
                "head -c 30000000 /dev/zero; head -c 3000000 /dev/zero >&2; echo; echo 150"
            })
    void readsTheLastLineOfAnyOutput(String script) throws Exception {
        assertThat(program(Protocol.FILE, Program.FOREVER, script, "sh").evaluate(trial(0)))
                .isEqualTo(Outcome.of(150));
    }

    @Test
    void readsResidualsAndConstraints() {
        AnswerFormat format = new BareNumbers(2, 1);
        assertThat(format.read("3 4 -1", 0).outcome())
                .isEqualTo(Outcome.ofResiduals(3, 4).withConstraints(-1));
        assertThat(format.read("25 -1", 0).outcome().detail()).contains("3 values: each residual, then", "got 2");
        assertThat(format.read("NaN", 0)).isEqualTo(new Answer(Outcome.of(Double.NaN), true, true));
    }

    @Test
    void aTimeoutEndsTheChildrenToo() throws Exception {
        Program program = program(Protocol.FILE, Duration.ofSeconds(1), "sleep 3600 & echo $$ $! >ids; wait", "sh");
        assertThat(program.evaluate(trial(0)).status()).isEqualTo(Outcome.Status.TIMED_OUT);
        Processes.awaitEnd(folder.resolve("ids"));
    }

    @Test
    void startsALinesProgramAgainOnlyAfterItDiesOrHangs() throws Exception {
        String script = "echo $$ >>ids; while read x rest; do"
                + " case $x in 1.0) exit 4;; 2.0) exec sleep 3600;; *) echo $x;; esac; done";
        List<String> outcomes = new ArrayList<>();
        try (Program program = program(Protocol.LINES, Duration.ofSeconds(1), script, "sh")) {
            for (double x : new double[] {5, 6, 1, 7, 2, 8}) {
                Outcome outcome = program.evaluate(trial(x));
                outcomes.add(outcome.isFailure() ? outcome.cause() : outcome.toString());
            }
        }
        assertThat(outcomes).containsExactly("5", "6", "exit status 4", "7", "timed out", "8");
        assertThat(Files.readAllLines(folder.resolve("ids"))).hasSize(InputWait.IS_VISIBLE ? 3 : 4);
        Processes.awaitEnd(folder.resolve("ids"));
    }

    @Test
    void anOutputThatStaysOpenGivesNoValue() throws Exception {
        String script = "echo 999; sleep 3600 & echo $! >ids";
        Outcome outcome =
                program(Protocol.FILE, Duration.ofSeconds(1), script, "sh").evaluate(trial(0));
        ProcessHandle.of(Long.parseLong(Files.readString(folder.resolve("ids")).strip()))
                .ifPresent(ProcessHandle::destroy);
        assertThat(outcome.cause()).isEqualTo("the output stays open");
    }

    /** The sleeping child hides that the program waits for input, as is the rule on other systems than Linux. */
    @Test
    void aProgramThatCannotBeWatchedIsTestedOnceAndAuditedAtItsEnd() throws Exception {
        String script = "echo $$ >>ids; sleep 3600 >/dev/null & while read x rest; do echo $x; last=$x; done;"
                + " kill $!; [ $last = 1.0 ] || echo 42";
        Program program = program(Protocol.LINES, Program.FOREVER, script, "sh");
        for (int x = 1; x <= 4; x++) {
            assertThat(program.evaluate(trial(x))).isEqualTo(Outcome.of(x));
        }
        assertThat(Files.readAllLines(folder.resolve("ids"))).hasSize(2);
        assertThatThrownBy(program::close).hasMessageContaining("more lines than it got points");
    }

    @Test
    void aBannerIsNoAnswerEvenIfTheProgramCannotBeWatched() throws Exception {
        String script = "sleep 3600 >/dev/null & echo 42; read x rest; read end; echo $x; kill $!";
        try (Program program = program(Protocol.LINES, Program.FOREVER, script, "sh")) {
            assertThat(program.evaluate(trial(1)).cause()).isEqualTo("more than one line for a point");
        }
    }

    @Test
    void concurrentEvaluationsHaveFilesOfTheirOwn() throws IOException {
        Program program =
                program(Protocol.FILE, Program.FOREVER, "echo $1 >>files; sleep 0.02; cut -d' ' -f1 $1", "sh");
        Optimizer.builder()
                .workers(4)
                .budget(12)
                .listener(progress -> assertThat(progress.latest().outcome().value())
                        .isEqualTo(progress.latest().point().get(0)))
                .build()
                .solve(Problem.builder().addAll(VARIABLES).build(Sense.MINIMIZE, program));
        assertThat(Files.readAllLines(folder.resolve("files")))
                .hasSize(12)
                .doesNotHaveDuplicates()
                .noneMatch(file -> new File(file).exists());
    }

    @Test
    void aSerializedCopyWorks() throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(program(Protocol.LINES, Program.FOREVER, "while read x rest; do echo $x; done", "sh"));
        }
        try (Program copy =
                (Program) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject()) {
            assertThat(copy.evaluate(trial(2))).isEqualTo(Outcome.of(2));
        }
    }

    private Program program(Protocol protocol, Duration timeout, String script, String argument) {
        CommandTemplate command = new CommandTemplate(List.of("sh", "-c", script, argument), folder.toFile());
        return new Program(command, protocol, ONE_VALUE, timeout);
    }

    private static Trial trial(double x) {
        return Trial.of(1, Point.of(VARIABLES, x, 3, 0));
    }
}
