package io.github.bfojava.engine.solvers.mads;

import com.google.common.collect.Lists;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.space.Space;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Algorithm 2.1 from one start: search, poll and update, until a poll fails on the finest mesh. */
final class Iterations {
    private final Task task;
    private final Space space;
    private final MadsParameters parameters;
    private final Sample start;
    private final Mesh mesh;
    private final Barrier barrier;
    /** This iteration's samples, by the identity of the trial's array. */
    private final IdentityHashMap<double[], Sample> samples = new IdentityHashMap<>();

    private double[] lastStep;
    /** What the last iteration suggests for the next search: a longer step, or the minimum of its parabolas. */
    private double @Nullable [] suggestion;

    Iterations(Task task, MadsParameters parameters, Sample start) {
        this.task = task;
        this.parameters = parameters;
        this.start = start;
        space = task.space();
        mesh = new Mesh(space, parameters.delta(), parameters.anisotropic());
        barrier = new Barrier(task, parameters.progressive(), start);
        lastStep = new double[space.dimension()];
    }

    /** The best point found. */
    Sample run() {
        boolean refined = false;
        for (boolean first = true; ; first = false) {
            List<Sample> centres = barrier.centres();
            samples.clear();
            boolean searched = search(centres.getFirst(), first);
            if (!searched) {
                poll(centres);
            }
            Barrier.Verdict verdict = barrier.endIteration();
            if (verdict == Barrier.Verdict.UNSUCCESSFUL) {
                if (mesh.isFinerThan(task.tolerance(), centres.getFirst().x())) {
                    break;
                }
                mesh.refine();
            } else if (verdict == Barrier.Verdict.DOMINATING && !(refined && searched && parameters.parabola())) {
                // A success inside a frame that has just failed is no reason to go back to that frame.
                mesh.coarsen(lastStep);
            }
            refined = verdict == Barrier.Verdict.UNSUCCESSFUL;
        }
        return barrier.best().orElse(start);
    }

    /** Step 1. The user's own proposals are neither moved to the mesh nor pruned. */
    private boolean search(Sample centre, boolean first) {
        double[] x = centre.x();
        List<double[]> candidates = new ArrayList<>();
        if (suggestion != null) {
            candidates.add(mesh.snap(x, suggestion));
            suggestion = null;
        }
        if (first) {
            candidates.addAll(Sampling.latinHypercube(space, x, parameters.latin(), task.rng()));
        } else {
            Sampling.random(space, x, parameters.random(), task.rng()).forEach(y -> candidates.add(mesh.snap(x, y)));
        }
        return evaluate(x, task.searchStep().apply(centre, mesh.pollSize()), false)
                || evaluate(x, task.surrogate().promising(candidates, x, parameters.threshold()), !first);
    }

    /** Step 2. The second incumbent gets one direction and its opposite. */
    private void poll(List<Sample> centres) {
        double[] x = centres.getFirst().x();
        List<double[]> frame = mesh.frame(x, parameters.directions(), x.length, task.rng());
        List<double[]> trials = new ArrayList<>(frame);
        for (int i : space.discrete()) {
            trials.addAll(space.neighbours(x, i));
        }
        if (evaluate(x, ordered(x, trials), true)) {
            return;
        }
        if (parameters.parabola() && centres.get(0).isFeasible()) {
            suggestion = minimumOfParabolas(centres.get(0), frame);
        }
        if (centres.size() > 1) {
            double[] second = centres.get(1).x();
            evaluate(second, ordered(second, mesh.frame(second, parameters.directions(), 1, task.rng())), true);
        }
    }

    /** Each pair of opposite points of a failed poll gives a parabola, and a step to its minimum. */
    private double[] minimumOfParabolas(Sample centre, List<double[]> frame) {
        double[] minimum = centre.x().clone();
        for (int k = 0; k < frame.size(); k += 2) {
            Sample forward = samples.getOrDefault(frame.get(k), centre);
            Sample backward = samples.getOrDefault(frame.get(k + 1), centre);
            double curvature = forward.value() + backward.value() - 2 * centre.value();
            if (forward.isFeasible() && backward.isFeasible() && curvature > 0) {
                double share = (backward.value() - forward.value()) / (4 * curvature);
                Vectors.add(minimum, share, Vectors.minus(forward.x(), backward.x()));
            }
        }
        return minimum;
    }

    /** By the surrogate, and where that does not decide, by the angle to the last successful step. */
    private List<double[]> ordered(double[] x, List<double[]> trials) {
        double[] lead = mesh.inUnits(lastStep);
        double[] cosines = trials.stream()
                .map(trial -> mesh.inUnits(Vectors.minus(trial, x)))
                .mapToDouble(step -> Vectors.dot(step, lead) / Math.max(Vectors.norm(step), Double.MIN_NORMAL))
                .toArray();
        return task.surrogate()
                .order(IntStream.range(0, trials.size())
                        .boxed()
                        .sorted(Comparator.comparingDouble(k -> 0 - cosines[k]))
                        .map(trials::get)
                        .toList());
    }

    /** Evaluates trials in order, a batch at a time. True if one dominates an incumbent. */
    private boolean evaluate(double[] from, List<double[]> trials, boolean mayStopEarly) {
        boolean dominated = false;
        for (List<double[]> batch : Lists.partition(trials, task.batchSize())) {
            List<Sample> answers = task.gate().evaluateAll(batch, barrier.cutoff());
            for (int k = 0; k < batch.size(); k++) {
                samples.put(batch.get(k), answers.get(k));
                if (barrier.offer(answers.get(k))) {
                    dominated = true;
                    follow(from, answers.get(k).x());
                }
            }
            if (dominated && mayStopEarly && parameters.opportunistic()) {
                break;
            }
        }
        return dominated;
    }

    /** The dynamic search goes on in the direction of a success. */
    private void follow(double[] from, double[] to) {
        lastStep = Vectors.minus(to, from);
        for (int i : space.categorical()) {
            lastStep[i] = 0;
        }
        suggestion = parameters.dynamic() ? Vectors.plus(to, 2, lastStep) : null;
    }
}
