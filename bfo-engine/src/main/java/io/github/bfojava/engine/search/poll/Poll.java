package io.github.bfojava.engine.search.poll;

import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Merit;
import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.space.Space;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;

/** One poll step (section 2.1): forward and backward along each direction, until the decrease is sufficient. */
public final class Poll {
    private final Task task;
    private final Merit merit;
    private final Sample centre;
    private final Mesh mesh;
    private final Decrease sufficient;
    private final Consumer<Sample> recalled;

    /** The trials in the order of evaluation. Those that have no sample yet wait for their batch to fill. */
    private final List<double[]> offered;

    private final List<Sample> samples;

    /** The forward and the backward trial of each direction in turn; the centre stands for one that is left out. */
    private final double[][] meshTrials;

    private Sample best;
    private boolean interrupted;

    private Poll(Task task, Merit merit, Sample centre, Mesh mesh, Decrease sufficient, Consumer<Sample> recalled) {
        this.sufficient = sufficient;
        this.recalled = recalled;
        this.task = task;
        this.merit = merit;
        this.centre = centre;
        this.mesh = mesh;
        meshTrials = new double[2 * mesh.dimension()][];
        offered = new ArrayList<>(meshTrials.length);
        samples = new ArrayList<>(meshTrials.length);
        best = centre;
    }

    /**
     * Polls the mesh and the discrete coordinates that are not fixed, in the order of the variables, or else of the
     * surrogate.
     */
    public static Poll run(Task task, Merit merit, Sample centre, Mesh mesh, BitSet fixed, Decrease sufficient) {
        return run(task, merit, centre, mesh, fixed, sufficient, _ -> {});
    }

    /** A poll that tells of each trial in a batch that cost nothing. */
    public static Poll run(
            Task task,
            Merit merit,
            Sample centre,
            Mesh mesh,
            BitSet fixed,
            Decrease sufficient,
            Consumer<Sample> recalled) {
        Poll poll = new Poll(task, merit, centre, mesh, sufficient, recalled);
        if (task.surrogate().isPresent()) {
            List<double[]> trials = new ArrayList<>();
            poll.generate(fixed, trials::add);
            task.surrogate().order(trials).forEach(poll::offer);
        } else {
            poll.generate(fixed, poll::offer);
        }
        poll.flush();
        return poll;
    }

    /** The neighbours in one discrete coordinate that leave the fixed ones as they are. */
    public static List<double[]> moves(Space space, double[] x, int i, BitSet fixed) {
        List<double[]> moves = new ArrayList<>(space.neighbours(x, i));
        moves.removeIf(move -> fixed.stream().anyMatch(j -> move[j] != x[j]));
        return moves;
    }

    /** The best point seen, which is the centre if the poll failed. */
    public Sample best() {
        return best;
    }

    /** Whether the poll ran to its end, with no sufficient decrease. */
    public boolean isComplete() {
        return !interrupted;
    }

    /** The gradient in the mesh's coordinates from a complete poll: central differences, one-sided where needed. */
    public double[] gradient() {
        return gradient(merit::of);
    }

    /** The Qᵀg that the BFO paper and its code take for the gradient. It is that only where Q is symmetric. */
    public double[] transposedGradient() {
        double[] slopes = slopes(merit::of);
        double[] product = new double[slopes.length];
        Arrays.setAll(product, k -> Vectors.dot(mesh.direction(k), slopes));
        return product;
    }

    /** Reports how near to a minimum the centre of a complete poll is, if it is feasible. */
    public void reportCriticality(Sample at) {
        if (merit == Merit.BARRIER && mesh.dimension() > 0) {
            double[] gradient = gradient(Sample::value);
            double[][] slopes = new double[centre.constraints().length][];
            Arrays.setAll(slopes, j -> gradient(sample -> sample.succeeded() ? sample.constraints()[j] : Double.NaN));
            task.convergence()
                    .estimate(
                            at,
                            () -> Criticality.of(
                                    mesh.select(centre.x()), gradient, mesh.box(), centre.constraints(), slopes));
        }
    }

    private double[] gradient(ToDoubleFunction<Sample> output) {
        double[] slopes = slopes(output);
        double[] gradient = new double[slopes.length];
        for (int k = 0; k < slopes.length; k++) {
            Vectors.add(gradient, slopes[k], mesh.direction(k));
        }
        return gradient;
    }

    /** The derivatives g along the columns of the basis Q. */
    private double[] slopes(ToDoubleFunction<Sample> output) {
        double[] slopes = new double[mesh.dimension()];
        for (int k = 0; k < slopes.length; k++) {
            Sample forward = usable(2 * k, output);
            Sample backward = usable(2 * k + 1, output);
            double distance = Vectors.distance(forward.x(), backward.x());
            if (distance > 0) {
                slopes[k] = (output.applyAsDouble(forward) - output.applyAsDouble(backward)) / distance;
            }
        }
        return slopes;
    }

    private void generate(BitSet fixed, Consumer<double[]> trials) {
        int column = 0;
        for (int i = 0; i < task.space().dimension() && !interrupted; i++) {
            if (column < mesh.dimension() && mesh.coordinate(column) == i) {
                for (int side = 0; side < 2 && !interrupted; side++) {
                    boolean leftOut = side == 1 && isFlatAt(meshTrials[2 * column]);
                    double[] trial = leftOut ? centre.x() : mesh.trial(centre.x(), column, 1 - 2 * side);
                    meshTrials[2 * column + side] = trial;
                    trials.accept(trial);
                }
                column++;
            } else if (!fixed.get(i) && !task.space().isContinuous(i)) {
                moves(task.space(), centre.x(), i, fixed).forEach(trials);
            }
        }
    }

    /** Whether a forward trial is known to lie no higher than a required decrease above the centre. */
    @SuppressWarnings("ReferenceEquality") // A trial is known by its array.
    private boolean isFlatAt(double[] forward) {
        return sufficient.isRequired()
                && forward != centre.x()
                && !samples.isEmpty()
                && offered.get(samples.size() - 1) == forward
                && merit.of(samples.getLast()) - merit.of(centre) <= sufficient.amount();
    }

    @SuppressWarnings("ReferenceEquality") // A trial is known by its array.
    private Sample usable(int meshTrial, ToDoubleFunction<Sample> output) {
        // A surrogate or a discrete variable changes the order.
        double[] trial = meshTrials[meshTrial];
        Sample sample = samples.get(offered.get(meshTrial) == trial ? meshTrial : offered.lastIndexOf(trial));
        return Double.isFinite(output.applyAsDouble(sample)) ? sample : centre;
    }

    private void offer(double[] trial) {
        if (!interrupted) {
            offered.add(trial);
            if (offered.size() - samples.size() >= task.batchSize()) {
                flush();
            }
        }
    }

    private void flush() {
        if (offered.size() > samples.size()) {
            double cutoff = merit.cutoff(best) + sufficient.ignored();
            long paid = task.gate().evaluations();
            List<Sample> batch = task.gate().evaluateAll(offered.subList(samples.size(), offered.size()), cutoff);
            if (task.gate().evaluations() == paid) {
                batch.forEach(recalled);
            }
            batch.forEach(this::take);
        }
    }

    private void take(Sample sample) {
        samples.add(sample);
        if (merit.of(sample) < merit.of(best) - sufficient.ignored()) {
            best = sample;
            interrupted |= merit.of(centre) - merit.of(sample) >= sufficient.amount();
        }
    }
}
