package io.github.bfojava.engine.solvers.bfo;

import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Merit;
import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.search.poll.Basis;
import io.github.bfojava.engine.search.poll.Decrease;
import io.github.bfojava.engine.search.poll.Mesh;
import io.github.bfojava.engine.search.poll.Poll;
import io.github.bfojava.engine.space.Box;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Algorithm 1 in one subspace: poll, search, recursion, and then expansion or refinement. */
final class Descent {
    /** Release 1.01 leaves a subspace for its neighbours at the second failed poll of the final step size. */
    private static final int LAST_POLL_WITH_RECURSION = 2;

    private static final double[] NEWTON_SHARES = {1, 0.3, 0.1};

    /** Differences over a longer share of the quasi-Newton step are too coarse a gradient for the next one. */
    private static final double DIFFERENCE_SHARE = 0.1;

    private final Task task;
    private final BfoParameters parameters;
    private final Merit merit;
    private final Subspaces subspaces;
    private final Scope scope;
    private final BitSet fixed;
    private final double tolerance;
    private final int[] continuous;
    private final int[] categorical;
    private final Deque<double[]> acceptedSteps = new ArrayDeque<>();
    private BfgsFinish bfgs = new BfgsFinish();
    private Sample iterate;
    private Sample previous;
    private Box box;
    private final double[] steps;
    private final double[] largestSteps;
    private double stepSize;
    private Basis basis;
    private double @Nullable [] lead;
    private double lastDecrease;

    /** The length of the quasi-Newton step that gave the latest iterate, or 0. */
    private double newtonLength;

    private int refinements;
    private int finalPolls;

    /** The recursion. */
    interface Subspaces {
        /** Notes that a poll with these steps found nothing better than its centre. */
        void failedAt(Sample centre, double[] steps);

        /** Notes that a point is needed again, which is neither the iterate nor the one before. */
        void revisit(Sample known);

        /** The best of a point and the subspaces next to it, each of which has one more coordinate fixed. */
        Sample explore(Sample centre, Scope neighbours, double[] steps);
    }

    /**
     * What a descent may change, and when it ends.
     *
     * @param finalPolls the failed polls at the tolerance that end it
     * @param lastDecrease the Δf that it starts with
     */
    record Scope(BitSet fixed, double tolerance, int finalPolls, double lastDecrease) {
        Scope fixing(int coordinate) {
            BitSet more = (BitSet) fixed.clone();
            more.set(coordinate);
            return new Scope(more, tolerance, finalPolls, lastDecrease);
        }
    }

    Descent(
            Task task,
            BfoParameters parameters,
            Merit merit,
            Subspaces subspaces,
            Scope scope,
            Sample start,
            double[] steps) {
        this.task = task;
        this.parameters = parameters;
        this.merit = merit;
        this.subspaces = subspaces;
        this.scope = scope;
        fixed = scope.fixed();
        lastDecrease = scope.lastDecrease();
        this.steps = steps.clone();
        stepSize = Vectors.maxNorm(steps);
        tolerance = scope.tolerance();
        continuous = task.space().continuous();
        categorical = task.space().categorical();
        largestSteps = new double[continuous.length];
        for (int i = 0; i < continuous.length; i++) {
            largestSteps[i] = Math.min(task.space().box().width(continuous[i]), parameters.gamma());
        }
        iterate = start;
        previous = start;
        box = task.space().box(start.x()).select(continuous);
        basis = Basis.identity(continuous.length, task.rng());
    }

    Sample run() {
        while (finalPolls < scope.finalPolls() && !merit.isSatisfiedBy(iterate)) {
            Sample best = search(poll());
            if (!best.succeeded()) {
                // A subspace that fails at its start and all around it gives no direction to refine.
                break;
            }
            if (!improves(best)) {
                subspaces.failedAt(iterate, steps);
                best = recursesNow() ? subspaces.explore(iterate, neighbours(), steps) : best;
            }
            if (improves(best)) {
                expand(best);
            } else if (stepSize <= tolerance) {
                finalPolls++;
                refinements = -1;
                lead = null;
                rebuildBasis();
            } else {
                refine();
            }
        }
        return iterate;
    }

    double[] steps() {
        return steps.clone();
    }

    private Sample poll() {
        Mesh mesh = new Mesh(continuous, box, steps, basis);
        Poll poll = Poll.run(task, merit, iterate, mesh, fixed, sufficientDecrease(), this::recall);
        newtonLength = 0;
        lead = null;
        if (!poll.isComplete()) {
            return poll.best();
        }
        if (improves(poll.best())) {
            lastDecrease = merit.of(iterate) - merit.of(poll.best());
        }
        double[] gradient = poll.gradient();
        lead = Vectors.times(-1, parameters.rules().transposesGradient() ? poll.transposedGradient() : gradient);
        poll.reportCriticality(iterate);
        Optional<double[]> newton =
                stepSize < parameters.bfgs() ? bfgs.step(mesh.select(iterate.x()), gradient, box) : Optional.empty();
        if (newton.isEmpty()) {
            return poll.best();
        }
        lead = newton.get();
        return backtrack(poll.best(), mesh, newton.get());
    }

