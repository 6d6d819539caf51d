package io.github.bfojava.engine.search.planes;

import io.github.bfojava.engine.numeric.Matrices;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.numeric.quadratic.Quadratic;
import io.github.bfojava.engine.search.Slice;
import io.github.bfojava.engine.search.fit.Metric;

/** A smooth piece of the objective: its latest plane, and the curvature that its earlier planes have shown. */
final class Piece {
    // The errors of a difference gradient, as a share, and of a value.
    private static final double GRADIENT_ERROR = 1e-5;
    private static final int VALUE_ULPS = 64;

    // Shares within which a plane passes: the trapezoid rule, the known curvature, and a probe of the cubic.
    private static final double TRAPEZOID = 0.15;
    private static final double EXPECTED = 0.1;
    private static final double PROBE = 0.01;
    private static final double CUBIC_ERROR = 0.3;

    // The cosine that the rank-one update needs, and how far below the centre a piece above it is put.
    private static final double STABLE = 0.1;
    private static final double MIRROR = 1.3;

    private Plane plane;
    private final double[][] hessian;
    private int idle;

    Piece(Plane plane) {
        this.plane = plane;
        hessian = Matrices.zero(plane.x().length, plane.x().length);
    }

    /**
     * How unlikely it is that a plane touches this piece; below 1 if it may. On a smooth function the trapezoid rule
     * gives the change in value from the slopes at both ends, and across a kink it does not.
     */
    double strangeness(Plane other, Metric metric) {
        double[] step = Vectors.minus(other.x(), plane.x());
        double[] surprise = Vectors.minus(other.gradient(), gradientAt(other.x()));
        double jump = Vectors.norm(metric.slope(surprise)) / Vectors.norm(metric.slope(other.gradient()));
        double defect = Math.abs(other.sample().value()
                - plane.sample().value()
                - Vectors.dot(Vectors.plus(other.gradient(), 1, plane.gradient()), step) / 2);
        double bend = Math.abs(Vectors.dot(Vectors.minus(other.gradient(), plane.gradient()), step));
        return jump < GRADIENT_ERROR || defect <= TRAPEZOID * bend ? jump : Double.POSITIVE_INFINITY;
    }

    /**
     * Whether a plane that passes the trapezoid rule does touch this piece: a kink halfway passes too. In doubt, one
     * evaluation tells whether the function curves next to the plane as the cubic through both planes does.
     */
    boolean touches(Plane other, Slice slice, Metric metric) {
        double[] step = Vectors.minus(plane.x(), other.x());
        double[] change = Vectors.minus(plane.gradient(), other.gradient());
        double surprise = Vectors.norm(metric.slope(Vectors.minus(other.gradient(), gradientAt(other.x()))));
        if (surprise
                <= GRADIENT_ERROR * Vectors.norm(metric.slope(other.gradient()))
                        + EXPECTED * Vectors.norm(metric.slope(change))) {
            return true;
        }
        double slope = Vectors.dot(other.gradient(), step);
        double cubic = 3 * (plane.sample().value() - other.sample().value() - slope) - Vectors.dot(change, step);
        double t = PROBE;
        double measured = (slice.evaluate(Vectors.plus(other.x(), t, step)).value()
                        - other.sample().value()
                        - t * slope)
                / (t * t);
        return Math.abs(measured - cubic) < CUBIC_ERROR * Math.abs(cubic);
    }

    /** Moves to a plane of the same piece, with the symmetric rank-one update, or Powell's where that is unstable. */
    void absorb(Plane other, Metric metric) {
        double[] step = Vectors.minus(other.x(), plane.x());
        double[] surprise = Vectors.minus(other.gradient(), gradientAt(other.x()));
        double size = Vectors.norm(metric.slope(surprise));
        double length = Vectors.norm(metric.offset(step));
        double along = Vectors.dot(surprise, step);
        plane = other;
        idle = 0;
        if (!(size > GRADIENT_ERROR * Vectors.norm(metric.slope(other.gradient())) && length > 0)) {
            return;
        }
        if (Math.abs(along) > STABLE * size * length) {
            Matrices.addOuter(hessian, 1 / along, surprise, surprise);
        } else {
            double[] dual = Vectors.times(1 / (length * length), metric.dual(step));
            Matrices.addOuter(hessian, 1, surprise, dual);
            Matrices.addOuter(hessian, 1, dual, surprise);
            Matrices.addOuter(hessian, -along, dual, dual);
        }
    }

    /** By how much this piece passes above a value at x, over its squared distance; 0 within the differences' error. */
    double overshoot(double[] x, double value, Metric metric) {
        double[] step = Vectors.minus(x, plane.x());
        double height = heightAbove(x, value);
        double distance = squaredDistance(x, metric);
        return height > VALUE_ULPS * Math.ulp(value) + GRADIENT_ERROR * Math.abs(Vectors.dot(plane.gradient(), step))
                        && distance > 0
                ? height / distance
                : 0;
    }

    double squaredDistance(double[] x, Metric metric) {
        double distance = metric.scaledLength(Vectors.minus(x, plane.x()));
        return distance * distance;
    }

    /**
     * The piece less the centre's value, as a function of z in x + Σ zⱼ axisⱼ. One that passes above the centre, as the
     * plane of a concave piece does, counts as passing a little farther below it.
     *
     * @param least the least depth below the centre
     */
    Quadratic around(double[] x, double value, double[][] axes, double least) {
        double[] gradient = gradientAt(x);
        double height = heightAbove(x, value);
        return new Quadratic(
                Math.min(-least, height > 0 ? -MIRROR * height : height),
                Matrices.times(axes, gradient),
                Matrices.congruence(axes, hessian));
    }

    /** Counts the steps since this piece last shaped one. */
    void age(boolean used) {
        idle = used ? 0 : idle + 1;
    }

    int idle() {
        return idle;
    }

    private double heightAbove(double[] x, double value) {
        double[] slopes = Vectors.plus(gradientAt(x), 1, plane.gradient());
        return plane.sample().value() - value + Vectors.dot(slopes, Vectors.minus(x, plane.x())) / 2;
    }

    private double[] gradientAt(double[] x) {
        return Vectors.plus(plane.gradient(), 1, Matrices.times(hessian, Vectors.minus(x, plane.x())));
    }
}
