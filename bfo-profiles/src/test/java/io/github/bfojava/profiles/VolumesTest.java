package io.github.bfojava.profiles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.Variable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VolumesTest {
    /** In shares of the joint front, the points are (0, 1), (1, 0), (0.5, 0.5) and (0.8, 0.8). */
    private static final String TRACES = """
            problem,solver,n,evaluation,value,value2
            p,full,1,1,10,-1000
            p,full,1,2,20,-3000
            p,full,1,3,nan,
            p,full,1,4,15,-2000
            p,poor,1,1,18,-1400
            q,full,1,1,7,
            """;

    @TempDir
    Path folder;

    private List<Trace> read(String text) throws IOException {
        return TraceFiles.read(Files.writeString(folder.resolve("traces.csv"), text));
    }

    @Test
    void runsAreComparedByTheVolumeThatTheyCover() throws IOException {
        Comparison comparison =
                Comparison.builder().add(read(TRACES).subList(0, 2)).build();
        Contest contest = comparison.contests().get(0);
        Trace full = contest.runs.get("full");
        assertThat(new double[] {full.value(0), full.value(1), full.value(2)})
                .containsExactly(new double[] {-0.11, -0.21, -0.46}, within(1e-12));
        assertThat(contest.runs.get("poor").value(0)).isCloseTo(-0.09, within(1e-12));
        assertThat(contest.evaluations(full, 0.6)).isEqualTo(2);
        assertThat(comparison.accuracies()).containsExactly(0.3, 0.1, 0.03, 0.01);
        assertThat(comparison.score("poor")).isZero();
    }

    @Test
    void aFileKeepsEachObjectiveAndAMissingOneIsRefused() throws IOException {
        List<Trace> traces = read(TRACES);
        TraceFiles.write(traces, folder.resolve("again.csv"));
        assertThat(TraceFiles.read(folder.resolve("again.csv"))).isEqualTo(traces);
        assertThatThrownBy(() -> read(TRACES + "p,poor,1,2,3,\n")).hasMessageContainingAll("line 8", "1 objective");
        assertThatThrownBy(() -> Comparison.builder()
                        .add(read(TRACES + "p,flat,1,2,3,\n"))
                        .build())
                .hasMessageContaining("has 2 objectives, but 'flat' gives 1");
    }

    @Test
    void aBenchmarkRecordsWhatEntersTheFrontWhereverItRuns() throws InterruptedException {
        Problem problem = Problem.builder()
                .name("p")
                .add(Variable.real("x", -2, 2))
                .build(
                        List.of(Sense.MINIMIZE, Sense.MAXIMIZE),
                        trial -> Outcome.ofObjectives(
                                Math.abs(trial.point().get(0)), trial.point().get(0)));
        Benchmark benchmark = Benchmark.builder()
                .problem(problem)
                .solver("list", (own, _, _) -> DoubleStream.of(0.5, -1, 2).forEach(x -> own.evaluate(own.point(x))))
                .build();
        List<Trace> remote = new ArrayList<>();
        benchmark.run(
                (runs, trials, results) -> trials.forEach(each -> results.accept(each, runs.evaluate(each))),
                remote::add);
        Trace expected = Trace.builder("p", "list", 1)
                .add(1, new double[] {0.5, -0.5})
                .add(3, new double[] {2, -2})
                .build();
        assertThat(benchmark.run()).isEqualTo(remote).containsExactly(expected);
    }
}
