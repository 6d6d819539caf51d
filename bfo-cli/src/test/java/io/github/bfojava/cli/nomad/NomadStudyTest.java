package io.github.bfojava.cli.nomad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import io.github.bfojava.cli.Run;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NomadStudyTest {
    /** For each input line: a label, the constraint 1 - x0, and the distance to (0, 2). It logs each block's size. */
    private static final String BLACK_BOX = """
            #!/bin/sh
            wc -l < "$1" >> "$0.calls"
            awk '{ printf "extra\\t%.17g %.17g\\r\\n", 1 - $1, $1 * $1 + ($2 - 2) ^ 2 } END { print "done" }' "$1"
            """;

    private static final String BASE = "DIMENSION 2\nBB_EXE bb.sh\nBB_OUTPUT_TYPE NOTHING PB OBJ\nTMP_DIR .\n";

    private Path folder;

    @BeforeEach
    void writeBlackBox(@TempDir Path temporary) throws IOException {
        folder = Files.createDirectory(temporary.resolve("with space"));
        script("bb.sh", BLACK_BOX);
    }

    private void script(String name, String text) throws IOException {
        assertThat(Files.writeString(folder.resolve(name), text).toFile().setExecutable(true))
                .isTrue();
    }

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("param.txt"), text.replace(";", "\n"), StandardCharsets.ISO_8859_1);
    }

    private Run solve(String text, Object... options) throws IOException {
        return Run.bfo(Stream.concat(Stream.of("solve", file(text), "--json"), Stream.of(options))
                .toArray());
    }

    private static NomadStudy read(Path file) {
        return new NomadStudy(file, Duration.ofHours(1), false, Optional.of(_ -> Outcome.of(0)));
    }

    private List<String> lines(String name) throws IOException {
        return Files.readAllLines(folder.resolve(name));
    }

    @Test
    void aStudyRunsAsItIsAndWritesNomadsFiles() throws IOException {
        Run run = solve(BASE + """
                x0 (-3 5)  # non réalisable
                Granularity * 0.5
                LOWER_BOUND * -4.2
                MAX_BB_EVAL 60
                SEED 3
                DISPLAY_DEGREE 2
                NM_SEARCH no
                HISTORY_FILE all.txt
                SOLUTION_FILE sol.txt
                STATS_FILE stats BBE ( %.2fSOL ) OBJ MESH_SIZE
                """.replace("\n", "\r\n"));
        assertThat(run.status()).isZero();
        assertThat(run.err()).containsOnlyOnce("Ignored").contains("DISPLAY_DEGREE, NM_SEARCH.");
        assertThat(lines("sol.3.txt")).containsExactly("1 2 extra 0 1");
        assertThat(lines("all.3.txt")).hasSize((int) run.number("/evaluations")).startsWith("-3 5 extra 4 18");
        assertThat(lines("stats.3"))
                .startsWith("1 ( -3.00 5.00 ) 18 -")
                .last()
                .asString()
                .endsWith("( 1.00 2.00 ) 1 -");
        assertThat(folder).isDirectoryNotContaining("glob:**bfo-points*");
    }

    @Test
    void anEqualityMayStandBeforeAnInequality() throws IOException {
        script("eq.sh", "#!/bin/sh\nawk '{ print $1 - 2, $1, -1 }' \"$1\"\n");
        Run run = solve(
                "DIMENSION 1;BB_EXE eq.sh;BB_OUTPUT_TYPE EQPB OBJ PB;X0 (1);MAX_BB_EVAL 1;STATS_FILE s0 BBO CONS_H");
        assertThat(run.out()).contains("\"constraints\":[-1.0,-1.0]", "\"feasible\":false");
        assertThat(lines("s0").get(0)).startsWith("-1 1 -1 0.999998");
    }

    @Test
    void blocksGoToOneCall() throws IOException {
        Run run = solve(
                BASE + "X0 * 5;BB_MAX_BLOCK_SIZE 2;NB_THREADS_PARALLEL_EVAL 2;MAX_BB_EVAL 30", "--solver", "mads");
        List<Integer> sizes = lines("bb.sh.calls").stream()
                .map(line -> Integer.valueOf(line.strip()))
                .toList();
        assertThat(sizes).contains(2).allMatch(size -> size <= 2);
        assertThat(sizes.stream().mapToInt(size -> size).sum()).isEqualTo(30);
        assertThat(run.number("/failures")).isZero();
        assertThat(run.number("/value"))
                .isEqualTo(Math.pow(run.number("/point/x0"), 2) + Math.pow(run.number("/point/x1") - 2, 2));
    }

    @Test
    void anEmptyLineFailsItsOwnPointOfABlock() throws IOException {
        script("gap.sh", "#!/bin/sh\nawk '{ print ($1 > 1 ? \"\" : $1) }' \"$1\"\n");
        Run run =
                solve("DIMENSION 1;BB_EXE gap.sh;BB_MAX_BLOCK_SIZE 3;X0 (5);X0 (-1);X0 (0.5);MAX_BB_EVAL 3;TMP_DIR .");
        assertThat(Stream.of("/value", "/point/x0", "/failures").map(run::number))
                .containsExactly(-1.0, -1.0, 1.0);
    }

    @Test
    void aWholeValueHasNoDecimalPoint() throws IOException {
        script("whole.sh", "#!/bin/sh\nread a b <\"$1\"\necho $((a - b))\n");
        Run run = solve("DIMENSION 2;BB_EXE whole.sh;GRANULARITY * 1;X0 (50000000 -2);MAX_BB_EVAL 1;TMP_DIR .");
        assertThat(run.number("/value")).isEqualTo(50_000_002);
    }

    @ParameterizedTest
    @CsvSource({"sol.txt, sol.12.txt", "sol12.txt, sol12.txt", "sol.12, sol.12.12", "sol_12, sol_12"})
    void theSeedIsAddedToANameThatDoesNotEndInIt(String given, String written) throws IOException {
        solve(BASE + "X0 (3 2);MAX_BB_EVAL 1;SEED 12;STATS_FILE " + given + " BBE (SOL) [BBO]");
        assertThat(lines(written)).containsExactly("1 ( 3 2 ) [ extra -2 9 ]");
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "2, 9"})
    void anIterationIsAPoll(int iterations, int calls) throws IOException {
        Run run = solve(BASE + "X0 * 5;MAX_BB_EVAL 400;MAX_ITERATIONS " + iterations);
        assertThat(lines("bb.sh.calls")).hasSize(calls);
        assertThat(run.err()).contains("MAX_ITERATIONS is taken as a budget of " + calls);
    }

    /** The first frame is 1, so a mesh of 0.01 goes with a frame of 0.1. */
    @ParameterizedTest
    @CsvSource({"MIN_FRAME_SIZE * 0.1", "MIN_FRAME_SIZE ( 0.1 3 )", "MIN_FRAME_SIZE r0.01", "MIN_MESH_SIZE 0.01"})
    void aLeastSizeEndsTheRunBeforeItsBudget(String rule) throws IOException {
        Run run = solve(BASE + "LOWER_BOUND * -5;UPPER_BOUND * 5;X0 * 4;MAX_BB_EVAL 200;" + rule);
        assertThat(run.err()).contains("--tolerance 0.1 ");
        assertThat(run.number("/evaluations")).isLessThan(100);
        assertThat(run.number("/point/x0")).isBetween(1.0, 1.3);
    }

    @Test
    void nomad3sSteeringIsIgnoredByName() throws IOException {
        assertThat(read(file(BASE + "MODEL_SEARCH no;OPPORTUNISTIC_LH yes")).warnings())
                .containsExactly("Ignored, since they only steer NOMAD 3: MODEL_SEARCH, OPPORTUNISTIC_LH.");
    }

    @Test
    void uncountedCallsAreFree() throws IOException {
        script("count.sh", "#!/bin/sh\necho >> \"$0.calls\"\necho $(($(wc -l < \"$0.calls\") % 2)) $(cat \"$1\")\n");
        Run run = solve("DIMENSION 1;BB_EXE '$sh count.sh';BB_OUTPUT_TYPE CNT_EVAL OBJ;MAX_BB_EVAL 5;TMP_DIR .");
        assertThat(run.number("/evaluations")).isEqualTo(9);
        assertThat(run.json("/message")).contains("5 counted");
    }

    @Test
    void answersMayComeInAFileAndNoDigitIsLost() throws IOException {
        script("file.sh", "#!/bin/sh\necho banner\ncut -d' ' -f1 \"$1\" > \"$1.output\"\n");
        Run run = solve(
                "DIMENSION 2;BB_EXE file.sh;BB_REDIRECTION no;X0 ( 1.2345678901234567e-20 1 );MAX_EVAL 1;TMP_DIR .");
        assertThat(run.number("/value")).isEqualTo(1.2345678901234567e-20);
    }

    @Test
    void aSurrogateIsCountedApartOrReplacesTheBlackBox() throws IOException {
        script("cheap.sh", BLACK_BOX);
        String study = BASE + "SURROGATE_EXE cheap.sh;X0 * 5;MAX_BB_EVAL 4;";
        Run run = solve(study + "EVAL_QUEUE_SORT SURROGATE", "--solver", "bfo");
        assertThat(lines("cheap.sh.calls")).hasSize((int) run.number("/surrogate_calls"));
        assertThat(solve(study + "EVAL_SURROGATE_OPTIMIZATION yes;MAX_SURROGATE_EVAL_OPTIMIZATION 6")
                        .number("/evaluations"))
                .isEqualTo(6);
        assertThat(lines("bb.sh.calls")).hasSize(4);
    }

    @Test
    void withoutAFeasiblePointTheStatusIsOneAndNoSolutionIsWritten() throws IOException {
        Run run = solve(BASE + "UPPER_BOUND 0 0.5;MAX_BB_EVAL 10;SOLUTION_FILE sol.txt;ADD_SEED_TO_FILE_NAMES no");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.json("/feasible")).isEqualTo("false");
        assertThat(folder.resolve("sol.txt")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            BB_INPUT_TYPE (I b);LOWER_BOUND * -2.5           | [x0:int=-2..inf, x1:int=0..1] | [x0=0, x1=0]
            BB_INPUT_TYPE *I;X0 * 3 | [x0:int=-inf..inf, x1:int=-inf..inf] | [x0=3, x1=3]
            LOWER_BOUND ( - 1 );UPPER_BOUND 0-1 9;X0 1 4     | [x0=-inf..9, x1=1..9]         | [x0=0.0, x1=4.0]
            LOWER_BOUND * 0.1;UPPER_BOUND * 1;GRANULARITY 0 0.3;X0 * 0.6 | [x0=0.3..0.9, x1=0.1..1] | [x0=0.6, x1=0.6]
            X0 ( 1 2 );FIXED_VARIABLE 1                      | [x0=-inf..inf, x1=2..2]       | [x0=1.0, x1=2.0]
            FIXED_VARIABLE ( 7 - );X0 1 * 7;X0 0 1 5 | [x0=7..7, x1=-inf..inf] | [x0=7.0, x1=5.0, x0=7.0, x1=7.0]
            X0 starts.txt;X0 (5 6) | [x0=-inf..inf, x1=-inf..inf] | [x0=1.0, x1=2.0, x0=3.0, x1=4.0, x0=5.0, x1=6.0]
            """)
    void everyArrayFormIsRead(String lines, String variables, String starts) throws IOException {
        Files.writeString(folder.resolve("starts.txt"), "1 2\r\n3\t4");
        Problem problem = read(file(BASE + lines)).problem();
        assertThat(problem.variables()).hasToString(variables);
        assertThat(problem.starts()).hasToString(starts);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            MAX_BB_EVALS 5                   | line 5, MAX_BB_EVALS: Unknown keyword. The nearest is MAX_BB_EVAL.
            MAX_BB_EVAL                      | line 5, MAX_BB_EVAL: The value is missing
            MAX_BB_EVAL 2#x                  | '2#x' is not a number
            DIMENSION 3                      | line 5, DIMENSION: The keyword is given twice
            X0 ( 1 2 3 )                     | Expected 2 values between the parentheses, not 3
            LOWER_BOUND 2 0                  | within 0-1, not '2'
            LOWER_BOUND * 2;UPPER_BOUND * 1  | min 2 is above max 1
            LOWER_BOUND * 2;X0 * 1           | line 6, X0: Variable 'x0': start 1 lies outside
            GRANULARITY * 2;X0 * 1           | no multiple of its GRANULARITY 2
            X0 * 1;FIXED_VARIABLE 0 2        | start 1 lies outside 2..2
            FIXED_VARIABLE 0                 | X0 must give the value of x0
            BB_INPUT_TYPE * C                | The types are R, I and B
            DISCO_MADS_OPTIMIZATION yes      | discontinuities, which bfo does not offer
            SGTE_EXE cheap.sh                | NOMAD 3's keyword. Write NOMAD 4's, SURROGATE_EXE
            BB_INPUT_INCLUDE_SEED yes        | NOMAD 3's keyword, which neither
            MIN_FRAME_SIZE r0.1              | line 5, MIN_FRAME_SIZE: Expected a size
            SURROGATE_EXE missing.exe        | there is no file
            SURROGATE_EXE "$cat $>log"       | needs a shell
            HISTORY_FILE nowhere/history.txt | Cannot write
            """)
    void mistakesAreRefusedByLineBeforeAnyCall(String lines, String message) throws IOException {
        solve(BASE + lines).assertRefused(message);
        assertThat(folder.resolve("bb.sh.calls")).doesNotExist();
    }

    @Test
    void nomadsOwnSamplesAreReadOrRefusedByName() throws IOException {
        Path samples = Path.of(System.getProperty("bfo.root"), "../shared/nomad-params");
        assumeTrue(Files.isDirectory(samples), "NOMAD's samples are not here");
        Map<String, String> refused = Map.of(
                "SuggestAndObserve/param0.txt", "DIMENSION is missing",
                "FixedVariable/param2.txt", "CACHE_FILE",
                "FixedVariable/param3.txt", "CACHE_FILE");
        try (Stream<Path> files = Files.walk(samples).filter(Files::isRegularFile)) {
            assertThat(files).isNotEmpty().allSatisfy(sample -> {
                assertThat(NomadStudy.recognizes(sample)).isTrue();
                Path copy = Files.write(folder.resolve("sample.txt"), Files.readAllBytes(sample));
                String reason = refused.get(samples.relativize(sample).toString());
                if (reason == null) {
                    assertThat(read(copy).problem().variables().size()).isIn(2, 5, 10, 50);
                } else {
                    assertThatThrownBy(() -> read(copy)).hasMessageContaining(reason);
                }
            });
        }
    }
}
