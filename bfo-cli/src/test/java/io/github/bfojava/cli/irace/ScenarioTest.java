package io.github.bfojava.cli.irace;

import static io.github.bfojava.cli.Run.bfo;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.bfojava.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(120)
@DisabledOnOs(OS.WINDOWS)
class ScenarioTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeDefaults() throws IOException {
        write("parameters.txt", "n \"\" i (1, 9)");
        write("Instances/a", "");
        write("Instances/deep/b", "");
        write("scenario.txt", "maxExperiments = 40");
        runner("echo 1");
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    /** It notes its arguments, parted by bars. */
    private void runner(String script) throws IOException {
        Path file = write("target-runner", "#!/bin/sh\n(IFS='|'; echo \"$*\") >> calls\n" + script + "\n");
        assertThat(file.toFile().setExecutable(true)).isTrue();
    }

    private Run tune() {
        return bfo("tune", folder.resolve("scenario.txt"), "--json");
    }

    private List<String> calls(String file) throws IOException {
        return Files.readAllLines(folder.resolve(file));
    }

    @Test
    void theRunnerGetsWhatIraceWouldGiveIt() throws IOException {
        write("scenario.txt", """
                ## A comment
                data <- "./data"
                trainInstancesDir = data
                trainInstancesFile = "list.txt"  # relative to this file
                testInstancesDir = file.path(data, "test")
                execDir = "work"
                configurationsFile = 'first.txt'
                maxExperiments = 6 * 10
                targetEvaluator = ""
                firstTest = 3
                testType = "t-test"
                """);
        write("parameters.txt", """
                algo  "--"       c     (as, "ras")
                ants  "--ants "  i,log (5, 100)
                rank  "--rank="  i     (1, "ants")  | algo == "ras"
                rho   "--rho  "  r     (0, 0.01)    | rank > 3 | algo == "as"
                dlb   ""         c     ("", "--dlb")
                level "-l "      o     (1, 2, 4)
                fixed "-f "      c     ("a#b")
                [forbidden]
                level == 4 & ants > 10
                [global]
                digits = 5
                """);
        write("first.txt", "algo ants rank rho dlb level\nas 10 NA 0.00002 \"\" 2\nras 7 2 NA --dlb 1\n");
        write("list.txt", "one.tsp --time 'a b'\n");
        write("data/test/two.tsp", "");
        write("work/calls", "");

        Run run = tune();

        assertThat(run.err()).containsOnlyOnce("only steer irace, and are ignored: firstTest, testType.");
        assertThat(run.json("/point/rank")).isEqualTo("null");
        List<String> calls = calls("work/calls");
        assertThat(calls).filteredOn(call -> call.contains("two.tsp")).hasSize(1);
        assertThat(calls).filteredOn(call -> call.contains("one.tsp")).hasSize(60);
        assertThat(calls.getFirst())
                .matches("\\d+\\|1\\|\\d+\\|.*")
                .endsWith(folder + "/data/one.tsp|--time|a b|--as|--ants|10|--rho|0.00002|-l|2|-f|a#b");
        assertThat(calls)
                .anyMatch(call -> call.endsWith("|--ras|--ants|7|--rank=2|--dlb|-l|1|-f|a#b"))
                .allMatch(call -> call.contains("--rho") != call.matches(".*--rank=[123]\\|.*"))
                .noneMatch(call -> call.matches(".*--rho\\|0\\.\\d{6}.*|.*--ants\\|(1[1-9]|[2-9]\\d|100)\\|.*-l\\|4.*"))
                .filteredOn(call -> call.contains("--rank"))
                .allMatch(call -> number(call, "--rank=") <= number(call, "--ants\\|"));
    }

    private static int number(String call, String before) {
        return Integer.parseInt(call.replaceAll(".*" + before + "(\\d+).*", "$1"));
    }

    @Test
    void infinityRejectsAConfiguration() throws IOException {
        runner("if [ $5 -gt 6 ]; then echo Inf; else echo $((20 - $5)) 0.5; fi");
        assertThat(tune().number("/point/n")).isEqualTo(6);
        assertThat(calls("calls")).anyMatch(call -> call.contains("/Instances/deep/b|"));
    }

    @Test
    void aBudgetOfTimeCapsRuns() throws IOException {
        write("scenario.txt", "maxTime = 600\nboundMax = 50\nboundPar = 10");
        runner("t=$(($6 * $6 + 1)); if [ $t -gt $5 ]; then t=$5; fi; echo $t >> times; echo $t $t");
        write("parameters.txt", "n \"\" i (1, 9)\nidle \"\" r (0, 1)");

        assertThat(tune().number("/point/n")).isEqualTo(1);
        assertThat(calls("times").stream().mapToInt(Integer::parseInt).sum()).isBetween(480, 650);
        assertThat(calls("calls").stream().map(call -> call.split("\\|", -1)[4]))
                .contains("50")
                .anyMatch(bound -> bound.length() == 1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            scenario.txt; maxExperiment = 5; line 1: irace has no option 'maxExperiment'. The nearest
            scenario.txt; targetEvaluator = "./judge"; 'targetEvaluator' is not supported
            scenario.txt; targetRunner <- function(experiment, scenario); is an R function
            scenario.txt; library(irace); Other R code is not run
            scenario.txt; maxExperiments = 0.5; line 1: maxExperiments
            scenario.txt; capping = 1; needs boundMax
            scenario.txt; execDir = "nowhere"; There is no folder
            scenario.txt; targetRunner = "missing"; there is no file
            parameters.txt; n "" x (1, 9); line 1: Expected a name
            parameters.txt; n "" r,log (0, 9); line 1
            parameters.txt; n "" i (1, 9) | m == 1; no variable 'm'
            parameters.txt; n "" i (1, 9) | n == 1; depend on each other
            parameters.txt; n "" i (1, 9) | grepl("a", n); function 'grepl'
            """)
    void refusesBeforeAnyRun(String file, String text, String message) throws IOException {
        write(file, text);
        tune().assertRefused(file, message);
        assertThat(folder.resolve("calls")).doesNotExist();
    }
}
