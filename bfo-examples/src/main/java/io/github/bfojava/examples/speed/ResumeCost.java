package io.github.bfojava.examples.speed;

import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.Variable;
import io.github.bfojava.engine.Optimizer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The time to resume a finished run of 100,000 evaluations from its journal, beside the time that the solver itself
 * needs for them. The function, of 10 variables, costs next to nothing.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2)
@Measurement(iterations = 5)
public class ResumeCost {
    private static final int DIMENSION = 10;
    private static final int EVALUATIONS = 100_000;

    /** The solver. */
    @Param({"auto", "bfo"})
    public String solver = "auto";

    private final Path journal = Path.of(System.getProperty("java.io.tmpdir"), "bfo-" + UUID.randomUUID() + ".jsonl");

    /** For JMH. */
    public ResumeCost() {}

    /** Writes the journal. */
    @Setup
    public void runOnce() {
        solve(settings().journal(journal), EVALUATIONS);
    }

    /** Deletes the journal. */
    @TearDown
    public void deleteJournal() throws IOException {
        Files.delete(journal);
    }

    /** The run without a journal. */
    @Benchmark
    public double solverAlone() {
        return solve(settings(), EVALUATIONS);
    }

    /** The same run, read and replayed from the journal. */
    @Benchmark
    public double resume() {
        return solve(settings().journal(journal), 0);
    }

    private Optimizer.Builder settings() {
        return Optimizer.builder().solver(solver).budget(EVALUATIONS).restarts(Integer.MAX_VALUE);
    }

    private static double solve(Optimizer.Builder settings, int expectedCalls) {
        Problem.Builder builder = Problem.builder();
        for (int i = 0; i < DIMENSION; i++) {
            builder.add(Variable.real("x" + i).withStart(i % 2 == 0 ? -1.2 : 1));
        }
        int[] calls = {0};
        Result result = settings.build().solve(builder.minimize(point -> {
            calls[0]++;
            return OwnCost.chainedRosenbrock(point.toArray());
        }));
        if (calls[0] != expectedCalls || result.evaluations() != EVALUATIONS) {
            throw new IllegalStateException(calls[0] + " calls in place of " + expectedCalls + ": " + result);
        }
        return result.value();
    }
}
