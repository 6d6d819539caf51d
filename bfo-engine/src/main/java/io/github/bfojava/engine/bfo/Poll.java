package io.github.bfojava.engine.bfo;

import io.github.bfojava.engine.gate.Sample;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.solver.Merit;
import io.github.bfojava.engine.solver.Task;
import io.github.bfojava.engine.space.Space;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;

/** One poll step (section 2.1): forward and backward along each direction, until the decrease is sufficient. */
public final class Poll {
    private final Task task;
    private final Merit merit;
    private final Sample centre;
    private final Mesh mesh;

    /** The trials in the order of evaluation. Those that have no sample yet wait for their batch to fill. */
    private final List<double[]> offered;

    private final List<Sample> samples;

    /** The forward and the backward trial of each direction in turn. */
    private final double[][] meshTrials;

    private Sample best;
    private boolean interrupted;

    private Poll(Task task, Merit merit, Sample centre, Mesh mesh) {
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
     *
     * @param sufficient the decrease that ends the poll early (equation 4)
     */
    public static Poll run(Task task, Merit merit, Sample centre, Mesh mesh, BitSet fixed, double sufficient) {
        Poll poll = new Poll(task, merit, centre, mesh);
        if (task.surrogate().isPresent()) {
            List<double[]> trials = new ArrayList<>();
            poll.generate(fixed, trials::add);
            task.surrogate().order(trials).forEach(trial -> poll.offer(trial, sufficient));
        } else {
            poll.generate(fixed, trial -> poll.offer(trial, sufficient));
        }
        poll.flush(sufficient);
        return poll;
    }

    /** The neighbours in one discrete coordinate that leave the fixed ones as they are. */
    static List<double[]> moves(Space space, double[] x, int i, BitSet fixed) {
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
        double[] gradient = new double[mesh.dimension()];
        for (int k = 0; k < gradient.length; k++) {
            Sample forward = usable(2 * k);
            Sample backward = usable(2 * k + 1);
            double distance = Vectors.distance(forward.x(), backward.x());
            if (distance > 0) {
                // The differences are derivatives along the columns, so the gradient is Qg, not the paper's Qᵀg.
                Vectors.add(gradient, (merit.of(forward) - merit.of(backward)) / distance, mesh.direction(k));
            }
        }
        return gradient;
    }

    /** The size of the projected gradient (equation 6). */
    public double criticality(double[] gradient) {
        double[] x = mesh.select(centre.x());
        return Vectors.distance(mesh.box().clip(Vectors.minus(x, gradient)), x);
    }

    private void generate(BitSet fixed, Consumer<double[]> trials) {
        int column = 0;
        for (int i = 0; i < task.space().dimension() && !interrupted; i++) {
            if (column < mesh.dimension() && mesh.coordinate(column) == i) {
                for (int side = 0; side < 2 && !interrupted; side++) {
                    double[] trial = mesh.trial(centre.x(), column, 1 - 2 * side);
                    meshTrials[2 * column + side] = trial;
                    trials.accept(trial);
                }
                column++;
            } else if (!fixed.get(i) && !task.space().isContinuous(i)) {
                moves(task.space(), centre.x(), i, fixed).forEach(trials);
            }
        }
    }

    private Sample usable(int meshTrial) {
        // A surrogate or a discrete variable changes the order. Arrays are equal only if they are the same.
        double[] trial = meshTrials[meshTrial];
        Sample sample = samples.get(offered.get(meshTrial) == trial ? meshTrial : offered.lastIndexOf(trial));
        return Double.isFinite(merit.of(sample)) ? sample : centre;
    }

    private void offer(double[] trial, double sufficient) {
        if (!interrupted) {
            offered.add(trial);
            if (offered.size() - samples.size() >= task.batchSize()) {
                flush(sufficient);
            }
        }
    }

    private void flush(double sufficient) {
        int first = samples.size();
        if (offered.size() == first + 1) {
            take(task.gate().evaluateAndKeep(offered.get(first), merit.cutoff(best)), sufficient);
        } else if (offered.size() > first) {
            for (Sample sample : task.gate().evaluateAll(offered.subList(first, offered.size()), merit.cutoff(best))) {
                take(sample, sufficient);
            }
        }
    }

    private void take(Sample sample, double sufficient) {
        samples.add(sample);
        if (merit.of(sample) < merit.of(best)) {
            best = sample;
            interrupted |= merit.of(centre) - merit.of(sample) >= sufficient;
        }
    }
}
