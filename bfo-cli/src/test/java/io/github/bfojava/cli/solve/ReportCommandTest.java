package io.github.bfojava.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.bfojava.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportCommandTest {
    private static final String VARIABLES = """
            [[variable]]
            name = "=A1"
            min = 0
            max = 2000
            [[variable]]
            name = "<script>"
            choices = ["oak", "true"]
            """;

    @TempDir
    Path folder;

    @Test
    void solveAndReportWriteTheSameHistoryWhichWarmStartsAnotherRun() throws IOException {
        Path study = write("study.toml", "[objective]\ncommand = ['echo', '{=A1}']\n" + VARIABLES);
        Path journal = folder.resolve("run.jsonl");
        Path page = folder.resolve("run.html");
        Run solved = Run.bfo("solve", study, "--budget", 6, "--json", "--history", folder.resolve("a.csv"));
        Run.bfo("solve", study, "--budget", 6, "--journal", journal);
        Run reported = Run.bfo("report", journal, "--json", "--report", page, "--history", folder.resolve("b.csv"));

        assertThat(reported.json("/value")).isEqualTo(solved.json("/value"));
        assertThat(reported.json("/evaluations")).isEqualTo("6");
        assertThat(folder.resolve("a.csv")).hasSameTextualContentAs(folder.resolve("b.csv"));
        assertThat(folder.resolve("a.csv")).content().startsWith("evaluation,'=A1,<script>,value");
        assertThat(page).content().contains("&lt;script&gt;").doesNotContain("<script><", "\"<script>");

        Run.bfo(
                "solve",
                study,
                "--budget",
                3,
                "--warm-start",
                folder.resolve("a.csv"),
                "--history",
                folder.resolve("c.csv"));
        assertThat(Files.readAllLines(folder.resolve("c.csv")).stream().map(row -> row.substring(row.indexOf(','))))
                .hasSize(1 + 6 + 3)
                .doesNotHaveDuplicates();
    }

    @Test
    void aSpreadsheetsFileIsRead() throws IOException {
        Path study = write("study.toml", "[objective]\ncommand = ['echo', '{=A1}']\n" + VARIABLES);
        Path sheet = write("earlier.csv", """
                \uFEFFTrials of May;;
                <SCRIPT>;Cost;=A1\r
                TRUE;-1,5;1.250,5\r
                ;;
                oak;#DIV/0!;3
                oak;-9;2500
                oak;;7
                """);
        Run run = Run.bfo("solve", study, "--budget", 1, "--warm-start", sheet, "--json");
        assertThat(run.out()).startsWith("{\"value\":-1.5,\"point\":{\"=A1\":1250.5,\"<script>\":\"true\"}");
        assertThat(run.err()).contains("3 evaluations, of which 1 failed. 1 cannot be used", "outside the bounds");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x,y,f/1,2,3                     | no header row
            =A1,value/1,2                   | line 1: there is no column '<script>'
            =A1,<script>,a,b/1,oak,2,3      | no column 'value'
            =A1,<script>,value,value        | two columns 'value'
            =A1,<script>,f/1,oak,2 kg       | line 2: '2 kg' in the column 'f' is not a number
            """)
    void aBadWarmStartIsRefusedByItsLine(String rows, String message) throws IOException {
        Path study = write("study.toml", VARIABLES);
        Path sheet = write("earlier.csv", rows.replace('/', '\n'));
        Run.bfo("ask", study, "--journal", folder.resolve("j"), "--warm-start", sheet)
                .assertRefused(message);
    }

    @Test
    void anOutputThatCannotBeWrittenIsRefusedBeforeTheRun() throws IOException {
        Path study = write("study.toml", "[objective]\ncommand = ['touch', 'called']\n" + VARIABLES);
        Path journal = folder.resolve("run.jsonl");
        Run.bfo("solve", study, "--report", folder.resolve("no/run.html")).assertRefused("folder does not exist");
        Run.bfo("solve", study, "--report", study).assertRefused("overwrite");
        Run.bfo("solve", study, "--journal", journal, "--history", journal).assertRefused("overwrite");
        assertThat(folder.resolve("called")).doesNotExist();
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }
}
