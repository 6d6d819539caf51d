package io.github.bfojava.examples.peers;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Variable;
import io.github.bfojava.profiles.Benchmark;
import io.github.bfojava.profiles.Trace;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HipparchusTest {
    private static Trace trace(Hipparchus solver, Problem problem) throws InterruptedException {
        return Benchmark.builder()
                .problem(problem)
                .solver(solver.traceName(), solver)
                .build()
                .run()
                .getFirst();
    }

    @ParameterizedTest
    @EnumSource
    void startsAtTheStartAndFindsTheTopOfOneVariable(Hipparchus solver) throws InterruptedException {
        Trace trace = trace(
                solver,
                Problem.builder()
                        .name("hill")
                        .add(Variable.fixed("height", 5))
                        .add(Variable.real("x", 0, 1e4).withStart(1e4))
                        .maximize(p -> p.get(0) - Math.pow(p.get(1) / 1e3 - 7, 2)));
        assertThat(trace.lowestWithin(1)).isEqualTo(4);
        assertThat(trace.lowestWithin(300)).isBetween(-5.0, -4.9999);
    }

    @ParameterizedTest
    @EnumSource
    void roundsIntegersAndSurvivesFailures(Hipparchus solver) throws InterruptedException {
        Trace trace = trace(
                solver,
                Problem.builder()
                        .name("mixed")
                        .add(Variable.integer("n", 0, 20).withStart(12))
                        .add(Variable.real("x").withStart(2))
                        .minimize(p -> p.get(0) > 14 ? Double.NaN : Math.pow(p.get(0) - 3.5, 2) + p.get(1) * p.get(1)));
        assertThat(trace.lowestWithin(300)).isBetween(0.25, 7.0);
    }
}
