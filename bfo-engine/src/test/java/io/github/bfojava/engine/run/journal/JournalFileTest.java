package io.github.bfojava.engine.run.journal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.Variable;
import io.github.bfojava.engine.AskTell;
import io.github.bfojava.engine.Journal;
import io.github.bfojava.engine.Optimizer;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.AsynchronousFileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JournalFileTest {
    private Path journal;

    @BeforeEach
    void chooseFile(@TempDir Path folder) {
        journal = folder.resolve("run.jsonl");
    }

    @Test
    void versionOneIsReadAndContinued() throws IOException {
        try (InputStream sample = getClass().getResourceAsStream("version-1.jsonl")) {
            Files.copy(sample, journal);
        }
        Journal read = Journal.read(journal);
        assertThat(read.evaluations().stream().map(Evaluation::outcome))
                .containsExactly(
                        Outcome.of(7.5).withConstraints(-1),
                        Outcome.ofResiduals(3, 4).withConstraints(Double.POSITIVE_INFINITY),
                        Outcome.failed("exit status 1", "output: \"too thin\"\nline 2"),
                        Outcome.timedOut("no answer within 1 s"),
                        Outcome.cutOff(9),
                        Outcome.ofTerms(1, 2).withConstraints(0));
        assertThat(read.evaluations().get(1).point().real("width")).isEqualTo(0.1 + 0.2);
        assertThat(read.variables())
                .containsExactly(
                        Variable.real("width", 0.1, 4).withScale(0.5).withLogScale(),
                        Variable.integer("layers", 1, 8).withStep(1),
                        Variable.categorical("wood", "oak", "épicéa").withStart("épicéa"));

        Problem beam = Problem.builder()
                .name("beam")
                .addAll(read.variables())
                .constraints(1)
                .build(Sense.MINIMIZE, _ -> Outcome.of(100).withConstraints(0));
        Result result = solve(8, beam);
        assertThat(result.point()).hasToString("width=0.75, layers=3, wood=épicéa");
        assertThat(Journal.read(journal).evaluations()).hasSize(9);
    }

    @Test
    void aFileThatIsCutAnywhereLosesOnlyItsTornLine() throws IOException {
        Result expected = solve(4, new Log().mixed());
        byte[] whole = Files.readAllBytes(journal);
        for (int length = 0; length < whole.length; length += length < 30 || whole.length - length < 30 ? 1 : 13) {
            Files.write(journal, Arrays.copyOf(whole, length));
            long kept = new String(whole, 0, length + 1, UTF_8).split("\n", -1).length - 2;
            Log log = new Log();
            assertThat(solve(4, log.mixed())).hasToString(expected.toString());
            assertThat(log.calls).hasSize((int) (4 - Math.max(0, kept)));
            assertThat(Journal.read(journal).evaluations()).hasSize(4);
        }
    }

    @Test
    void aChangeOfAnyByteBeforeTheLastLineIsRefusedOrHarmless() throws IOException {
        solve(3, new Log().mixed());
        List<Evaluation> expected = Journal.read(journal).evaluations();
        byte[] whole = Files.readAllBytes(journal);
        int lastLine = new String(whole, UTF_8).lastIndexOf("\n{");
        int refused = 0;
        for (int i = 0; i < lastLine; i++) {
            byte[] damaged = whole.clone();
            damaged[i] ^= 1;
            Files.write(journal, damaged);
            try {
                assertThat(Journal.read(journal).evaluations()).isEqualTo(expected);
            } catch (BadInputException _) {
                refused++;
            }
        }
        // Only a change to the key "crc" itself goes unnoticed.
        assertThat(refused).isEqualTo(lastLine - 3 * "crc".length());
    }

    @Test
    void damageIsRefusedWithItsLine() throws IOException {
        solve(5, new Log().mixed());
        List<String> lines = Files.readAllLines(journal);
        lines.set(2, lines.get(2).substring(0, 40));
        Files.write(journal, lines);
        assertRefused(new Log(1).mixed(), "run.jsonl, line 3: the journal is damaged");
    }

    @Test
    void anEditorsLineEndsAndCorrectionsAreAccepted() throws IOException {
        solve(5, new Log().mixed());
        List<String> lines = Files.readAllLines(journal);
        lines.set(1, lines.get(1).replaceFirst("\"value\":.*", "\"value\":-1}"));
        Files.writeString(journal, "\uFEFF" + String.join("\r\n", lines) + "\r\n\r\n");
        assertThat(solve(9, new Log().mixed()).value()).isEqualTo(-1);
        assertThat(Journal.read(journal).evaluations()).hasSize(9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"notes", "x,y\n1,2\n", "{\"type\":\"other\"}\n", "[1]", "{\n}"})
    void anotherKindOfFileIsNotOverwritten(String text) throws IOException {
        Files.writeString(journal, text);
        assertRefused(new Log(1).mixed(), "this is not a journal");
    }

    @Test
    void aLaterVersionIsRefused() throws IOException {
        Files.writeString(journal, "{\"type\":\"bfo-journal\",\"version\":4}\n");
        assertRefused(new Log(1).mixed(), "has version 4");
    }

    @Test
    void anotherProblemIsRefusedByWhatDiffers() throws IOException {
        Problem problem = new Log().mixed();
        solve(5, problem);
        assertRefused(problem.toBuilder().name("other").minimize(_ -> 0), "it is for 'mixed', not 'other'");
        assertRefused(problem.toBuilder().maximize(_ -> 0), "its sense is minimize, not maximize");
        assertRefused(problem.toBuilder().constraints(2).minimize(_ -> 0), "constraints is 0, not 2");
        assertRefused(
                new Log().mixed(Variable.real("z"), Variable.categorical("c", "a")),
                "variable 1 is the real 'x', not the real 'z'");
    }

    @Test
    void aJournalInUseCanBeReadButNotRun() throws IOException {
        Problem problem = new Log().mixed();
        try (AskTell run = Optimizer.builder().journal(journal).build().askTell(problem)) {
            run.tell(run.ask().orElseThrow().number(), 1);
            assertRefused(problem, "another run is using this journal");
            assertThat(Journal.read(journal).evaluations()).hasSize(1);
            run.tell(run.ask().orElseThrow().number(), 2);
        }
        assertThat(solve(3, problem).evaluations()).isEqualTo(3);
    }

    @Test
    void aMissingFolderIsRefused() {
        journal = journal.resolveSibling("none").resolve("run.jsonl");
        assertThatThrownBy(() -> solve(5, new Log(1).mixed())).hasMessageContaining("no such file or folder");
    }

    @Property(tries = 60, seed = "5")
    void anyNameAndNumberComesBack(@ForAll String text, @ForAll long bits) throws IOException {
        double number = Double.longBitsToDouble(bits);
        double value = Double.isFinite(number) ? number : 0;
        Problem problem = Problem.builder()
                .name(text)
                .add(Variable.fixed("x" + text, value))
                .add(Variable.categorical("crc", "c" + text))
                .build(
                        Sense.MAXIMIZE,
                        _ -> bits % 2 == 0
                                ? Outcome.of(value)
                                : Outcome.failed(text, text, new double[] {Double.NaN, value}));
        journal = Files.createTempFile("bfo-", ".jsonl");
        try {
            solve(1, problem);
            Journal read = Journal.read(journal);
            assertThat(read.variables()).isEqualTo(problem.variables());
            assertThat(read.evaluations())
                    .containsExactly(Evaluation.of(1, problem.start(), problem.evaluate(problem.start())));
        } finally {
            Files.delete(journal);
        }
    }

    private void assertRefused(Problem problem, String message) throws IOException {
        byte[] before = Files.readAllBytes(journal);
        assertThatThrownBy(() -> solve(50, problem))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
        assertThat(journal).hasBinaryContent(before);
    }

    private Result solve(int budget, Problem problem) {
        return Optimizer.builder().budget(budget).journal(journal).build().solve(problem);
    }

    @Test
    void aFileSystemWithoutLocksRefusesNoJournal() throws IOException {
        AsynchronousFileChannel failing = AsynchronousFileChannel.open(Files.createFile(journal), WRITE);
        failing.close();
        assertThat(JournalFile.claim(journal, failing)).isTrue();
    }

    @Test
    void linesOfAnotherWriterAreNeverOverwritten() throws IOException {
        try (AskTell run = Optimizer.builder().journal(journal).build().askTell(new Log().mixed())) {
            run.ask();
            Files.writeString(journal, "{\"type\":\"evaluation\"", APPEND);
            String before = Files.readString(journal);
            assertThatThrownBy(() -> run.tell(1, Outcome.failed("lost"))).hasMessageContaining("another process");
            assertThat(journal).hasContent(before);
        }
    }

    @Test
    void aLineIsSavedWhileTheThreadIsInterrupted() {
        try (AskTell run = Optimizer.builder().journal(journal).build().askTell(new Log().mixed())) {
            run.ask();
            Thread.currentThread().interrupt();
            run.tell(1, Outcome.failed("late"));
            assertThat(Thread.interrupted()).isTrue();
            assertThat(run.ask()).isPresent();
        }
        assertThat(Journal.read(journal).failures()).isOne();
    }

    @Test
    void whatAnObjectiveThrowsIsTheCauseOfAMissingPoint() {
        RuntimeException thrown = new ArithmeticException("singular");
        Problem broken = Problem.builder().add(Variable.real("x")).minimize(_ -> {
            throw thrown;
        });
        assertThatThrownBy(solve(3, broken)::point).cause().isSameAs(thrown);
    }
}
