package io.github.bfojava.engine.search.poll;

import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.numeric.quadratic.HalfSpace;
import io.github.bfojava.engine.space.Box;
import java.util.ArrayList;
import java.util.List;

/** The size of the projected gradient (equation 6 of the BFO paper), with the constraints as further walls. */
final class Criticality {
    private Criticality() {}

    /** The distance from x to the nearest point to x − g that meets the bounds and the linearized constraints. */
    static double of(double[] x, double[] gradient, Box box, double[] constraints, double[][] slopes) {
        double[] descent = Vectors.times(-1, gradient);
        if (constraints.length == 0) {
            return Vectors.distance(box.clip(Vectors.plus(x, 1, descent)), x);
        }
        List<HalfSpace> walls = new ArrayList<>();
        for (int j = 0; j < constraints.length; j++) {
            walls.add(new HalfSpace(slopes[j], -constraints[j]));
        }
        for (int i = 0; i < x.length; i++) {
            walls.add(new HalfSpace(Vectors.with(new double[x.length], i, 1), box.upper(i) - x[i]));
            walls.add(new HalfSpace(Vectors.with(new double[x.length], i, -1), x[i] - box.lower(i)));
        }
        walls.removeIf(wall -> !(wall.offset() <= Vectors.norm(gradient)));
        return Vectors.norm(HalfSpace.nearest(descent, walls));
    }
}
