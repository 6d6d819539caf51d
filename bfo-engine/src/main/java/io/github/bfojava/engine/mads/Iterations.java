package io.github.bfojava.engine.mads;

import com.google.common.collect.Lists;
import io.github.bfojava.engine.gate.Sample;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.solver.Task;
import io.github.bfojava.engine.space.Space;
import java.util.ArrayList;
import java.util.Comparator;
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
    private double[] lastStep;
    private double @Nullable [] justFound;

    Iterations(Task task, MadsParameters parameters, Sample start) {
        this.task = task;
        this.parameters = parameters;
        this.start = start;
        space = task.space();
        mesh = new Mesh(space, parameters.delta());
        barrier = new Barrier(parameters.progressive(), start);
        lastStep = new double[space.dimension()];
    }

    /** The best point found. */
    Sample run() {
        for (boolean first = true; start.succeeded(); first = false) {
            List<Sample> centres = barrier.centres();
            if (!search(centres.get(0), first)) {
                poll(centres);
            }
            Barrier.Verdict verdict = barrier.endIteration();
            if (verdict == Barrier.Verdict.DOMINATING) {
                mesh.coarsen();
            } else if (verdict == Barrier.Verdict.UNSUCCESSFUL) {
                if (mesh.isFinerThan(task.tolerance(), centres.get(0).x())) {
                    break;
                }
                mesh.refine();
            }
        }
        return barrier.best().orElse(start);
    }

    /** Step 1. The user's own proposals are neither moved to the mesh nor pruned. */
    private boolean search(Sample centre, boolean first) {
        double[] x = centre.x();
        List<double[]> candidates = new ArrayList<>();
        if (parameters.dynamic() && justFound != null) {
            candidates.add(space.round(Vectors.plus(justFound, 2, lastStep)));
        }
        justFound = null;
        List<double[]> samples = first
                ? Sampling.latinHypercube(space, x, parameters.latin(), task.rng())
                : Sampling.random(space, x, parameters.random(), task.rng());
        samples.forEach(sample -> candidates.add(first ? space.round(sample) : mesh.snap(x, sample)));
        return evaluate(x, task.searchStep().apply(centre, mesh.pollSize()), false)
                || evaluate(x, task.surrogate().promising(candidates, x, parameters.threshold()), !first);
    }

    /** Step 2. The second incumbent gets one direction and its opposite. */
    private void poll(List<Sample> centres) {
        double[] x = centres.get(0).x();
        List<double[]> frame = mesh.frame(x, parameters.directions(), x.length, task.rng());
        for (int i : space.where(j -> !space.isContinuous(j))) {
            frame.addAll(space.neighbours(x, i));
        }
        if (!evaluate(x, ordered(x, frame), true) && centres.size() > 1) {
            double[] second = centres.get(1).x();
            evaluate(second, ordered(second, mesh.frame(second, parameters.directions(), 1, task.rng())), true);
        }
    }

    /** By the surrogate, and where that does not decide, by the angle to the last successful step. */
    private List<double[]> ordered(double[] x, List<double[]> frame) {
        double[] cosines = frame.stream()
                .map(trial -> Vectors.minus(trial, x))
                .mapToDouble(step -> Vectors.dot(step, lastStep) / Math.max(Vectors.norm(step), Double.MIN_NORMAL))
                .toArray();
        return task.surrogate()
                .order(IntStream.range(0, frame.size())
                        .boxed()
                        .sorted(Comparator.comparingDouble(k -> 0 - cosines[k]))
                        .map(frame::get)
                        .toList());
    }

    /** Evaluates trials in order, a batch at a time. True if one dominates an incumbent. */
    private boolean evaluate(double[] from, List<double[]> trials, boolean mayStopEarly) {
        boolean dominated = false;
        for (List<double[]> batch : Lists.partition(trials, task.batchSize())) {
            for (Sample sample : task.gate().evaluateAll(batch, barrier.cutoff())) {
                if (barrier.offer(sample)) {
                    dominated = true;
                    justFound = sample.x();
                    lastStep = Vectors.minus(sample.x(), from);
                    for (int i : space.categorical()) {
                        lastStep[i] = 0;
                    }
                }
            }
            if (dominated && mayStopEarly && parameters.opportunistic()) {
                break;
            }
        }
        return dominated;
    }
}
