package io.github.bfojava.examples.reproduce.audetorban;

import io.github.bfojava.api.Point;
import io.github.bfojava.api.internal.text.Words;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.examples.reproduce.lab.Report;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;

/** Algorithm 3.1 with the settings of section 4.2, for one choice of its four parameters. */
record TrustRegion(double eta1, double eta2, double alpha1, double alpha2) {
    static final TrustRegion CLASSICAL = new TrustRegion(0.25, 0.75, 0.5, 2);

    static final TrustRegion PAPERS = new TrustRegion(0.22125, 0.94457031, 0.37933594, 2.3042969);
    static final TrustRegion PAPERS_ALTERNATIVE = new TrustRegion(0.000008, 0.9906, 0.3032, 3.4021);
    static final List<String> NAMES = List.of("η1", "η2", "α1", "α2");

    private static final int MOST_ITERATIONS = 1000;
    private static final double GRADIENT_TOLERANCE = 1e-5;

    /**
     * What a run cost and reached.
     *
     * @param work the problem's weight for each value, gradient, Hessian and product with a Hessian
     */
    record Cost(int evaluations, long work, double seconds, boolean solved, double value) {
        /** A run that fails is charged at least what another cost, or tuning would learn to fail cheaply. */
        Cost chargedAgainst(Cost other) {
            return solved
                    ? this
                    : new Cost(evaluations, Math.max(work, other.work), Math.max(seconds, other.seconds), false, value);
        }
    }

    static TrustRegion at(Point point) {
        return new TrustRegion(point.get(0), point.get(1), point.get(2), point.get(3));
    }

    static TrustRegion of(List<Double> values) {
        return new TrustRegion(values.get(0), values.get(1), values.get(2), values.get(3));
    }

    /** This method with any decrease as a sufficient one. */
    TrustRegion lenient() {
        return new TrustRegion(0, eta2, alpha1, alpha2);
    }

    List<Double> values() {
        return List.of(eta1, eta2, alpha1, alpha2);
    }

    @Override
    public String toString() {
        return "(" + Report.each(values(), value -> Words.number(value, 3)) + ")";
    }

    Cost solve(Smooth problem) {
        long started = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        double[] x = problem.start().get();
        double f = problem.value().applyAsDouble(x);
        double[] gradient = problem.gradient().apply(x);
        double radius = Math.max(1, Vectors.norm(gradient) / 10);
        AtomicLong passes = new AtomicLong(2);
        UnaryOperator<double[]> hessian = counted(problem, x, passes);
        int evaluations = 1;
        for (; evaluations <= MOST_ITERATIONS && !(Vectors.norm(gradient) <= GRADIENT_TOLERANCE); evaluations++) {
            Gltr.Step step = Gltr.solve(gradient, hessian, radius, Math.min(0.1, Math.sqrt(Vectors.norm(gradient))));
            double[] trial = Vectors.plus(x, 1, step.s);
            double value = problem.value().applyAsDouble(trial);
            passes.incrementAndGet();
            // Near a solution both decreases drown in rounding errors, and the step then counts as a good one.
            // Those errors grow with the number of terms in a sum.
            double noise = Math.max(10, x.length) * Math.ulp(Math.max(1, Math.abs(f)));
            double rho = (f - value + noise) / (step.decrease + noise);
            if (rho >= eta1) {
                x = trial;
                f = value;
                gradient = problem.gradient().apply(x);
                passes.incrementAndGet();
                hessian = counted(problem, x, passes);
            }
            double length = Vectors.norm(step.s);
            radius = rho >= eta2 ? Math.max(alpha2 * length, radius) : rho >= eta1 ? radius : alpha1 * length;
            radius = radius > 1e-100 ? radius : 1e-100;
        }
        double seconds = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - started) / 1e9;
        return new Cost(
                evaluations, passes.get() * problem.weight(), seconds, Vectors.norm(gradient) <= GRADIENT_TOLERANCE, f);
    }

    private static UnaryOperator<double[]> counted(Smooth problem, double[] x, AtomicLong passes) {
        UnaryOperator<double[]> hessian = problem.hessian().apply(x);
        passes.incrementAndGet();
        return v -> {
            passes.incrementAndGet();
            return hessian.apply(v);
        };
    }
}
