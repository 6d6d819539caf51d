package io.github.bfojava.cli.folder;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.bfojava.cli.Run;
import io.github.bfojava.cli.StudyFolder;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisabledOnOs(OS.WINDOWS)
class FoldersTest {
    private static final String N = StudyFolder.integer("n", 1, 8);

    /** Its files have fixed names. It is best at 5, exits at 2, gives no f at 3, and no file at 4. */
    private static final String SIMULATOR = """
            read n <in.txt; [ $n != 2 ] || exit 1; [ $n != 4 ] || exit 0
            echo "n2: $((n * n))" >out.txt; sleep 0.01; echo 'f = -99'
            [ $n = 3 ] || echo "f = $(( (n - 5) * (n - 5) ))" >>out.txt""";

    private static final String KEYS = "templates = { 'in.txt' = 'in.tmpl' }\noutput = 'out.txt'\nminimize = 'f'\n";

    @TempDir
    Path path;

    private StudyFolder folder;

    @BeforeEach
    void writeTemplate() throws IOException {
        folder = new StudyFolder(path);
        folder.file("in.tmpl", "{{n}}\n");
    }

    @ParameterizedTest
    @CsvSource({"none, ''", "best, 5", "failed, 234", "all, 12345678"})
    void eachEvaluationHasItsOwnFolderWhichStaysAsAsked(String keep, String kept) throws IOException {
        folder.file("out.txt", "f = -7\n");
        Path study = folder.write(SIMULATOR, "'out.txt'", KEYS + "copy = ['*.txt']\n" + N);
        Run run = Run.bfo("solve", study, "--keep", keep, "--workers", 4, "--budget", 30, "--json");
        assertThat(List.of(run.json("/value"), run.json("/outputs/n2"), run.json("/failures")))
                .map(Double::valueOf)
                .containsExactly(0.0, 25.0, 3.0);
        assertThat(run.err()).contains("no output file", "no output named 'f'", "Found: n2, seconds");
        assertThat(inputsIn(path.resolve("bfo-folders-1"))).isEqualTo(kept);
        assertThat(folder.runs())
                .hasSize(8)
                .doesNotHaveDuplicates()
                .noneMatch(line -> new File(line.replace(" out.txt", "")).exists());
        assertThat(path.resolve("out.txt")).hasContent("f = -7");
        assertThat(run.out().contains("\"folder\"")).isEqualTo(kept.contains("5"));
    }

    @Test
    void theBestFolderOutlivesAResumeAndNothingElseIsDeleted() throws IOException {
        Path study = folder.write(SIMULATOR, "", KEYS + "keep = 'best'\n" + N + "[run]\njournal = 'run.jsonl'");
        Path notes = folder.file("run.jsonl.folders/notes/in.txt", "9");
        for (int budget : new int[] {1, 30, 30, 2}) {
            Run run = Run.bfo("solve", study, "--budget", budget, "--json");
            assertThat(Path.of(run.json("/folder"), "in.txt")).hasContent(run.json("/point/n"));
            assertThat(inputsIn(path.resolve("run.jsonl.folders"))).isEqualTo(budget == 1 ? "19" : "59");
        }
        assertThat(notes).exists();
    }

    @Test
    void whatAProgramDoesInItsFolderReachesNoOriginal() throws IOException {
        Path data = folder.file("data/table", "1");
        Path named = folder.file("named", "2");
        Files.createSymbolicLink(path.resolve("linked"), path.resolve("data"));
        String script = "echo f = $(cat linked/table)$(cat named); echo 0 >linked/table; echo 0 >named;" + " ln -s '"
                + path + "' home; chmod a-w linked";
        Path study = folder.write(script, "'--in=named'", "minimize = 'f + n'\ncopy = ['linked']\n" + N);
        assertThat(Run.bfo("solve", study, "--budget", 3, "--json").number("/value"))
                .isEqualTo(13);
        assertThat(data).hasContent("1");
        assertThat(named).hasContent("2");
    }

    @Test
    void aTemplateMayBeTheProgram() throws IOException {
        Path source = folder.file("run.tmpl", "#!/bin/sh\necho {{1 / (n - 1)}}\n");
        Object[] solve = {
            "solve",
            "--var",
            "n:int=1..40,start=1",
            "--template",
            "run=" + source,
            "--workers",
            4,
            "--json",
            "--budget",
            20,
            "--",
            "./run"
        };
        Run.bfo(solve).assertRefused("executable");
        assertThat(source.toFile().setExecutable(true)).isTrue();
        Run run = Run.bfo(solve);
        assertThat(run.number("/value")).isEqualTo(1 / (run.number("/point/n") - 1));
        assertThat(run.number("/failures")).isEqualTo(1);
        assertThat(run.err()).contains("{{1 / (n - 1)}} is inf");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            templates = { "../in" = "in.tmpl" }    | inside the evaluation's folder
            templates = { "a/../.." = "in.tmpl" }  | inside the evaluation's folder
            output = "/etc/hostname"               | inside the evaluation's folder
            templates = { in.txt = "in.tmpl" }     | A name with a dot goes in quotes
            templates = { in = "none.tmpl" }       | none.tmpl: cannot read it
            copy = ["none"]                        | There is no file or folder
            keep = "some"                          | none, best, failed, all
            """)
    void aBadNameIsRefusedBeforeAnyEvaluation(String key, String message) throws IOException {
        Run.bfo("solve", folder.write("echo 1", "", key + "\n" + N)).assertRefused("line 3", message);
        assertThat(folder.runs()).isEmpty();
    }

    @Test
    void aJournalBelongsToItsTemplatesAndPatterns() throws IOException {
        Path study = folder.write(SIMULATOR, "", KEYS + N + "[run]\njournal = 'run.jsonl'\nbudget = 1");
        assertThat(Run.bfo("solve", study).status()).isZero();
        Run.bfo("solve", study, "--pattern", "f=n2: (.*)").assertRefused("run.jsonl", "n2: (.*)");
        folder.file("in.tmpl", "{{n + 1}}\n");
        Run.bfo("solve", study).assertRefused("run.jsonl", "in.txt");
    }

    private static String inputsIn(Path root) throws IOException {
        List<String> inputs = new ArrayList<>();
        for (File each : Objects.requireNonNullElse(root.toFile().listFiles(), new File[0])) {
            inputs.add(Files.readString(each.toPath().resolve("in.txt")).strip());
        }
        return inputs.stream().sorted().collect(Collectors.joining());
    }
}
