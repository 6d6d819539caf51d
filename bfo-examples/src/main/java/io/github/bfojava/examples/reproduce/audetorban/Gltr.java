package io.github.bfojava.examples.reproduce.audetorban;

import io.github.bfojava.engine.numeric.Vectors;
import java.util.function.UnaryOperator;

/**
 * The trust-region subproblem by the generalized Lanczos method (Gould, Lucidi, Roma and Toint, 1999): the model is
 * minimized over a growing Krylov space, in which its Hessian is tridiagonal.
 */
final class Gltr {
    /** As the method's authors advise, little is gained by going on for long once the boundary is met. */
    private static final int ITERATIONS_ON_THE_BOUNDARY = 5;

    private Gltr() {}

    /** A step, and the decrease that the model predicts for it. */
    static final class Step {
        final double[] s;
        final double decrease;

        Step(double[] s, double decrease) {
            this.s = s;
            this.decrease = decrease;
        }
    }

    /** Ends when the residual of the optimality condition is within the given share of the gradient. */
    static Step solve(double[] gradient, UnaryOperator<double[]> hessian, double radius, double accuracy) {
        double norm = Vectors.norm(gradient);
        Lanczos lanczos = new Lanczos(gradient, hessian);
        Tridiagonal model = new Tridiagonal(norm, gradient.length);
        double[] h;
        int onBoundary = 0;
        do {
            lanczos.advance();
            model.append(lanczos.alpha, lanczos.beta);
            h = model.minimizer(radius);
            onBoundary += Vectors.norm(h) > 0.999 * radius ? 1 : 0;
        } while (h.length < gradient.length
                && onBoundary <= ITERATIONS_ON_THE_BOUNDARY
                && lanczos.beta * Math.abs(h[h.length - 1]) > accuracy * norm);
        // A second pass rebuilds the Lanczos vectors, which would not fit in memory.
        Lanczos again = new Lanczos(gradient, hessian);
        double[] s = Vectors.times(h[0], again.vector);
        for (int k = 1; k < h.length; k++) {
            again.advance();
            Vectors.add(s, h[k], again.vector);
        }
        return new Step(s, -model.value(h));
    }

    private static final class Lanczos {
        final UnaryOperator<double[]> hessian;
        double[] previous;
        double[] vector;
        double alpha;
        double beta;

        Lanczos(double[] first, UnaryOperator<double[]> hessian) {
            this.hessian = hessian;
            previous = new double[first.length];
            vector = Vectors.times(1 / Vectors.norm(first), first);
        }

        void advance() {
            double[] next = hessian.apply(vector);
            Vectors.add(next, -beta, previous);
            alpha = Vectors.dot(next, vector);
            Vectors.add(next, -alpha, vector);
            beta = Vectors.norm(next);
            previous = vector;
            vector = Vectors.times(1 / beta, next);
        }
    }
}
