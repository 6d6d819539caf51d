package io.github.bfojava.engine.search;

import com.google.common.collect.Lists;
import io.github.bfojava.api.Point;
import io.github.bfojava.engine.numeric.Rng;
import io.github.bfojava.engine.run.gate.Gate;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.run.gate.Standing;
import io.github.bfojava.engine.space.Space;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * All that a solver is given.
 *
 * @param parameters a value for each declared parameter
 * @param tolerance the final step size
 * @param batchSize the number of points that can be evaluated at once
 * @param finalDraws of a noisy problem, the number of draws by whose mean the answer will be judged
 * @param searchStep guesses that are not the solver's own, given the current point and step size
 * @param surrogate orders trial points, and leaves them as they are if the user gave none
 */
public record Task(
        Gate gate,
        Rng rng,
        Point parameters,
        double tolerance,
        int batchSize,
        int finalDraws,
        BiFunction<Sample, Double, List<double[]>> searchStep,
        Surrogate surrogate,
        Convergence convergence) {
    private static final double LONG_COMPUTATION = 100;

    /** As a share of the descent so far. */
    private static final double CLEAR_GAIN = 1e-4;
    /** This task for a step that is not the solver's own, and must not draw on its random numbers. */
    public Task with(Rng otherRng, Point otherParameters) {
        return new Task(
                gate, otherRng, otherParameters, tolerance, batchSize, finalDraws, searchStep, surrogate, convergence);
    }

    /** This task on the gate of a branch. Its caller tries the user's guesses, and the surrogate sees whole points. */
    public Task on(Gate branch, long restarts) {
        Surrogate ordering = !surrogate.isPresent()
                ? surrogate
                : new Surrogate() {
                    @Override
                    public boolean isPresent() {
                        return true;
                    }

                    @Override
                    public List<double[]> order(List<double[]> trials) {
                        IdentityHashMap<double[], double[]> own = new IdentityHashMap<>();
                        List<double[]> whole = trials.stream()
                                .map(x -> branch.space().embed(x, space()))
                                .toList();
                        IntStream.range(0, trials.size()).forEach(k -> own.put(whole.get(k), trials.get(k)));
                        return Lists.transform(surrogate.order(whole), x -> Objects.requireNonNull(own.get(x)));
                    }
                };
        BiFunction<Sample, Double, List<double[]>> unasked = (_, _) ->
                branch.standing().takeBestUnasked().stream().map(Sample::x).toList();
        return new Task(
                branch,
                rng,
                parameters,
                tolerance,
                batchSize,
                finalDraws,
                unasked,
                ordering,
                new Convergence(branch, restarts));
    }

    public Space space() {
        return gate.space();
    }

    /** The best sample, once one has succeeded. */
    public Sample best() {
        return gate.standing().best().orElseThrow();
    }

    /** See {@link Standing#descentTo}. */
    public double descentTo(Sample sample) {
        return gate.standing().descentTo(sample.value());
    }

    /** Whether a sample is better than another by more than the errors of a long computation. */
    public boolean isGain(Sample from, Sample to) {
        return to.isBetterThan(from) && (!from.isFeasible() || from.value() - to.value() > blurAt(from));
    }

    /** Whether a gain is more than further polishing would bring, and so speaks for the step that found it. */
    public boolean isClearGain(Sample from, Sample to) {
        return isGain(from, to) && (!from.isFeasible() || from.value() - to.value() >= CLEAR_GAIN * descentTo(to));
    }

    /** The gain at a sample that is below any use. */
    public double roundingAt(Sample sample) {
        return gate.standing().roundingAt(sample.value(), 1);
    }

    /** The difference from a sample that the errors of a long computation may explain. */
    public double blurAt(Sample sample) {
        return gate.standing().roundingAt(sample.value(), LONG_COMPUTATION);
    }
}
