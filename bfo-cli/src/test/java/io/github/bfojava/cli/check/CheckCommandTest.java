package io.github.bfojava.cli.check;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.bfojava.cli.Run;
import io.github.bfojava.cli.StudyFolder;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class CheckCommandTest {
    private static final String KEYS =
            "templates = { in = 'in.tmpl' }\nminimize = '2 * f'\nsubject-to = ['g >= 5', 'n <= 8']\n"
                    + StudyFolder.integer("n", 3, 9) + "[run]\njournal = 'run.jsonl'\nbudget = 3";

    @TempDir
    Path path;

    private StudyFolder folder;

    @BeforeEach
    void writeTemplate() throws IOException {
        folder = new StudyFolder(path);
        folder.file("in.tmpl", "f = {{n:%.2f}}\n");
    }

    @Test
    void itShowsEachStepAndTheRunKeepsItsEvaluation() throws IOException {
        Path study = folder.write("cat in; echo g: 4", "'{n}'", KEYS);
        Run run = Run.bfo("check", study);
        assertThat(run.status()).isZero();
        assertThat(run.out())
                .containsSubsequence(
                        "Template in:\n  f = 3.00",
                        "Command: sh sim.sh 3",
                        "g       = 4",
                        "minimize 2 * f, which is 6",
                        "g >= 5  missed by 1",
                        "n <= 8  (linear)");
        assertThat(Run.bfo("solve", study, "--json").number("/evaluations")).isEqualTo(3);
        Run again = Run.bfo("check", study);
        assertThat(again.out()).isEqualTo(run.out());
        assertThat(again.err()).contains("was not run");
        assertThat(folder.runs()).hasSize(3);
    }

    @Test
    void aFailureIsShownAndDoesNotStandInTheWayOfTheMendedStudy() throws IOException {
        Run failed = Run.bfo("check", folder.write("echo no licence >&2; exit 3", "", KEYS));
        assertThat(failed.status()).isEqualTo(1);
        assertThat(failed.err()).contains("exit status 3", "no licence");
        Run lacking = Run.bfo("check", folder.write("cat in", "", KEYS));
        lacking.assertRefused("no output named 'g'");
        assertThat(lacking.out()).contains("f       = 3");
        assertThat(Run.bfo("check", folder.write("cat in; echo g: 4", "", KEYS)).status())
                .isZero();
    }
}
