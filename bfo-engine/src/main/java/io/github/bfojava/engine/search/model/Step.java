package io.github.bfojava.engine.search.model;

import io.github.bfojava.engine.numeric.Matrices;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.numeric.quadratic.ActiveSet;
import io.github.bfojava.engine.numeric.quadratic.HalfSpace;
import io.github.bfojava.engine.numeric.quadratic.Quadratic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The minimizer of the models in a ball. With residuals, constraints or higher terms it takes several quadratic
 * programs, each around the last one's solution.
 */
final class Step {
    /** A step aims inside each constraint by this share of its value, so that iterates end on the feasible side. */
    private static final double MARGIN = 0.02;

    /** A straight constraint needs less: this multiple of its curvature over its slope. */
    private static final double CURVED = 100;

    /** A centre that misses by less than so many radii shows the models' error, so all steps aim as far inside. */
    private static final double NEAR_MISS = 0.01;

    // The most programs, and the relative move that ends them. Higher terms are too rough to solve exactly.
    private static final int PROGRAMS = 6;
    private static final int PROGRAMS_ON_CURVES = 3;
    private static final double SETTLED = 1e-4;
    private static final double SETTLED_ON_CURVES = 0.02;

    // In radii: the margin that beats rounding, and the miss at which constraints count as out of reach.
    private static final double LEAST_MARGIN = 1e-9;
    private static final double UNMET = 1e-6;

    // Backtracking.
    private static final int MOST_CUTS = 10;
    private static final double CUT = 0.4;

    // The normal step takes up violated constraints in rounds, prefers short steps, and leaves some room.
    private static final int NORMAL_ROUNDS = 8;
    private static final double RIDGE = 1e-8;
    private static final double NORMAL_SHARE = 0.9;

    // Programs that have not settled end beside curved constraints. Newton's steps lead back, a little past the ball.
    private static final int CORRECTIONS = 3;
    private static final double OVERSHOOT = 1.3;

    private final Models models;
    private final double radius;
    private final double[] multipliers;
    private double[] z;

    private Step(Models models, double radius) {
        this.models = models;
        this.radius = radius;
        multipliers = new double[models.constraints().size()];
        z = new double[models.dimension()];
    }

    static Step of(Models models, double radius) {
        Step step = new Step(models, radius);
        int programs = models.isQuadratic() ? 1 : models.remainder().isEmpty() ? PROGRAMS : PROGRAMS_ON_CURVES;
        while (programs > 0 && models.dimension() > 0 && step.improve()) {
            programs--;
        }
        for (int k = 0; k < CORRECTIONS && programs == 0 && step.multipliers.length > 0; k++) {
            step.correct();
        }
        return step;
    }

    double[] z() {
        return z;
    }

    double[] multipliers() {
        return multipliers;
    }

    private void correct() {
        List<HalfSpace> walls =
                Stream.concat(linearized().stream(), models.walls().stream()).toList();
        double[] corrected = HalfSpace.nearest(z, walls);
        if (Vectors.norm(corrected) <= OVERSHOOT * radius
                && walls.stream().allMatch(wall -> wall.slack(corrected) > -UNMET * radius)) {
            z = corrected;
        }
    }

    /** The constraints' tangents at z. */
    private List<HalfSpace> linearized() {
        List<HalfSpace> linearized = new ArrayList<>();
        double missed = IntStream.range(0, multipliers.length)
                .filter(j -> models.widths().get(j).isInfinite())
                .mapToObj(models.constraints()::get)
                .mapToDouble(each -> each.constant() / (Vectors.norm(each.gradient()) + Double.MIN_NORMAL))
                .reduce(0, Math::max);
        double inside = LEAST_MARGIN + (missed < NEAR_MISS ? missed : 0);
        for (int j = 0; j < multipliers.length; j++) {
            Quadratic constraint = models.constraints().get(j);
            double[] gradient = constraint.gradientAt(z);
            double curving =
                    CURVED * Matrices.norm(constraint.hessian()) / (Vectors.norm(gradient) + Double.MIN_NORMAL);
            double margin = Math.min(
                    Math.min(MARGIN, curving) * Math.abs(constraint.constant()) + inside * Vectors.norm(gradient),
                    models.widths().get(j) / 4);
            linearized.add(new HalfSpace(gradient, Vectors.dot(gradient, z) - constraint.valueAt(z) - margin));
        }
        return linearized;
    }

    /** Solves one quadratic program. False if it hardly moved. */
    private boolean improve() {
        List<HalfSpace> linearized = linearized();
        double[] slopes = models.constraints().stream()
                .mapToDouble(each -> Vectors.norm(each.gradientAt(z)))
                .toArray();
        double[] start = leastViolation(linearized);
        List<HalfSpace> walls = Stream.concat(linearized.stream(), models.walls().stream())
                .map(wall -> wall.holding(start))
                .toList();
        ActiveSet solution = ActiveSet.solve(models.around(z, multipliers), walls, radius, start);
        boolean relaxed = linearized.stream().anyMatch(wall -> wall.slack(start) < -UNMET * radius);
        Arrays.setAll(multipliers, j -> slopes[j] > 0 && !relaxed ? solution.multiplier(j) / slopes[j] : 0);
        double[] move = Vectors.minus(solution.z(), z);
        // Newton's step can overshoot on a quartic.
        for (int cut = 0; cut < MOST_CUTS && !models.isQuadratic() && multipliers.length == 0; cut++) {
            if (models.change(Vectors.plus(z, 1, move)) >= models.change(z)) {
                move = Vectors.times(CUT, move);
            }
        }
        z = Vectors.plus(z, 1, move);
        return Vectors.norm(move) > (models.remainder().isEmpty() ? SETTLED : SETTLED_ON_CURVES) * Vectors.norm(z);
    }

    /** The normal step of Byrd and Omojokun: the least squared distance from the constraints, within the walls. */
    private double[] leastViolation(List<HalfSpace> constraints) {
        double[] point = new double[z.length];
        Set<HalfSpace> violated = new LinkedHashSet<>();
        for (int round = 0; round < NORMAL_ROUNDS; round++) {
            double[] current = point;
            List<HalfSpace> wanted =
                    constraints.stream().filter(wall -> wall.slack(current) < 0).toList();
            if (!violated.addAll(wanted)) {
                break;
            }
            double[] gradient = new double[z.length];
            double[][] hessian = Matrices.times(RIDGE, Matrices.identity(z.length));
            List<HalfSpace> walls = new ArrayList<>(models.walls());
            for (HalfSpace wall : constraints) {
                if (wall.slack(current) < 0) {
                    Vectors.add(gradient, -wall.offset(), wall.normal());
                    Matrices.addOuter(hessian, 1, wall.normal(), wall.normal());
                } else {
                    walls.add(wall);
                }
            }
            walls.replaceAll(wall -> wall.holding(current));
            point = ActiveSet.solve(new Quadratic(0, gradient, hessian), walls, NORMAL_SHARE * radius, current)
                    .z();
        }
        return point;
    }
}
