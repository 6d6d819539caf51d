package io.github.bfojava.profiles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class ProfileTest {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    /** A run from pairs of evaluation and value. */
    static Trace trace(String problem, String solver, int n, double... pairs) {
        Trace.Builder trace = Trace.builder(problem, solver, n);
        for (int i = 0; i < pairs.length; i += 2) {
            trace.add((long) pairs[i], pairs[i + 1]);
        }
        return trace.build();
    }

    @Test
    void performanceProfileOfASmallTable() {
        CostTable costs = CostTable.builder()
                .cost("p", "a", 10)
                .cost("p", "b", 30)
                .cost("q", "a", 8)
                .cost("q", "b", 4)
                .cost("r", "a", 5)
                .cost("s", "a", Double.NaN)
                .cost("s", "b", NEVER)
                .build();
        assertThat(costs.performanceProfile("a").steps()).containsExactly(1, 1, 2);
        assertThat(costs.performanceProfile("b").at(2.99)).isEqualTo(0.25);
        assertThat(costs.performanceProfile("b").at(NEVER)).isEqualTo(0.5);
        assertThat(costs.performanceProfile("b").area(1, 5)).isEqualTo(2 * 0.25 + 2 * 0.5);
        assertThat(ProfileReport.of(costs).warnings())
                .containsExactly("'b' has no run on 1 of 4 problems, which count as unsolved: r.");
    }

    @Property(seed = "1")
    void areaIsTheIntegral(
            @ForAll @Size(min = 1, max = 20) List<@IntRange(min = 1, max = 30) Integer> costs,
            @ForAll @IntRange(max = 20) int from,
            @ForAll @IntRange(max = 20) int width) {
        Profile profile = new Profile(costs.stream().mapToDouble(cost -> cost).toArray());
        double sum = IntStream.range(from, from + width)
                .mapToDouble(x -> profile.at(x + 0.5))
                .sum();
        assertThat(profile.area(from, from + width)).isCloseTo(sum, within(1e-12));
    }

    @Test
    void convergenceTestUsesTheLowestValueWithinTheBudget() {
        Comparison comparison = Comparison.builder()
                .gradients(10)
                .accuracies(0.1)
                .add(List.of(
                        trace("s/p", "a", 1, 1, 100, 4, 10.5, 6, 10, 21, -1000),
                        trace("s/p", "b", 1, 1, 100, 20, 0),
                        trace("s/p", "c", 1, 1, 5000, 3, 11)))
                .build();
        CostTable costs = comparison.costs(0.1);
        assertThat(costs.solvers().stream().map(solver -> costs.cost("s/p", solver)))
                .containsExactly(3.0, 10.0, NEVER);
        assertThat(comparison.score("a")).isCloseTo(70, within(1e-12));
        assertThatThrownBy(() -> comparison.costs(1e5)).hasMessageContaining("below 1");
    }

    @Test
    void seedsAreAveragedAndGapsReported() {
        Comparison comparison = Comparison.builder()
                .add(List.of(
                        trace("s/deep/p", "a", 1, 2, 9, 20, 0),
                        trace("s/deep/p", "a#1", 1, 2, 9, 60, 0),
                        trace("s/q", "a", 1),
                        trace("t/r", "peer:x", 1, 1, 3)))
                .build();
        ProfileReport report = ProfileReport.of(comparison);
        assertThat(report.scores()).containsPattern("a \\(mean of 2 seeds\\) +80.0 +50.0 +50.0 +100.0");
        assertThat(String.join("\n", report.warnings())).contains("'peer:x' was not run on s,", "left out: s/q.");
        assertThat(comparison.suite("s/deep").score("a#1")).isCloseTo(70, within(1e-12));
    }

    @Test
    void conflictingTracesAreRefused() {
        Comparison.Builder builder = Comparison.builder().add(List.of(trace("p", "a", 2, 1, 1)));
        builder.add(List.of(trace("p", "a", 2, 1, 1)));
        assertThatThrownBy(() -> builder.add(List.of(trace("p", "a", 2, 1, 0)))).hasMessageContaining("two different");
        assertThatThrownBy(() -> builder.add(List.of(trace("p", "b", 3, 1, 1)))).hasMessageContaining("n = 3");
    }

    /** The expected figures come from a separate implementation of the method, in Python. */
    @Test
    void scoresOfThePeers() {
        Path file = Path.of(System.getProperty("bfo.root"), "benchmarks", "peers.csv.gz");
        Comparison peers = Comparison.builder().add(TraceFiles.read(file)).build();
        assertThat(ProfileReport.of(peers).scores().replaceAll(" +", " "))
                .contains(
                        "(best peer per problem) 86.4 70.9 83.6 100.0",
                        "peer:nomad 71.1 45.5 62.7 91.8",
                        "(best peer per problem) 86.3 72.7 83.6 100.0",
                        "peer:nomad 66.7 49.1 62.7 81.4",
                        "(best peer per problem) 82.0 57.1 75.0 100.0",
                        "peer:nomad 58.7 30.7 49.1 82.1",
                        "(best peer per problem) 65.7 41.5 57.1 100.0",
                        "peer:nomad 38.4 14.2 30.7 60.4",
                        "(best peer per problem) 85.3 59.0 80.7 100.0",
                        "peer:nomad 61.5 31.6 49.5 82.1");
    }
}
