package io.github.bfojava.engine.search.moves;

import io.github.bfojava.engine.run.gate.Gate;
import io.github.bfojava.engine.search.line.Incumbent;
import io.github.bfojava.engine.search.line.PooledScales;
import io.github.bfojava.engine.space.Space;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Gives each turn to the move that has lately gained most per evaluation, and a small share to every other. Gains
 * shrink as a search goes on, so the old record of an idle move comes to look good, and it is tried again.
 */
public final class Portfolio implements Descent {
    /** Quasi-Newton steps pay in the long run, and suffer from interruptions. */
    private static final double QUASI_NEWTON_WEIGHT = 10;

    /** The hope of the moves that pay only on rough functions. */
    private static final double MODEST_HOPE = 3e-4;

    /** A move has a turn at the latest after this many times its own cost, and up to four times that if it lags. */
    private static final double PATIENCE = 15;
    /** The weight of the latest turn in a move's rate. */
    private static final double LEARNING_RATE = 0.25;
    /** A record is at most this many times the latest rate, so that one early success does not last. */
    private static final double MOST_CREDIT = 100;

    // What is expected of the other moves before they have run: their rates, and evaluations for each variable.
    private static final double FAIR_HOPE = 0.1;
    private static final int AXIS_COST = 3;
    private static final double DISCRETE_HOPE = 0.01;
    private static final int SWEEP_COST = 4;
    private static final int EVOLUTION_COST = 5;

    // A move that does not lead waits longer each time.
    private static final int LAGGING = 4;
    private static final double PATIENCE_GROWTH = 1.5;

    private final Incumbent incumbent;
    private final double[] scales;
    private final AxisSweep axes;
    private final List<Contender> contenders = new ArrayList<>();
    private final @Nullable QuasiNewton quasiNewton;
    private long spent;

    /** A move and its record. */
    private static final class Contender {
        final Move move;
        final double weight;
        final double hope;
        double rate;
        double patience = PATIENCE;
        long cost;
        long lastRun;
        boolean failed;

        /**
         * @param weight the factor on its rate when moves are compared
         * @param hope the rate that is expected before it has run, as a share of the first sweep's
         * @param cost the evaluations that are expected of a turn
         */
        Contender(Move move, double weight, double hope, long cost) {
            this.move = move;
            this.weight = weight;
            this.hope = hope;
            this.cost = cost;
        }

        double priority() {
            return weight * rate;
        }
    }

    public Portfolio(Incumbent incumbent) {
        this.incumbent = incumbent;
        Space space = incumbent.task().space();
        scales = PooledScales.of(space);
        axes = new AxisSweep(incumbent, scales);
        long n = space.dimension();
        int[] continuous = space.continuous();
        int[] graded = space.where(i -> !space.isCategorical(i)
                && scales[i] > space.spacing(i, incumbent.x()[i]));
        quasiNewton = continuous.length == 0 ? null : new QuasiNewton(incumbent, continuous, scales, axes);
        contenders.add(new Contender(axes, 1, FAIR_HOPE, AXIS_COST * n));
        if (quasiNewton != null) {
            contenders.add(new Contender(quasiNewton, QUASI_NEWTON_WEIGHT, 1, n));
        }
        if (graded.length > continuous.length) {
            contenders.add(
                    new Contender(new QuasiNewton(incumbent, graded, scales, axes), QUASI_NEWTON_WEIGHT, FAIR_HOPE, n));
        }
        if (continuous.length < n) {
            contenders.add(new Contender(new DiscreteMoves(incumbent), 1, DISCRETE_HOPE, SWEEP_COST * n));
        }
        contenders.add(new Contender(new GridSweep(incumbent, scales), 1, MODEST_HOPE, SWEEP_COST * n));
        if (graded.length > 1) {
            contenders.add(
                    new Contender(new Evolution(incumbent, graded, scales, 1), 1, MODEST_HOPE, EVOLUTION_COST * n));
        }
    }

    /** Whether every move has failed since the last gain, and has nothing else to try. */
    @Override
    public boolean hasConverged() {
        return contenders.stream().allMatch(this::isDone);
    }

    @Override
    public void reopen() {
        for (Contender contender : contenders) {
            contender.move.reopen();
            contender.failed = false;
        }
    }

    /** Runs one move. */
    @Override
    public void turn() {
        Gate gate = incumbent.task().gate();
        boolean isFirst = spent == 0;
        Contender contender = isFirst ? contenders.getFirst() : choose();
        double before = incumbent.value();
        double[] start = incumbent.x();
        long paid = gate.evaluations();
        contender.move.run();
        contender.cost = Math.max(Math.max(1, scales.length), gate.evaluations() - paid);
        spent += contender.cost;
        contender.lastRun = spent;
        double rate = incumbent.gainOn(before) / contender.cost;
        if (isFirst) {
            contenders.forEach(each -> each.rate = each.hope * rate);
        } else {
            boolean leads = contenders.stream()
                    .allMatch(other -> other.equals(contender) || other.priority() <= contender.weight * rate);
            contender.patience = leads ? PATIENCE : Math.min(LAGGING * PATIENCE, PATIENCE_GROWTH * contender.patience);
            contender.rate = Math.min(MOST_CREDIT * rate, (1 - LEARNING_RATE) * contender.rate + LEARNING_RATE * rate);
        }
        incumbent.tryProposals(axes.stepSize());
        if (incumbent.hasGainedOn(before) && hasMovedFrom(start)) {
            contenders.forEach(each -> each.failed = false);
        } else {
            contender.failed = true;
        }
    }

    private boolean hasMovedFrom(double[] start) {
        double tolerance = incumbent.task().tolerance();
        return IntStream.range(0, start.length)
                .anyMatch(i -> Math.abs(incumbent.x()[i] - start[i]) > tolerance * scales[i]);
    }

    private boolean isDone(Contender contender) {
        return contender.failed && contender.move.isSpent(quasiNewton == null || quasiNewton.isAtSmoothMinimum());
    }

    private Contender choose() {
        List<Contender> open =
                contenders.stream().filter(contender -> !isDone(contender)).toList();
        Contender longestIdle = Collections.max(open, Comparator.comparingDouble(this::idleness));
        Contender best = Collections.max(open, Comparator.comparingDouble(Contender::priority));
        return idleness(longestIdle) > 1 || !(best.rate > 0) ? longestIdle : best;
    }

    private double idleness(Contender contender) {
        return (spent - contender.lastRun) / (contender.patience * contender.cost);
    }
}
