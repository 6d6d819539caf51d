package io.github.bfojava.engine.solvers.bfo;

import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Merit;
import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.search.poll.Basis;
import io.github.bfojava.engine.search.poll.Mesh;
import io.github.bfojava.engine.search.poll.Poll;
import io.github.bfojava.engine.space.Box;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Algorithm 1 in one subspace: poll, search, recursion, and then expansion or refinement. */
final class Descent {
    /** Release 1.01 leaves a subspace for its neighbours at the second failed poll of the final step size. */
    private static final int POLLS_BEFORE_DEPTH_FIRST = 2;

    private static final double[] NEWTON_SHARES = {1, 0.3, 0.1};

    /** Differences over a longer share of the quasi-Newton step are too coarse a gradient for the next one. */
    private static final double DIFFERENCE_SHARE = 0.1;

    private final Task task;
    private final BfoParameters parameters;
    private final Merit merit;
    private final Subspaces subspaces;
    private final BitSet fixed;
    private final double tolerance;
    private final int[] continuous;
    private final int[] categorical;
    private final Deque<double[]> acceptedSteps = new ArrayDeque<>();
    private BfgsFinish bfgs = new BfgsFinish();
    private Sample iterate;
    private Box box;
    private final double[] steps;
    private final double[] largestSteps;
    private double stepSize;
    private Basis basis;
    private double @Nullable [] lead;
    private double lastDecrease = Double.POSITIVE_INFINITY;

    /** The length of the quasi-Newton step that gave the latest iterate, or 0. */
    private double newtonLength;

    private int refinements;
    private int finalPolls;

    /** The recursion: the best of a point and the subspaces next to it. */
    interface Subspaces {
        Sample explore(Sample centre, BitSet fixed, double[] steps);
    }

    Descent(
            Task task,
            BfoParameters parameters,
            Merit merit,
            Subspaces subspaces,
            BitSet fixed,
            Sample start,
            double[] steps,
            double tolerance) {
        this.task = task;
        this.parameters = parameters;
        this.merit = merit;
        this.subspaces = subspaces;
        this.fixed = fixed;
        this.steps = steps.clone();
        stepSize = Vectors.maxNorm(steps);
        this.tolerance = tolerance;
        continuous = task.space().continuous();
        categorical = task.space().categorical();
        largestSteps = new double[continuous.length];
        for (int i = 0; i < continuous.length; i++) {
            largestSteps[i] = Math.min(task.space().box().width(continuous[i]), parameters.gamma());
        }
        iterate = start;
        box = task.space().box(start.x()).select(continuous);
        basis = Basis.identity(continuous.length, task.rng());
    }

    Sample run() {
        while (finalPolls < parameters.finalPolls() && !merit.isSatisfiedBy(iterate)) {
            Sample best = search(poll());
            if (!best.succeeded()) {
                // A subspace that fails at its start and all around it gives no direction to refine.
                break;
            }
            if (!improves(best) && recursesNow()) {
                best = subspaces.explore(iterate, fixed, steps);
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
        // While quasi-Newton steps succeed, each poll is completed for the sake of its gradient.
        double sufficient = newtonLength > 0 ? Double.POSITIVE_INFINITY : parameters.eta() * lastDecrease;
        Poll poll = Poll.run(task, merit, iterate, mesh, fixed, sufficient);
        newtonLength = 0;
        lead = null;
        if (!poll.isComplete()) {
            return poll.best();
        }
        if (improves(poll.best())) {
            lastDecrease = merit.of(iterate) - merit.of(poll.best());
        }
        double[] gradient = poll.gradient();
        lead = Vectors.times(-1, gradient);
        poll.reportCriticality(iterate);
        Optional<double[]> newton =
                stepSize < parameters.bfgs() ? bfgs.step(mesh.select(iterate.x()), gradient, box) : Optional.empty();
        if (newton.isEmpty()) {
            return poll.best();
        }
        lead = newton.get();
        return backtrack(poll.best(), mesh, newton.get());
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
        return switch (parameters.search()) {
            case BREADTH_FIRST -> true;
            case DEPTH_FIRST ->
                stepSize <= tolerance && finalPolls + 1 == Math.min(POLLS_BEFORE_DEPTH_FIRST, parameters.finalPolls());
            case NONE -> false;
        };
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