    private void recall(Sample known) {
        if (!Arrays.equals(known.x(), iterate.x()) && !Arrays.equals(known.x(), previous.x())) {
            subspaces.revisit(known);
        }
    }

    private Decrease sufficientDecrease() {
        if (newtonLength > 0) {
            // While quasi-Newton steps succeed, each poll is completed for the sake of its gradient.
            return Decrease.endsPoll(Double.POSITIVE_INFINITY);
        }
        return parameters.rules().forcesDecrease()
                ? Decrease.required(parameters.eta() * stepSize * stepSize)
                : Decrease.endsPoll(parameters.eta() * lastDecrease);
    }

    /** The first of a few shares of the quasi-Newton step that beats the poll. */
    private Sample backtrack(Sample polled, Mesh mesh, double[] newton) {
        for (double share : NEWTON_SHARES) {
            Sample best = better(polled, mesh.advance(iterate.x(), Vectors.times(share, newton)));
            if (merit.of(best) < merit.of(polled)) {
                newtonLength = Vectors.distance(best.x(), iterate.x());
                return best;
            }
        }
        return polled;
    }

    /** The user's search step, after the poll as in the paper. */
    private Sample search(Sample polled) {
        Sample best = polled;
        for (double[] proposal : task.searchStep().apply(polled, stepSize)) {
            fixed.stream().forEach(i -> proposal[i] = iterate.x()[i]);
            best = better(best, proposal);
        }
        return best;
    }

    private boolean recursesNow() {
        if (parameters.search() == BfoParameters.Search.NONE) {
            return false;
        }
        if (parameters.rules().recursesAtEachStepSize()) {
            return stepSize >= tolerance;
        }
        return parameters.search() == BfoParameters.Search.BREADTH_FIRST
                ? finalPolls < LAST_POLL_WITH_RECURSION
                : isLastRecursion();
    }

    private boolean isLastRecursion() {
        return stepSize <= tolerance && finalPolls + 1 == Math.min(LAST_POLL_WITH_RECURSION, scope.finalPolls());
    }

    /** Neighbours are searched to twice this step size, and only those of the last recursion with all final polls. */
    private Scope neighbours() {
        return new Scope(
                fixed,
                2 * stepSize,
                isLastRecursion() ? scope.finalPolls() : 1,
                parameters.rules().handsDownDecrease() ? lastDecrease : Double.POSITIVE_INFINITY);
    }

    /** Equations 7 and 8. As in the authors' code, the cap on the step is gamma itself. */
    private void expand(Sample best) {
        boolean sameCategories = true;
        for (int i : categorical) {
            sameCategories &= best.x()[i] == iterate.x()[i];
        }
        double[] accepted =
                acceptedSteps.size() < parameters.inertia() ? new double[steps.length] : acceptedSteps.removeFirst();
        for (int i = 0; i < accepted.length; i++) {
            accepted[i] = best.x()[continuous[i]] - iterate.x()[continuous[i]];
        }
        acceptedSteps.addLast(accepted);
        previous = iterate;
        iterate = best;
        refinements = -1;
        finalPolls = 0;
        if (!sameCategories) {
            box = task.space().box(best.x()).select(continuous);
        }
        for (int i = 0; i < steps.length; i++) {
            steps[i] =
                    newtonLength > 0 ? afterNewton(steps[i]) : Math.min(parameters.alpha() * steps[i], largestSteps[i]);
        }
        stepSize = Vectors.maxNorm(steps);
        if (!sameCategories) {
            acceptedSteps.clear();
            bfgs = new BfgsFinish();
            basis = Basis.identity(continuous.length, task.rng());
            return;
        }
        if (lead == null) {
            lead = new double[continuous.length];
            for (double[] step : acceptedSteps) {
                Vectors.add(lead, 1, step);
            }
        }
        rebuildBasis();
    }

    private double afterNewton(double step) {
        double least = Math.max(tolerance / 2, parameters.beta() * step);
        return Math.min(step, Math.max(least, DIFFERENCE_SHARE * newtonLength));
    }

    /** Equation 11. As in the authors' code, repeated failures shrink twice as fast. */
    private void refine() {
        double factor = ++refinements > 2 ? parameters.beta() * parameters.beta() : parameters.beta();
        for (int i = 0; i < steps.length; i++) {
            steps[i] = Math.max(tolerance / 2, factor * steps[i]);
        }
        stepSize = Vectors.maxNorm(steps);
        lastDecrease *= factor;
        rebuildBasis();
    }

    private void rebuildBasis() {
        basis.renew(continuousPart(iterate.x()), steps, box, lead);
    }

    private double[] continuousPart(double[] x) {
        return continuous.length == x.length ? x : Vectors.select(x, continuous);
    }

    private Sample better(Sample best, double[] trial) {
        Sample sample = task.gate().evaluate(trial, merit.cutoff(best));
        return merit.of(sample) < merit.of(best) ? sample : best;
    }

    private boolean improves(Sample sample) {
        return merit.of(sample) < merit.of(iterate);
    }
}
