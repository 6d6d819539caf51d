package io.github.bfojava.engine.search.line;

import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.space.Space;

/** The direction of a line. */
public interface Direction {
    /** Adds a step to x, in place. */
    void move(double[] x, double step);

    /** The step from the origin that is nearest to the given one among those that make a difference. */
    double allowed(double[] origin, double step);

    /** One coordinate, whose steps end at its bounds and respect its spacing. */
    static Direction axis(Space space, int i) {
        return new Direction() {
            @Override
            public void move(double[] x, double step) {
                x[i] += step;
            }

            @Override
            public double allowed(double[] origin, double step) {
                return space.round(i, origin[i] + step) - origin[i];
            }
        };
    }

    /** A vector. The gate projects each point on the bounds, so the line bends along those that it meets. */
    static Direction of(double[] vector) {
        return new Direction() {
            @Override
            public void move(double[] x, double step) {
                Vectors.add(x, step, vector);
            }

            @Override
            public double allowed(double[] origin, double step) {
                return step;
            }
        };
    }
}
