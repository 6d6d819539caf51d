package io.github.bfojava.api.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Element;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.Variable;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProblemCatalogTest {
    private record Provider(List<String> ids) implements ProblemProvider {
        @Override
        public Problem problem(String id) {
            if (id.endsWith("broken")) {
                throw new IllegalStateException("no data");
            }
            Problem.Builder builder = Problem.builder().add(Variable.real("x"));
            return id.endsWith("one") ? builder.maximizeSum(List.of(Element.of(_ -> 7, 0))) : builder.maximize(_ -> 7);
        }
    }

    private final Provider provider = new Provider(List.of("a/one", "a/broken", "ab/two"));
    private final ProblemCatalog catalog = ProblemCatalog.of(List.of(provider));

    @Test
    void aSuiteIsAWholePrefix() {
        assertThat(catalog.suite("a")).containsExactly("a/one", "a/broken");
        assertThatThrownBy(() -> catalog.suite("b")).hasMessageContaining("The suites are a, ab.");
    }

    @Test
    void aProblemIsNamedByItsId() {
        Problem problem = catalog.problem("ab/two");
        assertThat(problem.name()).isEqualTo("ab/two");
        assertThat(problem.sense()).isEqualTo(Sense.MAXIMIZE);
        assertThat(problem.evaluate(problem.start()).value()).isEqualTo(7);
    }

    @Test
    void aSumKeepsItsElementsWhenItIsNamed() {
        Problem problem = catalog.problem("a/one");

        assertThat(problem.name()).isEqualTo("a/one");
        assertThat(problem.sense()).isEqualTo(Sense.MAXIMIZE);
        assertThat(problem.elements()).hasSize(1);
    }

    @Test
    void faultsAreNamed() {
        assertThatThrownBy(() -> catalog.problem("TWO")).hasMessageContaining("Did you mean 'ab/two'?");
        assertThatThrownBy(() -> catalog.problem("a/broken"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("no data");
        assertThatThrownBy(() -> ProblemCatalog.of(List.of(provider, provider)))
                .hasMessageContaining("'a/one' is in both");
    }
}
