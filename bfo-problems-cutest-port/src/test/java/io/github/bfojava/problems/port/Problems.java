package io.github.bfojava.problems.port;

import static io.github.bfojava.problems.port.kit.Maths.tabulate;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Variable;
import io.github.bfojava.api.spi.ProblemCatalog;
import java.util.List;
import java.util.stream.Stream;

/** The problems under test, as a user reaches them. */
final class Problems {
    static final ProblemCatalog CATALOG = ProblemCatalog.load();

    private Problems() {}

    static Outcome outcome(String id, double... x) {
        Problem problem = CATALOG.problem(id);
        return problem.evaluate(problem.point(x));
    }

    static double startValue(String id) {
        Problem problem = CATALOG.problem(id);
        return problem.evaluate(problem.start()).value();
    }

    /** Numbers separated by spaces or commas. */
    static double[] vector(String text) {
        return Stream.of(text.replace("inf", "Infinity").split("[ ,]"))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    static void assertAllowed(String id, double... x) {
        List<Variable> variables = CATALOG.problem(id).variables();
        assertThat(tabulate(x.length, i -> variables.get(i).nearest(x[i])))
                .as(id)
                .containsExactly(x, within(0.0));
    }
}
