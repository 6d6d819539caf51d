package io.github.bfojava.cli.study;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import io.github.bfojava.cli.Run;
import io.github.bfojava.cli.StudyFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisabledOnOs(OS.WINDOWS)
class StatementTest {
    private static final String N = StudyFolder.integer("n", 1, 9);
    private static final String BEAM =
            "echo \"mass = $((10 * $1)) kg\"; echo \"{\\\"stress\\\": $((900 / $1))}\"; echo \"bent by $1 mm\"";

    @TempDir
    Path path;

    private StudyFolder folder;

    @BeforeEach
    void open() {
        folder = new StudyFolder(path);
    }

    @Test
    void anotherObjectiveOrLimitReusesEveryEvaluation() throws IOException {
        Path study = folder.write(
                BEAM,
                "'{n}'",
                "minimize = 'mass'\nsubject-to = ['stress <= 200']\n[outputs]\nBend = 'by (\\S+)'\n" + N
                        + "[run]\njournal = 'run.jsonl'\nbudget = 40\nhistory = 'all.csv'");
        Run first = Run.bfo("solve", study, "--json");
        assertThat(first.number("/point/n")).isEqualTo(5);
        assertThat(first.number("/outputs/Bend")).isEqualTo(5);
        assertThat(first.number("/outputs/seconds")).isPositive();
        assertThat(Files.readAllLines(path.resolve("all.csv")).get(0)).contains("mass", "stress", "Bend", "seconds");
        assertThat(Run.bfo("solve", study, "--json", "--subject-to", "stress <= 120")
                        .number("/value"))
                .isEqualTo(80);
        assertThat(Run.bfo("solve", study, "--json", "--max", "stress + Bend").number("/value"))
                .isEqualTo(185);
        assertThat(Run.bfo("solve", study, "--json", "--subject-to", "stress = 295 +- 6")
                        .number("/value"))
                .isEqualTo(30);
        assertThat(folder.runs()).doesNotHaveDuplicates();
    }

    @Test
    void aMisspeltOutputEndsTheRunAndItsEvaluationIsNotLost() throws IOException {
        Path study = folder.write(BEAM, "'{n}'", N + "[run]\njournal = 'run.jsonl'");
        Run.bfo("solve", study, "--min", "stres").assertRefused("'stres'", "nearest name is 'stress'", "bent by 1 mm");
        assertThat(folder.runs()).hasSize(1);
        assertThat(Run.bfo("solve", study, "--min", "stress", "--budget", 1, "--json")
                        .number("/value"))
                .isEqualTo(900);
        assertThat(folder.runs()).hasSize(1);
    }

    @Test
    void aBareNumberMayHaveALimitOnANamedOutput() throws IOException {
        Path study = folder.write(BEAM + "; echo $1", "'{n}'", "subject-to = 'stress <= 200'\n" + N);
        assertThat(Run.bfo("solve", study, "--json").number("/value")).isEqualTo(5);
    }

    @Test
    void aProgramThatStaysRunningAndASurrogateGiveNamedOutputsToo() throws IOException {
        Path study = folder.write(
                "while read n; do echo \"f=$(( (n - 6) * (n - 6) )) g=$n\"; done",
                "",
                "protocol = 'lines'\nminimize = 'f'\nsubject-to = ['g <= 4']\n" + N
                        + "[surrogate]\ncommand = ['echo', 'f=0', 'g={n}']");
        Run run = Run.bfo("solve", study, "--json", "--solver", "mads");
        assertThat(run.number("/value")).isEqualTo(4);
        assertThat(run.number("/surrogate_calls")).isPositive();
    }

    @Test
    void outputsCanBeTold() throws IOException {
        Path study =
                folder.file("lab.toml", "[objective]\nmaximize = 'yield - n'\n" + N + "[run]\njournal = 'run.jsonl'");
        assertThat(Run.bfo("ask", study).out()).startsWith("1 n=1");
        Run.bfo("tell", study, 1, "yeild=7").assertRefused("yield");
        Run told = Run.bfo("tell", study, 1, "yield=7", "purity=0.9");
        assertThat(told.out() + told.err()).contains("Best so far: 6");
    }

    @Test
    void equalitiesFollowInequalitiesAmongBareNumbers() {
        Run run = Run.bfo(
                "solve",
                "--var",
                "n:int=1..9",
                "--constraints",
                1,
                "--equalities",
                1,
                "--equality-tolerance",
                2,
                "--budget",
                30,
                "--json",
                "--",
                "sh",
                "-c",
                "echo $1 -5 $(($1 - 6))",
                "-",
                "{n}");
        assertThat(run.number("/value")).isEqualTo(4);
    }

    @Test
    void anInactiveVariableIsLeftOutOfArgumentsAndHasItsStartInAFile() {
        for (String protocol : List.of("arguments", "file")) {
            Run run = Run.bfo(
                    "check",
                    "--var",
                    "model=line,tree",
                    "--var",
                    "depth:values=8,2,4,start=8",
                    "--when",
                    "depth: model == 'tree'",
                    "--protocol",
                    protocol,
                    "--",
                    "sh",
                    "-c",
                    "echo $#",
                    "{model}",
                    "--depth={depth}",
                    "last");
            assertThat(run.out())
                    .contains(
                            protocol.equals("file")
                                    ? "which holds: line 8"
                                    : "line last\nObjective: minimize, which is 1");
        }
    }

