package io.github.bfojava.cli.study;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.bfojava.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SurrogateStudyTest {
    private static final String STUDY = """
            [objective]
            command = ["awk", "{ print ($1 - 7) ^ 2, 1 - $1 }"]
            constraints = 1

            [[variable]]
            name = "k"
            type = "integer"
            min = 0
            max = 99

            [surrogate]
            """;

    @TempDir
    Path folder;

    @Test
    void aSecondCommandFindsTheStartAndIsCountedApart() throws IOException {
        Path study = Files.writeString(
                folder.resolve("study.toml"), STUDY + "command = ['awk', 'BEGIN { print ({k} - 8) ^ 2, 0 }']");
        Run run = Run.bfo("solve", study, "--solver", "mads", "--budget", 2);
        assertThat(run.out()).contains("k = 8", "Evaluations: 2. Surrogate calls: ");
    }

    @Test
    void aSurrogateThatCannotRunIsRefused() throws IOException {
        Path study = Files.writeString(folder.resolve("study.toml"), STUDY + "command = ['./missing']");
        Run.bfo("solve", study).assertRefused("line 12", "there is no file");
    }
}
