package io.github.bfojava.engine.bfo;

import io.github.bfojava.engine.gate.Sample;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.solver.Merit;
import io.github.bfojava.engine.solver.Task;
import io.github.bfojava.engine.space.Space;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** One poll step (section 2.1): forward and backward along each direction, until the decrease is sufficient. */
public final class Poll {
    private final Task task;
    private final Merit merit;
    private final Sample centre;
    private final Mesh mesh;
    private final List<double[]> waiting = new ArrayList<>();
    private final List<Sample> samples = new ArrayList<>();
    private final int[] firstTrial;
    private Sample best;
    private boolean interrupted;

    private Poll(Task task, Merit merit, Sample centre, Mesh mesh) {
        this.task = task;
        this.merit = merit;
        this.centre = centre;
        this.mesh = mesh;
        firstTrial = new int[mesh.dimension()];
        best = centre;
    }

    /**
     * Polls the mesh and the discrete coordinates that are not fixed, in the order of the variables.
     *
     * @param sufficient the decrease that ends the poll early (equation 4)
     */
    public static Poll run(Task task, Merit merit, Sample centre, Mesh mesh, BitSet fixed, double sufficient) {
        Poll poll = new Poll(task, merit, centre, mesh);
        int column = 0;
        for (int i = 0; i < task.space().dimension() && !poll.interrupted; i++) {
            if (column < mesh.dimension() && mesh.coordinate(column) == i) {
                poll.firstTrial[column] = poll.samples.size() + poll.waiting.size();
                poll.offer(mesh.trial(centre.x(), column, 1), sufficient);
                poll.offer(mesh.trial(centre.x(), column++, -1), sufficient);
            } else if (!fixed.get(i) && !task.space().isContinuous(i)) {
                moves(task.space(), centre.x(), i, fixed).forEach(move -> poll.offer(move, sufficient));
            }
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
            Sample forward = usable(samples.get(firstTrial[k]));
            Sample backward = usable(samples.get(firstTrial[k] + 1));
            double distance = Vectors.norm(Vectors.minus(forward.x(), backward.x()));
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
        return Vectors.norm(Vectors.minus(mesh.box().clip(Vectors.minus(x, gradient)), x));
    }

    private Sample usable(Sample sample) {
        return Double.isFinite(merit.of(sample)) ? sample : centre;
    }

    private void offer(double[] trial, double sufficient) {
        if (!interrupted) {
            waiting.add(trial);
            if (waiting.size() >= task.batchSize()) {
                flush(sufficient);
            }
        }
    }

    private void flush(double sufficient) {
        if (waiting.isEmpty()) {
            return;
        }
        for (Sample sample : task.gate().evaluateAll(waiting, merit.cutoff(best))) {
            samples.add(sample);
            if (merit.of(sample) < merit.of(best)) {
                best = sample;
                interrupted |= merit.of(centre) - merit.of(sample) >= sufficient;
            }
        }
        waiting.clear();
    }
}