    @Test
    void aFlagThatWouldLoseItsValueGetsAWarning() {
        Run run =
                Run.bfo("check", "--var", "m=1,2", "--var", "d=0..1", "--when", "d: m == 2", "--", "true", "-d", "{d}");
        assertThat(run.err()).contains("but -d stays");
    }

    @Test
    void tuningHasOutputsTemplatesAndRules() throws IOException {
        folder.file("in.tmpl", "{{n}} {{instance}}\n");
        Path study = folder.write(
                "read n size <in; echo \"cost: $((size - n))\"; echo \"error: $n\"",
                "",
                "templates = { in = 'in.tmpl' }\nminimize = 'cost'\nsubject-to = ['error <= 6']\nkeep = 'all'\n" + N
                        + "[tuning]\ninstances = ['20', '30']\n[run]\njournal = 'run.jsonl'");
        assertThat(Run.bfo("check", study).out()).contains("  1 20", "minimize cost, which is 19");
        Path misspelt = folder.file(
                "other.toml",
                Files.readString(study).replace("'cost'", "'cots'").replace("run.jsonl", "other.jsonl"));
        Run.bfo("tune", misspelt).assertRefused("nearest name is 'cost'");
        int checked = folder.runs().size();
        assertThat(Run.bfo("tune", study).out()).containsPattern("n +1 +6|n += 6|n=6");
        assertThat(path.resolve("run.jsonl.folders").toFile().list())
                .hasSize(folder.runs().size() - checked);
    }

    @Test
    void levelsHaveTheirOwnExpressionsOfOneProgram() throws IOException {
        folder.file("in.tmpl", "{{x}} {{y}}\n");
        String levels = StudyFolder.integer("y", 0, 4) + "level = 2\n" + StudyFolder.integer("x", 0, 4) + "level = 1\n"
                + "[run]\njournal = 'run.jsonl'\n[[level]]\n[[level]]\n";
        String script = "read x y <in; echo gap = $(( (x - y) * (x - y) )); echo sum = $((x + y))";
        String keys = "templates = { in = 'in.tmpl' }\nminimize = 'gap'\n" + levels;
        Run worst = Run.bfo("solve", folder.write(script, "", keys + "sense = 'maximize'"), "--json", "--keep", "best");
        assertThat(List.of(worst.json("/point/x"), worst.json("/outputs/gap")))
                .map(Double::valueOf)
                .containsExactly(2.0, 4.0);
        assertThat(Path.of(worst.json("/folder"), "in")).hasContent("2 " + worst.json("/point/y"));
        // The worst y is now 4, where x = 2 and x = 3 give 28 and 29, and x = 0 gives 32.
        Run changed = Run.bfo("solve", path.resolve("study.toml"), "--json", "--min", "gap + 4 * sum");
        assertThat(changed.number("/value")).isEqualTo(28);
        assertThat(folder.runs().size()).isLessThanOrEqualTo(25).isEqualTo((int) changed.number("/evaluations"));
        Run.bfo("solve", path.resolve("study.toml"), "--min", "gpa").assertRefused("nearest name is 'gap'");
        // The follower takes y = min(4, 5 - x), and the gap is 1 at x = 2 and x = 3.
        Path game = folder.write(script, "", keys + "maximize = 'y'\nsubject-to = ['sum <= 5']");
        assertThat(Run.bfo("solve", game, "--json", "--min", "gap + x").number("/value"))
                .isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            --min;a;--max;a             | The objective 'a' is given twice
            --min;a;--objectives;2      | The expressions to minimize or maximize are 1
            --objectives;7              | 6 objectives at most
            --objectives;2;--residuals;3 | Residuals make up one objective
            --min;a;--maximize          | contradicts
            --min;a;--constraints;1     | --constraints: This counts bare numbers
            --min;a +                   | --min: Expected a number or a name
            --subject-to;a <= 1 +- 2    | Only an equality
            --subject-to;1 <= 2         | names no variable
            --pattern;a=(.)             | Nothing uses this output
            --min;a;--pattern;a=.       | needs one group
            --min;a;--pattern;a=(       | no regular expression
            --when;m: n > 1             | The nearest is 'n'
            --when;n: stress > 1        | There is no variable 'stress'
            --when;n: n > 1             | cycle
            --protocol;lines;--keep;all | stays running
            """)
    void aMistakeIsRefusedBeforeAnyEvaluation(String options, String message) throws IOException {
        Path study = folder.write(BEAM, "'{n}'", N);
        Run.bfo(Stream.concat(Stream.of("solve", study), Splitter.on(';').splitToStream(options))
                        .toArray())
                .assertRefused(message);
        assertThat(folder.runs()).isEmpty();
    }
}
