package io.github.bfojava.report.internal.explain;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.bfojava.engine.Optimizer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Prints the figures of the manual. Its functions and seeds are others than those of the tests. */
@EnabledIfSystemProperty(
        named = "bfo.figures",
        matches = "true",
        disabledReason = "a measurement; give -Dbfo.figures=true")
class FiguresTest {
    @ParameterizedTest
    @ValueSource(ints = {5, 25})
    void importance(int gradients) {
        List<Double> misses = new ArrayList<>();
        for (RandomFunction.Shape shape : RandomFunction.Shape.values()) {
            for (int seed = 1000; seed < 1012; seed++) {
                int variables = 3 + seed % 6;
                RandomFunction function = RandomFunction.of(shape, variables, seed);
                Run run = Runs.of(
                        function.problem(),
                        Optimizer.builder().budget(gradients * (variables + 1)).seed(seed));
                misses.add(function.miss(run, Explanation.of(run).shares()));
            }
        }
        print("importance after " + gradients + "(n + 1) evaluations", misses, 0.1, 0.25);
    }

    @Test
    void standardErrors() throws IOException {
        List<Double> misses = new ArrayList<>();
        for (NistProblem nist : NistProblem.all()) {
            for (double[] start : nist.starts()) {
                Run run = Runs.of(
                        nist.from(start), Optimizer.builder().budget(3000).restarts(0));
                if (nist.isSolvedAt(run.result().point())) {
                    misses.add(nist.miss(Explanation.of(run).standardErrors()));
                }
            }
        }
        print("standard errors of the runs that reach NIST's optimum", misses, 1e-5, 0.05);
    }

    private static void print(String what, List<Double> misses, double fine, double fair) {
        List<Double> told = misses.stream().filter(Double::isFinite).sorted().toList();
        assertThat(told).isNotEmpty();
        System.out.printf(
                "%s: told for %d of %d; largest error: median %.2g, worst %.2g; within %s: %d, within %s: %d%n",
                what,
                told.size(),
                misses.size(),
                told.get(told.size() / 2),
                told.getLast(),
                fine,
                told.stream().filter(miss -> miss <= fine).count(),
                fair,
                told.stream().filter(miss -> miss <= fair).count());
    }
}
