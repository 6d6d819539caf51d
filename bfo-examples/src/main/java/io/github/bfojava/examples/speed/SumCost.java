package io.github.bfojava.examples.speed;

import io.github.bfojava.api.Element;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Variable;
import io.github.bfojava.engine.Optimizer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The time to solve ENGVAL as a sum of elements. With {@code -prof gc}, also the memory that the run allocates. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "-Xmx1g")
@Warmup(iterations = 2, time = 2)
@Measurement(iterations = 3, time = 2)
public class SumCost {
    /** The number of variables. */
    @Param({"100", "1000", "10000"})
    public int dimension;

    /** For JMH. */
    public SumCost() {}

    /** The structured poll, which takes the same number of evaluations at each size. */
    @Benchmark
    public double bfo() {
        Problem.Builder builder = Problem.builder();
        List<Element> elements = new ArrayList<>();
        for (int i = 0; i < dimension; i++) {
            builder.add(Variable.real("x" + i).withStart(2));
            if (i > 0) {
                elements.add(Element.of(SumCost::engval, i - 1, i));
            }
        }
        return Optimizer.builder()
                .solver("bfo")
                .build()
                .solve(builder.minimizeSum(elements))
                .value();
    }

    private static double engval(double[] pair) {
        double squares = pair[0] * pair[0] + pair[1] * pair[1];
        return squares * squares - 4 * pair[0] + 3;
    }
}
