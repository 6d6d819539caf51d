package io.github.bfojava.engine.search.model;

import io.github.bfojava.engine.numeric.Matrices;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.numeric.quadratic.Flat;
import io.github.bfojava.engine.numeric.quadratic.HalfSpace;
import io.github.bfojava.engine.numeric.quadratic.Quadratic;
import io.github.bfojava.engine.search.fit.Remainder;
import java.util.Arrays;
import java.util.List;

/**
 * Quadratic models of a problem's outputs around the centre.
 *
 * @param parts the objective, or the residuals whose squares add up to it, or several objectives
 * @param squared whether the parts are residuals
 * @param constraints those of the problem, its curved rules, and last the edges
 * @param walls the bounds and the linear rules
 * @param normals the directions in which no step may go
 * @param remainder the objective's higher terms, where it is the only output
 * @param margins what has been added to each of the problem's constraints for its noise
 * @param widths how far a point can lie inside each constraint
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Models(
        List<Quadratic> parts,
        boolean squared,
        List<Quadratic> constraints,
        List<HalfSpace> walls,
        List<double[]> normals,
        Remainder remainder,
        List<Double> margins,
        List<Double> widths) {
    // The centre lies on a wall within this share of the radius.
    private static final double TOUCHING = 1e-9;

    public int dimension() {
        return parts.getFirst().dimension();
    }

    /** The objective at z less that at the origin. */
    public double change(double[] z) {
        double sum = remainder.valueAt(z);
        for (Quadratic part : parts) {
            double change = part.changeAt(z);
            sum += squared ? change * (2 * part.constant() + change) : change;
        }
        return sum;
    }

    public double[] constraintsAt(double[] z) {
        return constraints.stream().mapToDouble(c -> c.valueAt(z)).toArray();
    }

    /** The objective's gradient at z, with the curvature of the Lagrangian. */
    public Quadratic around(double[] z, double[] multipliers) {
        if (isQuadratic()) {
            return parts.getFirst();
        }
        double[] gradient = new double[z.length];
        double[][] hessian = Matrices.zero(z.length, z.length);
        for (Quadratic part : parts) {
            double[] slope = part.gradientAt(z);
            double weight = squared ? 2 * part.valueAt(z) : 1;
            Vectors.add(gradient, weight, slope);
            Matrices.add(hessian, weight, part.hessian());
            if (squared) {
                Matrices.addOuter(hessian, 2, slope, slope);
            }
        }
        for (int j = 0; j < multipliers.length; j++) {
            Matrices.add(hessian, multipliers[j], constraints.get(j).hessian());
        }
        remainder.addDerivatives(z, gradient, hessian);
        return Quadratic.through(z, gradient, hessian);
    }

    /** The objective's second-order expansion at the centre. */
    public Quadratic objective() {
        return around(new double[dimension()], new double[0]);
    }

    /** The Lagrangian's second-order expansion at the centre. */
    public Quadratic lagrangian(double[] multipliers) {
        Quadratic curved = around(new double[dimension()], multipliers);
        double[] gradient = curved.gradient().clone();
        for (int j = 0; j < multipliers.length; j++) {
            Vectors.add(gradient, multipliers[j], constraints.get(j).gradient());
        }
        return new Quadratic(0, gradient, curved.hessian());
    }

    /** The size of a gradient along the walls that hold the centre back. */
    public double freeSlope(Quadratic objective) {
        Flat flat = flat();
        for (HalfSpace wall : walls) {
            if (wall.offset() < TOUCHING && Vectors.dot(wall.normal(), objective.gradient()) < 0) {
                flat = flat.cut(wall.normal(), 0);
            }
        }
        return Vectors.norm(flat.components(objective.gradient()));
    }

    /** Where steps may go. */
    Flat flat() {
        Flat flat = Flat.whole(dimension());
        for (double[] normal : normals) {
            flat = flat.cut(normal, 0);
        }
        return flat;
    }

    /** A Hessian from which a region can learn: as curved along the normals as elsewhere, so that it stays round. */
    public double[][] filledIn(double[][] hessian) {
        if (normals.isEmpty()) {
            return hessian;
        }
        double[][] projector = Matrices.identity(dimension());
        Flat flat = flat();
        Arrays.setAll(projector, k -> flat.point(flat.components(projector[k])));
        double[][] within = Matrices.congruence(projector, hessian);
        double usual = Matrices.norm(within) / Math.max(1, flat.dimension());
        Matrices.add(within, usual, Matrices.identity(dimension()));
        Matrices.add(within, -usual, projector);
        return within;
    }

    Models withParts(List<Quadratic> others) {
        return new Models(others, squared, constraints, walls, normals, remainder, margins, widths);
    }

    Models on(Flat flat) {
        return new Models(
                parts.stream().map(part -> part.on(flat)).toList(),
                squared,
                constraints.stream().map(constraint -> constraint.on(flat)).toList(),
                walls.stream().map(wall -> wall.on(flat)).toList(),
                List.of(),
                Remainder.NONE,
                margins,
                widths);
    }

    /** Whether one quadratic program gives the step. */
    public boolean isQuadratic() {
        return !squared && constraints.isEmpty() && remainder.isEmpty();
    }

    public boolean isFinite() {
        return parts.stream().allMatch(Quadratic::isFinite)
                && constraints.stream().allMatch(Quadratic::isFinite);
    }
}
