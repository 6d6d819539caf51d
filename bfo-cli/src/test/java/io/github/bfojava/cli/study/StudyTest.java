package io.github.bfojava.cli.study;

import static io.github.bfojava.cli.Run.bfo;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.bfojava.api.Variable;
import io.github.bfojava.cli.Run;
import io.github.bfojava.cli.keys.TomlFile;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
class StudyTest {
    private static final String STUDY = """
            [objective]
            command = ["echo", "{größe}"]
            sense = "maximize"
            noisy = false

            [[variable]]
            name = "größe"
            type = "integer"
            min = 1
            max = 3

            [run]
            budget = 20
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsAStudyAsWindowsSavesIt(String encoding) throws IOException {
        String text = "\uFEFF"
                + STUDY.replace("\n", "\r\n")
                        .replace("[[variable]]", "[[Variable]]")
                        .replace("sense = \"maximize\"", "SENSE = \"Maximize\"")
                        .replace("false", "False");
        Path file = Files.writeString(folder.resolve("study.toml"), text, Charset.forName(encoding));
        assertThat(bfo("solve", file, "--json").json("/point/größe")).isEqualTo("3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            budget = 20    | bugdet = 20       | line 13, 'bugdet': Unknown key. The nearest is 'budget'
            [run]          | [runs]            | line 12, 'runs': Unknown key. The nearest is 'run'
            budget = 20    | budget = 0        | line 13, 'budget': The budget must be at least 1
            budget = 20    | budget =          | line 13: this is not valid TOML
            max = 3        | max = 0           | line 9, 'min': Variable 'größe': min 1 is above max 0
            max = 3        | max = [3]         | line 10, 'max': Expected a single value
            "integer"      | "whole"           | 'whole' is not one of real, integer, categorical
            "echo"         | "no-such-program" | line 2, 'command': Cannot run no-such-program
            {größe}        | {grösse}          | The nearest is {größe}
            noisy = false  | residuals = 2     | line 4, 'residuals': A sum of squared residuals can only be minimized
            noisy = false  | constraints = 1e9 | The limit is 100000
            """)
    void refusesAStudyByLineAndCause(String good, String bad, String message) throws IOException {
        bfo("solve", Files.writeString(folder.resolve("study.toml"), STUDY.replace(good, bad)))
                .assertRefused(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            --var x:int=1.2..1.8 -- echo        | Variable 'x': no integer lies in 1.2..1.8
            --var x=0..1 --var x=1..2 -- echo   | --var x=1..2: Variable 'x': the name is used twice
            --var x=0..1,strat=1 -- echo        | The nearest is 'start'
            --var x=0...5 -- echo               | Write NAME=MIN..MAX
            --var x=0..1                        | needs a command after --
            --var x=0..1 --time soon -- echo    | --time: 'soon' is not a positive time
            --problem cutest/HS5 --maximize     | --maximize: This option is for programs
            --problem cutest/HS5 --solver none  | --solver: There is no solver 'none'
            --json                              | Say what to solve
            """)
    void refusesOptionsByName(String options, String message) {
        bfo((Object[]) ("solve " + options).split(" ")).assertRefused(message);
    }

    @Test
    void readsEveryFormOfVar() {
        Stream<String> vars = Stream.of(
                "a=-1..2e3,start=4", "b:int=0..,step=2", "c:log=1e-6..1", "d=..", "e=oak,ash,start=ash", "f=3");
        assertThat(Variables.read(vars.map(VarOption::parse).toList()))
                .containsExactly(
                        Variable.real("a", -1, 2000).withStart(4),
                        Variable.integer("b")
                                .withBounds(0, Double.POSITIVE_INFINITY)
                                .withStep(2),
                        Variable.real("c", 1e-6, 1).withLogScale(),
                        Variable.real("d"),
                        Variable.categorical("e", "oak", "ash").withStart("ash"),
                        Variable.fixed("f", 3));
    }

    @Test
    void anIntegerBoundPastTheExactNumbersIsRefused() {
        for (String range : new String[] {"0..100000000000000000", "-9007199254740994..", "0..9223372036854775807"}) {
            bfo("solve", "--var", "x:int=" + range, "--", "echo", "{x}").assertRefused("2^53", range);
        }
        for (String range : new String[] {"7..9007199254740992", "7..1e20"}) {
            assertThat(bfo(
                                    "solve",
                                    "--var",
                                    "x:int=" + range + ",start=7",
                                    "--budget",
                                    1,
                                    "--json",
                                    "--",
                                    "echo",
                                    "{x}")
                            .number("/value"))
                    .isEqualTo(7);
        }
    }

    @Test
    void aLongFileNeedsLittleMemoryAndKeepsItsLineNumbers() throws Exception {
        String variables = IntStream.range(0, 20_000)
                .mapToObj("[[variable]]\nname = 'x%d'\nmin = 0\nmax = 1\n"::formatted)
                .collect(Collectors.joining());
        for (String fault : List.of("mx = 1", "min = = 1")) {
            Path study = Files.writeString(folder.resolve("long.toml"), variables + fault);
            ProcessBuilder small = Run.process(folder, "ask", study, "--journal", "j");
            small.command().add(1, "-Xmx80m");
            assertThat(small.start().waitFor()).isEqualTo(2);
            assertThat(folder.resolve("err")).content().contains("line 80001");
        }
    }

    @Test
    void aHeadingInsideALongStringStaysText() throws IOException {
        String script = "[[variable]]\n".repeat(12_000);
        Path study = Files.writeString(
                folder.resolve("long.toml"), "[objective]\ncommand = ['''" + script + "''']\n[[variable]]\nname = 'x'");
        assertThat(TomlFile.read(study).section("objective").texts("command")).contains(List.of(script));
        assertThat(TomlFile.read(study).sections("variable")).hasSize(1);
    }

    @Test
    void aLackOfMemoryIsSaidPlainly() throws Exception {
        Path study = Files.writeString(folder.resolve("wide.toml"), "x = [" + "1,".repeat(2_000_000) + "]");
        ProcessBuilder small = Run.process(folder, "solve", study);
        small.command().add(1, "-Xmx48m");
        assertThat(small.start().waitFor()).isEqualTo(74);
        assertThat(folder.resolve("err")).content().contains("-Xmx").doesNotContain("\tat ");
    }
}
