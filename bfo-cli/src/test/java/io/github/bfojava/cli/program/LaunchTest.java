package io.github.bfojava.cli.program;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.bfojava.api.Point;
import io.github.bfojava.api.Variable;
import io.github.bfojava.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisabledOnOs(OS.WINDOWS)
class LaunchTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {k_{1}}          | A
            {1}{k_{1}}{a}b}  | BAC
            {{1}} {k_{2}} {} | {B} {k_{2}} {}
            {again}          | {1}
            """)
    void aNameMayHoldBraces(String word, String filled) {
        Map<String, String> values = Map.of("k_{1}", "A", "1", "B", "a}b", "C", "again", "{1}");
        List<Variable> variables = values.entrySet().stream()
                .map(each -> Variable.categorical(each.getKey(), each.getValue()))
                .toList();
        assertThat(new CommandTemplate(List.of(word), folder.toFile()).fill(Point.of(variables, 0, 0, 0, 0)))
                .containsExactly(filled);
    }

    @Test
    void aPlaceholderWithBracesIsFilledOrRefused() {
        Run run = Run.bfo("solve", "--var", "k_{1}=0..1,start=0.25", "--budget", 1, "--json", "--", "echo", "{k_{1}}");
        assertThat(run.number("/value")).isEqualTo(0.25);
        Run.bfo("solve", "--var", "k_{1}=0..1", "--", "echo", "{k_{2}}").assertRefused("The nearest is {k_{1}}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /no/such/sh -e             | the interpreter '/no/such/sh'
            /usr/bin/env no-such-sh    | the interpreter 'no-such-sh'
            /usr/bin/env -S no-such-sh | the interpreter 'no-such-sh'
            /bin/sh<CR>                | Windows line ends
            /usr/bin/env sh<CR>        | Windows line ends
            /bin/sh -e                 |
            /usr/bin/env sh            |
            /usr/bin/env -S A=b sh     |
            """)
    void aScriptIsRefusedOnlyIfItsInterpreterIsMissing(String line, String message) throws IOException {
        Path script = Files.writeString(folder.resolve("sim"), "#!" + line.replace("<CR>", "\r") + "\necho 7\n");
        assertThat(script.toFile().setExecutable(true)).isTrue();
        Run run = Run.bfo("solve", "--var", "x=0..1", "--budget", 1, "--json", "--", script);
        if (message == null) {
            assertThat(run.number("/value")).isEqualTo(7);
        } else {
            run.assertRefused(message);
        }
    }

    @ParameterizedTest
    @EnabledOnOs(OS.LINUX)
    @CsvSource({"C, 2, ''", "xx_XX.UTF-8, 2, ''", "C.UTF-8, 0, béton"})
    void aChoiceArrivesExactlyOrIsRefused(String locale, int status, String got) throws Exception {
        Files.writeString(folder.resolve("got"), "");
        Files.writeString(folder.resolve("study.toml"), """
                objective.command = ["sh", "-c", "printf %s $0 >got; echo 1", "{c}"]
                variable = [{ name = "c", choices = ["béton"] }]
                """);
        ProcessBuilder bfo = Run.process(folder, "solve", "study.toml");
        bfo.environment().put("LC_ALL", locale);
        assertThat(bfo.start().waitFor()).isEqualTo(status);
        assertThat(Files.readString(folder.resolve("got"))).isEqualTo(got);
        assertThat(Files.readString(folder.resolve("err")).contains("UTF-8 locale"))
                .isEqualTo(status == 2);
    }

    @Test
    void anArgumentThatJavaCouldNotReadIsRefused() {
        Run.bfo("solve", "--var", "c=b\uFFFDton,oak", "--", "cat").assertRefused("not in the locale's encoding");
    }

    @ParameterizedTest
    @CsvSource({"bin/sim, bin/sim.exe", "bin/sim.exe, bin/sim.exe", "run.bat, run.bat", "python,"})
    void windowsIsGivenTheProgramOfTheStudysFolder(String program, String file) throws IOException {
        Files.createFile(Files.createDirectory(folder.resolve("bin")).resolve("sim.exe"));
        Files.createFile(folder.resolve("run.bat"));
        assertThat(Launch.wordsForWindows(new CommandTemplate(List.of(program, "run.bat"), folder.toFile())))
                .containsExactly(file == null ? program : folder.resolve(file).toString(), "run.bat");
    }
}
