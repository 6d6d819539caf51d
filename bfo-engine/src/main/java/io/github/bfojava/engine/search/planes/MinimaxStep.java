package io.github.bfojava.engine.search.planes;

import io.github.bfojava.engine.numeric.Matrices;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.numeric.quadratic.ActiveSet;
import io.github.bfojava.engine.numeric.quadratic.HalfSpace;
import io.github.bfojava.engine.numeric.quadratic.Quadratic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The minimizer of the largest of several quadratics in the unit ball, by a few quadratic programs. */
final class MinimaxStep {
    // The programs have settled when they predict the level to a share of it.
    private static final double SMALLEST_BALL = 1e-3;
    private static final int SHRINKING = 4;
    private static final int PROGRAMS = 7;
    private static final double SETTLED = 0.01;

    // In the largest changes that the pieces allow.
    private static final int LEVEL_UNIT = 30;

    private final List<Quadratic> pieces;
    private final List<HalfSpace> bounds;
    private final double[] weights;
    private double[] z;

    private MinimaxStep(List<Quadratic> pieces, List<HalfSpace> bounds) {
        this.pieces = pieces;
        this.bounds = bounds;
        weights = new double[pieces.size()];
        z = new double[pieces.getFirst().dimension()];
    }

    static MinimaxStep of(List<Quadratic> pieces, List<HalfSpace> bounds) {
        MinimaxStep step = new MinimaxStep(pieces, bounds);
        double[] best = step.z;
        boolean settled = false;
        // Where the pieces curve too much for the programs to settle, a smaller ball is tried.
        for (double radius = 1; !settled && radius > SMALLEST_BALL; radius /= SHRINKING) {
            step.z = new double[best.length];
            for (int program = 0; program < PROGRAMS && !settled; program++) {
                double level = step.improve(radius);
                best = step.largest(step.z) < step.largest(best) ? step.z : best;
                settled = Math.abs(step.largest(step.z) - level) <= SETTLED * Math.abs(level)
                        && step.largest(step.z) <= step.largest(best);
            }
        }
        step.z = best;
        return step;
    }

    double[] z() {
        return z;
    }

    /** The decrease that the pieces predict. */
    double gain() {
        return -largest(z);
    }

    boolean isActive(int piece) {
        return weights[piece] > 0;
    }

    private double largest(double[] at) {
        return pieces.stream().mapToDouble(piece -> piece.valueAt(at)).max().orElseThrow();
    }

    /**
     * Minimizes a level above the linearized pieces. The level's unit is so large that it takes no room in the ball.
     * Gives the level reached.
     */
    private double improve(double radius) {
        int n = z.length;
        double height = largest(z);
        double unit = LEVEL_UNIT
                * (Math.abs(height) / radius
                        + pieces.stream()
                                .mapToDouble(
                                        piece -> Vectors.norm(piece.gradient()) + Math.abs(piece.constant()) / radius)
                                .min()
                                .orElseThrow());
        if (!(unit > 0 && Double.isFinite(unit))) {
            return height;
        }
        List<HalfSpace> walls = new ArrayList<>();
        double[] lengths = new double[pieces.size()];
        double[][] curvature = Matrices.zero(n + 1, n + 1);
        for (int j = 0; j < lengths.length; j++) {
            Quadratic piece = pieces.get(j);
            double[] slope = piece.gradientAt(z);
            double[] normal = Vectors.with(Arrays.copyOf(slope, n + 1), n, -unit);
            lengths[j] = Vectors.norm(normal);
            walls.add(new HalfSpace(normal, Vectors.dot(slope, z) - piece.valueAt(z)));
            for (int k = 0; k < n && weights[j] > 0; k++) {
                Vectors.add(curvature[k], weights[j], Arrays.copyOf(piece.hessian()[k], n + 1));
            }
        }
        bounds.forEach(wall -> walls.add(new HalfSpace(Arrays.copyOf(wall.normal(), n + 1), wall.offset())));
        double[] start = Vectors.with(Arrays.copyOf(z, n + 1), n, height / unit);
        Quadratic level = Quadratic.through(start, Vectors.with(new double[n + 1], n, unit), curvature);
        ActiveSet solution = ActiveSet.solve(level, walls, Math.max(radius, Vectors.norm(start)), start);
        Arrays.setAll(weights, j -> solution.multiplier(j) / lengths[j]);
        z = Arrays.copyOf(solution.z(), n);
        return height + level.changeAt(solution.z()) - level.changeAt(start);
    }
}
