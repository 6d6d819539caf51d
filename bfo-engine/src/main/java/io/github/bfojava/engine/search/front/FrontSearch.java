package io.github.bfojava.engine.search.front;

import com.google.common.collect.EvictingQueue;
import io.github.bfojava.engine.numeric.Rng;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.run.gate.Gate;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Opening;
import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.space.Scales;
import io.github.bfojava.engine.space.Space;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The search of {@code auto} for several objectives. After a step along each coordinate, the {@link Move}s take turns
 * by what they have lately added to the front's hypervolume.
 */
public final class FrontSearch {
    // The front has stopped gaining when so many simplex gradients, and at least so many samples, add less than this.
    private static final double LEAST_GAIN = 2e-3;
    private static final int PATIENT_GRADIENTS = 20;
    private static final int LEAST_PATIENCE = 100;

    /** A step of a descent must promise this share of what the moves have lately gained. */
    private static final double WORTH_A_STEP = 0.3;

    private final Task task;
    private final Gate gate;
    private final Scales scales;
    private final Coverage coverage;
    private final Planner planner;
    private final Turns turns = new Turns();
    private final Descents descents;
    private final EvictingQueue<Double> gains;

    /** The moves that chose the points which have yet to arrive. */
    private final Map<List<Double>, Move> asked = new LinkedHashMap<>();

    private long seen;

    private FrontSearch(Task task, Sample start) {
        this.task = task;
        gate = task.gate();
        scales = new Scales(task.space());
        coverage = new Coverage(gate.history(), start);
        descents = new Descents(task, scales, coverage);
        planner = new Planner(task, scales, coverage);
        gains = EvictingQueue.create(Math.max(LEAST_PATIENCE, PATIENT_GRADIENTS * (start.x().length + 1)));
    }

    /** Runs until the front has stopped gaining and no restart is allowed, or until the gate ends the run. */
    public static void run(Task task) {
        Sample start = Opening.firstSuccess(task);
        if (task.space().dimension() > 0) {
            new FrontSearch(task, start).run(start);
        }
    }

    private void run(Sample start) {
        long salt = task.rng().index(Integer.MAX_VALUE);
        gate.sparesFrom((_, running, number) -> spares(new Rng(salt ^ (number << Integer.SIZE)), running));
        if (planner.hasModels() && gate.history().end() <= start.x().length) {
            gate.evaluateAll(IntStream.range(0, start.x().length)
                    .mapToObj(i -> beside(start.x(), i))
                    .toList());
        }
        catchUp();
        do {
            gains.clear();
            while (round() && !hasStalled()) {
                gate.checkLimits();
            }
        } while (task.convergence().reached());
    }

    private double[] beside(double[] x, int i) {
        Space space = task.space();
        if (space.isCategorical(i)) {
            List<double[]> others = space.neighbours(x, i);
            return others.isEmpty() ? x : others.get(task.rng().index(others.size()));
        }
        double step = task.rng().uniform() < 0.5 ? scales.step(i) : -scales.step(i);
        return Vectors.with(x, i, x[i] + (space.box().contains(i, x[i] + step) ? step : -step));
    }

    private boolean hasStalled() {
        return gains.remainingCapacity() == 0
                && gains.stream().mapToDouble(gain -> gain).sum() < LEAST_GAIN;
    }

    /** Evaluates a point for each worker. False if no new one was found. */
    private boolean round() {
        gate.evaluateAll(task.searchStep().apply(coverage.any(task.rng()), 1.0));
        catchUp();
        asked.clear();
        List<Move> moves = Stream.generate(turns::next).limit(task.batchSize()).collect(Collectors.toList());
        List<double[]> points = new ArrayList<>();
        // A descent's step comes first, since an asynchronous round waits only for that point.
        if (moves.contains(Move.DESCEND) && planner.hasModels() && task.space().numeric().length > 0) {
            add(points, Move.DESCEND, descents.next(WORTH_A_STEP * turns.rate()).stream());
        }
        boolean descends = !points.isEmpty() && moves.remove(Move.DESCEND);
        for (Move move : moves) {
            Move taken = move == Move.DESCEND ? Move.REFINE : move;
            add(points, taken, planner.candidates(task, taken, points, true));
        }
        if (points.isEmpty()) {
            return false;
        }
        Sample first = gate.evaluateRound(points).get(0);
        if (descends) {
            descents.observe(first);
        }
        catchUp();
        return true;
    }

    private void add(List<double[]> points, Move move, Stream<double[]> candidates) {
        candidates
                .map(task.space()::round)
                .filter(x -> !asked.containsKey(key(x)) && !gate.isKnown(x))
                .findFirst()
                .ifPresent(x -> {
                    asked.put(key(x), move);
                    points.add(x);
                });
    }

    /** It changes nothing but by catching up, which leads to the same state whenever it is done. */
    private Stream<double[]> spares(Rng rng, List<double[]> running) {
        catchUp();
        return planner.candidates(task.with(rng, task.parameters()), turns.any(rng), running, false);
    }

    private void catchUp() {
        for (Sample sample : gate.history().since(seen)) {
            double gain = coverage.offer(sample);
            gains.add(gain);
            Move move = asked.remove(key(sample.x()));

            if (move != null) {
                turns.gained(move, gain);
            }
            if (move != Move.DESCEND) {
                descents.consider(sample);
            }
        }
        seen = gate.history().end();
    }

    private static List<Double> key(double[] x) {
        return Arrays.stream(x).boxed().toList();
    }
}
