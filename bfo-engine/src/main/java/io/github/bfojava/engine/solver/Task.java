package io.github.bfojava.engine.solver;

import io.github.bfojava.api.Point;
import io.github.bfojava.engine.gate.Gate;
import io.github.bfojava.engine.gate.Sample;
import io.github.bfojava.engine.numeric.Rng;
import io.github.bfojava.engine.space.Space;
import java.util.List;
import java.util.function.BiFunction;

/**
 * All that a solver is given.
 *
 * @param parameters a value for each declared parameter
 * @param tolerance the final step size
 * @param batchSize the number of points that can be evaluated at once
 * @param noisy whether the same point may give different values
 * @param searchStep the user's proposals, given the current point and step size
 * @param surrogate orders trial points, and leaves them as they are if the user gave none
 */
public record Task(
        Space space,
        Gate gate,
        Rng rng,
        Point parameters,
        double tolerance,
        int batchSize,
        boolean noisy,
        BiFunction<Sample, Double, List<double[]>> searchStep,
        Surrogate surrogate,
        Convergence convergence) {}
