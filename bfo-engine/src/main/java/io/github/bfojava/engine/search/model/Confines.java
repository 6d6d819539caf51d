package io.github.bfojava.engine.search.model;

import io.github.bfojava.engine.numeric.Matrices;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.numeric.quadratic.HalfSpace;
import io.github.bfojava.engine.numeric.quadratic.Quadratic;
import io.github.bfojava.engine.run.gate.ConstraintUnits;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Slice;
import io.github.bfojava.engine.search.fit.Region;
import io.github.bfojava.engine.space.Space;
import io.github.bfojava.engine.space.Tangent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What the rules and the conditions allow near a centre, in the region's z. Equalities and inactive coordinates leave a
 * flat, linear inequalities are walls like the bounds, and others are constraints whose models are exact.
 */
final class Confines {
    /** The directions in which no point differs from the centre, as unit vectors. */
    final List<double[]> normals = new ArrayList<>();

    final List<HalfSpace> walls;
    final List<Quadratic> curved = new ArrayList<>();

    Confines(Slice slice, Sample centre, Region region) {
        Space space = slice.task().space();
        double[] x = centre.x();
        walls = region.walls(slice.box(), slice.of(centre));
        for (int i : space.inactive(x)) {
            addNormal(region.slope(slice.select(Vectors.with(new double[x.length], i, 1))));
        }
        for (Tangent tangent : space.rules().at(x)) {
            double[] slope = region.slope(slice.select(tangent.slopes()));
            if (tangent.rule().isEquality()) {
                addNormal(slope);
                continue;
            }
            Optional<double[][]> curvature =
                    space.rules().curvature(tangent, x).map(whole -> inRegion(whole, slice, region));
            for (int side = -1; side <= 1; side += 2) {
                double room = Math.max(0, tangent.room(side));
                if (Double.isFinite(room) && curvature.isPresent()) {
                    curved.add(new Quadratic(-room, Vectors.times(side, slope), Matrices.times(side, curvature.get())));
                } else if (Double.isFinite(room)) {
                    walls.add(new HalfSpace(Vectors.times(side, slope), room));
                }
            }
        }
    }

    /** How far a point can lie inside each of the problem's constraints, and then inside each curved rule. */
    List<Double> widths(ConstraintUnits units, int constraints) {
        return IntStream.range(0, constraints + curved.size())
                .mapToObj(j -> j < constraints ? units.width(j) : Double.POSITIVE_INFINITY)
                .toList();
    }

    private void addNormal(double[] normal) {
        if (Vectors.norm(normal) > 0) {
            normals.add(Vectors.times(1 / Vectors.norm(normal), normal));
        }
    }

    private static double[][] inRegion(double[][] hessian, Slice slice, Region region) {
        int n = slice.dimension();
        double[][] axes = new double[n][];
        int[] coordinates = IntStream.range(0, n).map(slice::coordinate).toArray();
        Arrays.setAll(
                axes,
                j -> Vectors.scatter(region.step(Vectors.with(new double[n], j, 1)), coordinates, hessian.length));
        return Matrices.congruence(axes, hessian);
    }
}
