package io.github.bfojava.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DebugTest {
    @ParameterizedTest
    @CsvSource({"solve,faulty/objective", "solve,faulty/provider", "eval,faulty/objective"})
    void aPlugInThatThrowsIsShownByItsPlaceOrItsTrace(String command, String id, @TempDir Path folder)
            throws IOException {
        Path jar = ToyProblems.jar(folder, ToyProblems.Faulty.class);
        assertThat(Run.withInput("0.5", command, "--plugin", jar, "--problem", id)
                        .err())
                .contains("Faulty.misread(ToyProblems.java:")
                .doesNotContain("parseDouble");
        assertThat(Run.withInput("0.5", command, "--plugin", jar, "--problem", id, "--debug")
                        .err())
                .contains("Faulty.misread(ToyProblems.java:", "Double.parseDouble");
    }

    @Test
    void aMissingLibraryAndABenchmarkWithoutValuesAreNamed(@TempDir Path folder) throws IOException {
        Path jar = ToyProblems.jar(folder, ToyProblems.Faulty.class);
        Run unlinked = Run.bfo("solve", "--plugin", jar, "--problem", "faulty/library");
        assertThat(unlinked.err())
                .contains("org/example/Missing", "Faulty.unlinked")
                .doesNotContain("\tat ");
        assertThat(unlinked.status()).isEqualTo(74);
        assertThat(Run.bfo("bench", "--plugin", jar, "--problem", "faulty/objective")
                        .err())
                .contains("1 of 1 runs found no feasible value");
    }
}
