package io.github.bfojava.engine.solvers.mads;

import io.github.bfojava.api.Point;
import io.github.bfojava.api.Variable;
import java.util.List;

/**
 * The choices that the paper leaves to the user.
 *
 * @param delta the first poll size, in units of each variable's first step
 * @param anisotropic whether each coordinate has a mesh size of its own
 * @param latin the points of the Latin hypercube search in the first iteration
 * @param random the random search points in each later iteration
 * @param dynamic whether a successful step is tried again, at twice its length
 * @param parabola whether a failed poll is followed by the minimum of the parabolas through its values
 * @param threshold the paper's v: by how much the surrogate may rise at a search point
 * @param surrogateStart the simplex gradients of surrogate calls spent on finding a start
 */
record MadsParameters(
        Directions directions,
        double delta,
        boolean anisotropic,
        boolean opportunistic,
        int latin,
        int random,
        boolean dynamic,
        boolean parabola,
        boolean progressive,
        double threshold,
        int surrogateStart) {

    static List<Variable> declare() {
        return List.of(
                Variable.categorical("directions", "ortho", "lt").withStart("ortho"),
                Variable.real("delta", 1e-3, 100).withLogScale().withStart(1),
                Variable.categorical("mesh", "anisotropic", "isotropic").withStart("anisotropic"),
                Variable.categorical("poll", "opportunistic", "complete").withStart("opportunistic"),
                Variable.integer("latin", 0, 1000).withStart(0),
                Variable.integer("random", 0, 100).withStart(0),
                Variable.categorical("dynamic", "yes", "no").withStart("yes"),
                Variable.categorical("parabola", "yes", "no").withStart("yes"),
                Variable.categorical("barrier", "progressive", "extreme").withStart("progressive"),
                Variable.real("threshold", 0, 1e6).withStart(0.1),
                Variable.integer("surrogate-start", 0, 10_000).withStart(100));
    }

    static MadsParameters of(Point values) {
        return new MadsParameters(
                values.choice("directions").equals("lt") ? Directions.LT : Directions.ORTHO,
                values.real("delta"),
                values.choice("mesh").equals("anisotropic"),
                values.choice("poll").equals("opportunistic"),
                values.integer("latin"),
                values.integer("random"),
                values.choice("dynamic").equals("yes"),
                values.choice("parabola").equals("yes"),
                values.choice("barrier").equals("progressive"),
                values.real("threshold"),
                values.integer("surrogate-start"));
    }
}
