package io.github.bfojava.examples.speed;

import io.github.bfojava.engine.numeric.Cholesky;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Why the engine has a Cholesky factorization of its own: it and EJML's, on a matrix the size of a model's. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class CholeskySpeed {
    private static final int SIZE = 100;

    private final double[][] matrix = new double[SIZE][SIZE];

    /** For JMH. Lehmer's matrix is positive definite. */
    public CholeskySpeed() {
        for (int i = 0; i < SIZE; i++) {
            int row = i;
            Arrays.setAll(matrix[i], j -> (Math.min(row, j) + 1.0) / (Math.max(row, j) + 1.0));
        }
    }

    /** Both factor a copy, since both overwrite it. */
    @Benchmark
    public @Nullable Cholesky ours() {
        return Cholesky.of(Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new));
    }

    /** The yardstick. */
    @Benchmark
    public boolean ejml() {
        return DecompositionFactory_DDRM.chol(SIZE, true).decompose(new DMatrixRMaj(matrix));
    }
}
