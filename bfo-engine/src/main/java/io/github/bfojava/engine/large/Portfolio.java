package io.github.bfojava.engine.large;

import io.github.bfojava.engine.gate.Tally;
import io.github.bfojava.engine.line.Incumbent;
import io.github.bfojava.engine.line.PooledScales;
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
final class Portfolio {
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

    private final Incumbent incumbent;
    private final double[] scales;
    private final AxisSweep axes;
    private final List<Player> players = new ArrayList<>();
    private final @Nullable QuasiNewton quasiNewton;
    private long spent;

    /** A move and its record. */
    private static final class Player {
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
        Player(Move move, double weight, double hope, long cost) {
            this.move = move;
            this.weight = weight;
            this.hope = hope;
            this.cost = cost;
        }

        double priority() {
            return weight * rate;
        }
    }

    Portfolio(Incumbent incumbent) {
        this.incumbent = incumbent;
        Space space = incumbent.task().space();
        scales = PooledScales.of(space);
        axes = new AxisSweep(incumbent, scales);
        long n = space.dimension();
        int[] continuous = space.continuous();
        int[] graded = space.where(i -> !space.isCategorical(i)
                && scales[i] > space.spacing(i, incumbent.x()[i]));
        quasiNewton = continuous.length == 0 ? null : new QuasiNewton(incumbent, continuous, scales, axes);
        players.add(new Player(axes, 1, 0.1, 3 * n));
        if (quasiNewton != null) {
            players.add(new Player(quasiNewton, QUASI_NEWTON_WEIGHT, 1, n));
        }
        if (graded.length > continuous.length) {
            players.add(new Player(new QuasiNewton(incumbent, graded, scales, axes), QUASI_NEWTON_WEIGHT, 0.1, n));
        }
        if (continuous.length < n) {
            players.add(new Player(new DiscreteMoves(incumbent), 1, 0.01, 4 * n));
        }
        players.add(new Player(new GridSweep(incumbent, scales), 1, MODEST_HOPE, 4 * n));
        if (graded.length > 1) {
            players.add(new Player(new Evolution(incumbent, graded, scales, 1), 1, MODEST_HOPE, 5 * n));
        }
    }

    /** Whether every move has failed since the last gain, and has nothing else to try. */
    boolean hasConverged() {
        return players.stream().allMatch(this::isDone);
    }

    /** Makes the moves fit a merit that has changed a little. */
    void reopen() {
        for (Player player : players) {
            player.move.reopen();
            player.failed = false;
        }
    }

    /** Runs one move. */
    void turn() {
        Tally tally = incumbent.task().gate().tally();
        boolean isFirst = spent == 0;
        Player player = isFirst ? players.get(0) : choose();
        double before = incumbent.value();
        double[] start = incumbent.x();
        long paid = tally.evaluations();
        player.move.run();
        player.cost = Math.max(Math.max(1, scales.length), tally.evaluations() - paid);
        spent += player.cost;
        player.lastRun = spent;
        double rate = incumbent.gainOn(before) / player.cost;
        if (isFirst) {
            players.forEach(each -> each.rate = each.hope * rate);
        } else {
            boolean leads = players.stream()
                    .allMatch(other -> other.equals(player) || other.priority() <= player.weight * rate);
            player.patience = leads ? PATIENCE : Math.min(4 * PATIENCE, 1.5 * player.patience);
            player.rate = Math.min(MOST_CREDIT * rate, (1 - LEARNING_RATE) * player.rate + LEARNING_RATE * rate);
        }
        incumbent.tryProposals(axes.stepSize());
        if (incumbent.hasGainedOn(before) && hasMovedFrom(start)) {
            players.forEach(each -> each.failed = false);
        } else {
            player.failed = true;
        }
    }

    private boolean hasMovedFrom(double[] start) {
        double tolerance = incumbent.task().tolerance();
        return IntStream.range(0, start.length)
                .anyMatch(i -> Math.abs(incumbent.x()[i] - start[i]) > tolerance * scales[i]);
    }

    private boolean isDone(Player player) {
        return player.failed && player.move.isSpent(quasiNewton == null || quasiNewton.isAtSmoothMinimum());
    }

    private Player choose() {
        List<Player> open = players.stream().filter(player -> !isDone(player)).toList();
        Player longestIdle = Collections.max(open, Comparator.comparingDouble(this::idleness));
        Player best = Collections.max(open, Comparator.comparingDouble(Player::priority));
        return idleness(longestIdle) > 1 || !(best.rate > 0) ? longestIdle : best;
    }

    private double idleness(Player player) {
        return (spent - player.lastRun) / (player.patience * player.cost);
    }
}
