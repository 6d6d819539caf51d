package io.github.bfojava.problems.sif.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.bfojava.api.Problem;
import io.github.bfojava.api.spi.ProblemCatalog;
import java.util.List;
import org.junit.jupiter.api.Test;

class SifFolderTest {
    @Test
    void eachFileHasAnId() {
        SifFolder folder = new SifFolder(System.getProperty("bfo.root") + "/examples/sif");
        ProblemCatalog catalog = ProblemCatalog.of(List.of(folder));
        assertThat(catalog.suite("sif")).containsExactly("sif/CHAIN");
        Problem problem = catalog.problem("sif/CHAIN");
        assertThat(problem.evaluate(problem.start()).value()).isEqualTo(3 * 404);
        assertThatThrownBy(() -> folder.file("sif/ROPE")).hasMessageContaining("which has no ROPE.SIF");
    }

    @Test
    void aWrongFolderIsExplainedOnlyWhenItIsNeeded() {
        assertThat(new SifFolder("no-such-folder").ids()).isEmpty();
        assertThatThrownBy(() -> new SifFolder("no-such-folder").file("sif/A")).hasMessageContaining("not a folder");
        assertThatThrownBy(() -> new SifFolder("").file("sif/A")).hasMessageContaining("Set the environment variable");
    }
}
