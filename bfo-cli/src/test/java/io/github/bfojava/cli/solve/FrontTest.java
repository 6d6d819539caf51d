package io.github.bfojava.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.bfojava.cli.Run;
import io.github.bfojava.cli.StudyFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class FrontTest {
    /** Strength rises up to n = 6 and then falls, so the front is n = 1 to 6. */
    private static final String BEAM = "echo \"mass = $((10 * $1))\"; echo \"strength = $(($1 * (12 - $1)))\"";

    private static final String N = StudyFolder.integer("n", 1, 9);

    @TempDir
    Path path;

    private StudyFolder folder;

    @BeforeEach
    void open() {
        folder = new StudyFolder(path);
    }

    @Test
    void aJournalOfOneObjectiveGivesTheFrontOfTwoInTheOrderTyped() throws IOException {
        Path study = folder.write(BEAM, "'{n}'", "minimize = 'mass'\n" + N + "[run]\njournal = 'run.jsonl'");
        Path csv = path.resolve("front.csv");
        Run.bfo("solve", study, "--budget", 4);
        Run run = Run.bfo("solve", study, "--max", "strength", "--min", "mass", "--front", csv, "--json");
        assertThat(folder.runs()).hasSize(9).doesNotHaveDuplicates();
        assertThat(run.json("/objectives/0")).isEqualTo("strength");
        assertThat(run.number("/front/0/point/n")).isEqualTo(6);
        assertThat(run.number("/front/0/values/1")).isEqualTo(60);
        assertThat(run.number("/front/5/values/0")).isEqualTo(11);
        assertThat(run.number("/point/n")).isEqualTo(3);
        assertThat(run.number("/value")).isEqualTo(27);
        assertThat(run.err()).contains("front of 6");
        assertThat(Files.readAllLines(csv)).hasSize(7).first().asString().startsWith("evaluation,n,strength,mass,");
        assertThat(Run.bfo("report", path.resolve("run.jsonl")).out())
                .contains("The front has 6 points:")
                .containsPattern("27 +30 +3 +<- balanced");
    }

    @Test
    void aConstraintOnAnObjectiveNamesTheRegionWhoseFoldersStay() throws IOException {
        Path study = folder.write(
                BEAM,
                "'{n}'",
                "minimize = 'mass'\nmaximize = 'strength'\nsubject-to = 'strength >= 30'\nkeep = 'best'\n" + N);
        assertThat(Run.bfo("solve", study).out()).contains("The front has 3 points:");
        assertThat(path.resolve("bfo-folders-1").toFile().list()).hasSize(3);
    }

    @Test
    void bareNumbersTakeASenseEachAndTheirFrontIsAWarmStart() throws IOException {
        Path study = folder.write(
                "echo $1 $(($1 * (12 - $1))) $((2 - $1))",
                "'{n}'",
                "sense = ['minimize', 'maximize']\nconstraints = 1\n" + N);
        Path csv = path.resolve("front.csv");
        assertThat(Run.bfo("solve", study, "--front", csv).out()).contains("The front has 5 points:");
        assertThat(Run.bfo("solve", study, "--warm-start", csv).out())
                .contains("The front has 5 points:", "Evaluations: 4");
    }

    @Test
    void optunasTrialsAreAWarmStart() throws IOException {
        Path csv = folder.file("trials.csv", """
                number,values_0,values_1,params_x,state
                0,1.0,9.0,0.1,COMPLETE
                1,,,0.2,FAIL
                2,3.0,2.0,0.3,COMPLETE
                """);
        Run run = Run.bfo(
                "solve",
                "--var",
                "x=0..1",
                "--objectives",
                2,
                "--warm-start",
                csv,
                "--budget",
                1,
                "--json",
                "--",
                "sh",
                "-c",
                "echo 5 5 # {x}");
        assertThat(run.number("/front/0/values/1")).isEqualTo(9);
        assertThat(run.number("/front/1/point/x")).isEqualTo(0.3);
    }

    @Test
    void tellNeedsAValueForEachObjective() {
        Path journal = path.resolve("run.jsonl");
        Run.bfo("ask", "--var", "x=0..1", "--objectives", 2, "--count", 2, "--journal", journal);
        Run.bfo("tell", "--journal", journal, 1, 7).assertRefused("2 values: each objective");
        Run.bfo("tell", "--journal", journal, 1, 7, 1);
        assertThat(Run.bfo("tell", "--journal", journal, 2, 3, 4).out()).contains("The front has 2 points:");
    }

    @Test
    void nomadsSolutionFileHoldsTheFront() throws IOException {
        Path script = folder.file("bb.sh", "#!/bin/sh\nawk '{ print $1, 2 - $1, ($1 - 4) ^ 2 }' \"$1\"\n");
        assertThat(script.toFile().setExecutable(true)).isTrue();
        Path file = folder.file("param.txt", """
                DIMENSION 1
                BB_EXE bb.sh
                BB_INPUT_TYPE ( I )
                BB_OUTPUT_TYPE OBJ PB OBJ
                X0 ( 6 )
                LOWER_BOUND * 0
                UPPER_BOUND * 6
                DMULTIMADS_OPTIMIZATION yes
                SOLUTION_FILE sol.txt
                ADD_SEED_TO_FILE_NAMES no
                TMP_DIR .
                """);
        assertThat(Run.bfo("solve", file).status()).isZero();
        assertThat(Files.readAllLines(path.resolve("sol.txt")))
                .containsExactlyInAnyOrder("2 2 0 4", "3 3 -1 1", "4 4 -2 0");
    }

    @Test
    void modesWithOneObjectiveSaySoBeforeAnyRun() throws IOException {
        String two = "minimize = ['mass', 'strength']\n";
        Path study = folder.write(BEAM, "'{n}'", two + N);
        Run.bfo("solve", study, "--solver", "mads").assertRefused("'mads' takes one objective");
        Run.bfo("train", study).assertRefused("Training takes one objective");
        folder.write(BEAM, "'{n}', '{instance}'", two + N + "[tuning]\ninstances = ['a']");
        Run.bfo("tune", study).assertRefused("Tuning takes one objective");
        String levels = "[[level]]\n[[level]]\nmaximize = 'mass'\n";
        folder.write(
                BEAM,
                "'{n}', '{m}'",
                two + N + "level = 1\n" + StudyFolder.integer("m", 1, 2) + "level = 2\n" + levels);
        Run.bfo("solve", study).assertRefused("A level takes one objective");
        assertThat(folder.runs()).isEqualTo(List.of());
    }
}
