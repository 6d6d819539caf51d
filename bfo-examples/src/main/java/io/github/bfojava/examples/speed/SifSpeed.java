package io.github.bfojava.examples.speed;

import io.github.bfojava.problems.sif.SifProblem;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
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
import org.openjdk.jmh.annotations.Warmup;

/** The value of a SIF problem beside the same formula written in Java, and the time to read the file. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@SuppressWarnings("NullAway.Init") // Set by JMH and its setup.
public class SifSpeed {
    private static final Map<String, ToDoubleFunction<double[]>> PORTS = Map.of(
            "CHAIN", SifSpeed::chain,
            "ARWHEAD", SifSpeed::arwhead,
            "BDQRTIC", SifSpeed::bdqrtic,
            "CVXBQP1", SifSpeed::cvxbqp1,
            "COSINE", SifSpeed::cosine,
            "VARDIM", SifSpeed::vardim);

    /** CHAIN is in examples/sif. The other ports need CUTEst's files, in the folder that MASTSIF names. */
    @Param("CHAIN")
    public String name;

    /** The number of variables. */
    @Param("5000")
    public int size;

    private SifProblem sif;
    private ToDoubleFunction<double[]> port;
    private double[] x;

    /** For JMH. */
    public SifSpeed() {}

    /** Checks that both sides compute the same. */
    @Setup
    public void prepare() {
        port = Objects.requireNonNull(PORTS.get(name), "The ports are " + PORTS.keySet());
        sif = read();
        x = new Random(1).doubles(size).toArray();
        if (!(Math.abs(fromSif() / byHand() - 1) < 1e-10)) {
            throw new IllegalStateException("The file gives " + fromSif() + ", and the port " + byHand() + ".");
        }
    }

    /** One value from the file. */
    @Benchmark
    public double fromSif() {
        return sif.value(x);
    }

    /** One value from the port. */
    @Benchmark
    public double byHand() {
        return port.applyAsDouble(x);
    }

    /** Reads and compiles the file. */
    @Benchmark
    public SifProblem read() {
        String folder = name.equals("CHAIN") ? "examples/sif" : System.getenv("MASTSIF");
        return SifProblem.read(
                Path.of(Objects.requireNonNull(folder, "MASTSIF is not set."), name + ".SIF"), Map.of("N", size));
    }

    private static double chain(double[] x) {
        double sum = 0;
        for (int i = 0; i + 1 < x.length; i++) {
            sum += 100 * square(x[i + 1] - square(x[i])) + square(x[i] - 1);
        }
        return sum;
    }

    private static double arwhead(double[] x) {
        double last = square(x[x.length - 1]);
        double sum = 0;
        for (int i = 0; i + 1 < x.length; i++) {
            sum += square(square(x[i]) + last) - 4 * x[i] + 3;
        }
        return sum;
    }

    private static double bdqrtic(double[] x) {
        double last = 5 * square(x[x.length - 1]);
        double sum = 0;
        for (int i = 0; i + 4 < x.length; i++) {
            double band = square(x[i]) + 2 * square(x[i + 1]) + 3 * square(x[i + 2]) + 4 * square(x[i + 3]);
            sum += square(3 - 4 * x[i]) + square(band + last);
        }
        return sum;
    }

    private static double cvxbqp1(double[] x) {
        int n = x.length;
        double sum = 0;
        for (int i = 0; i < n; i++) {
            sum += 0.5 * (i + 1) * square(x[i] + x[(2 * i + 1) % n] + x[(3 * i + 2) % n]);
        }
        return sum;
    }

    private static double cosine(double[] x) {
        double sum = 0;
        for (int i = 0; i + 1 < x.length; i++) {
            sum += StrictMath.cos(square(x[i]) - 0.5 * x[i + 1]);
        }
        return sum;
    }

    private static double vardim(double[] x) {
        double sum = 0;
        double weighted = 0;
        for (int i = 0; i < x.length; i++) {
            sum += square(x[i] - 1);
            weighted += (i + 1) * (x[i] - 1);
        }
        return sum + square(weighted) + square(square(weighted));
    }

    private static double square(double x) {
        return x * x;
    }
}
