package io.github.bfojava.problems.port;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Sense;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenchmarkProblemsTest {
    @ParameterizedTest
    @CsvSource({
        "cutest, 55",
        "cutest-mix, 55",
        "morewild-smooth, 53",
        "morewild-noisy, 53",
        "morewild-nonsmooth, 53",
        "constrained, 28",
        "front, 9",
        "scal-50, 19",
        "scal-1000, 19",
        "rotated-100, 10",
        "vbeam, 360",
        "rcubic, 360",
        "vbeam/training/x10-s0.1, 10",
        "rcubic/validation/mu1-s0.5, 20"
    })
    void suitesHaveTheirSizes(String suite, int size) {
        assertThat(Problems.CATALOG.suite(suite)).hasSize(size);
    }

    @Test
    void everyProblemIsMinimizedDescribedAndHasAValueAtItsStart() {
        for (String id : Problems.CATALOG.ids()) {
            assertThat(Problems.CATALOG.problem(id).sense()).as(id).isEqualTo(Sense.MINIMIZE);
            assertThat(Problems.CATALOG.description(id)).as(id).isNotBlank().hasLineCount(1);
            assertThat(Problems.startValue(id)).as(id).isFinite();
        }
    }

    @Test
    void everyProblemSurvivesSerialization() throws IOException, ClassNotFoundException {
        for (String id : Problems.CATALOG.ids()) {
            Problem problem = Problems.CATALOG.problem(id);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
                out.writeObject(problem);
            }
            try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
                Problem copy = (Problem) in.readObject();
                assertThat(copy.evaluate(copy.start())).as(id).isEqualTo(problem.evaluate(problem.start()));
            }
        }
    }

    @Test
    void anUnknownIdIsRefusedByName() {
        assertThatThrownBy(() -> new BenchmarkProblems().problem("cutest/HS0"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("cutest/HS0");
    }
}
