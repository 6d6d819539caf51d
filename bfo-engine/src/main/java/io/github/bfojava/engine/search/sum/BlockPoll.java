package io.github.bfojava.engine.search.sum;

import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.search.line.Direction;
import io.github.bfojava.engine.search.line.Frame;
import io.github.bfojava.engine.search.line.Line;
import io.github.bfojava.engine.search.line.LocalSearch;
import io.github.bfojava.engine.space.Box;
import io.github.bfojava.engine.space.Space;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * The poll of one block, a trial at a time: forward, backward and by a parabola along each direction of its real
 * variables, then the neighbours of its discrete ones. The directions turn with the block's progress.
 */
final class BlockPoll {
    private static final int EVALUATIONS_PER_DIRECTION = 4;

    // A stride that has overshot goes back further than it doubled.
    private static final int STRIDE_CUT = 4;

    private final Space space;
    private final Block block;
    private final int[] reals;
    private final int[] discrete;
    private final double[] scales;
    private final double[] strides;
    private final double shrink;
    private Frame frame;
    private double step;
    private double[] start = {};
    private int stage;
    private @Nullable LocalSearch search;
    private double pending;
    private final Deque<Double> neighbours = new ArrayDeque<>();
    private double before;
    private boolean discreteIsOpen = true;

    /** The first step is in units of the scales, which hold an entry for each coordinate of the space. */
    BlockPoll(Space space, Block block, double[] scales, double step, double shrink) {
        this.space = space;
        this.block = block;
        this.step = step;
        this.shrink = shrink;
        reals = Arrays.stream(block.coordinates()).filter(space::isContinuous).toArray();
        discrete = Arrays.stream(block.coordinates())
                .filter(i -> !space.isContinuous(i))
                .toArray();
        this.scales = Vectors.select(scales, reals);
        strides = new double[discrete.length];
        Arrays.fill(strides, 1);
        frame = new Frame(reals.length);
    }

    Block block() {
        return block;
    }

    /** The step of the real variables, in units of their scales. */
    double step() {
        return reals.length == 0 ? 0 : step;
    }

    /** Whether the last poll changed a discrete variable, or has not tried its nearest values. */
    boolean discreteIsOpen() {
        return discreteIsOpen;
    }

    void begin(Composite centre) {
        start = Vectors.select(centre.x(), reals);
        stage = 0;
        discreteIsOpen = false;
    }

    /** Writes the next trial into a copy of the centre. False if the poll is over. */
    boolean propose(Composite centre, double[] trial) {
        for (; stage < reals.length + discrete.length; stage++) {
            if (stage < reals.length ? proposeReals(centre, trial) : proposeDiscrete(centre, trial)) {
                return true;
            }
        }
        return false;
    }

    /** Hears the block's value at the last trial. */
    void hear(double value) {
        if (search != null) {
            search.line().add(pending, value);
        }
    }

    /** Adapts the step and the directions, but never below the given step. */
    void end(Composite centre, double least) {
        double[] move = Vectors.minus(Vectors.select(centre.x(), reals), start);
        Arrays.setAll(move, k -> move[k] / scales[k]);
        step = Math.max(Vectors.maxNorm(move), Math.max(least, shrink * step));
        if (reals.length > 1 && isOnBound(centre.x())) {
            frame = new Frame(reals.length);
        } else {
            frame.turnTo(move);
        }
    }

    private boolean proposeReals(Composite centre, double[] trial) {
        LocalSearch current = search == null ? newSearch(centre) : search;
        double[] next = current.next();
        search = next.length == 0 ? null : current;
        if (search == null) {
            return false;
        }
        pending = next[0];
        double[] point = current.line().point(pending);
        for (int k = 0; k < reals.length; k++) {
            trial[reals[k]] = point[k];
        }
        return true;
    }

    private LocalSearch newSearch(Composite centre) {
        double[] vector = Vectors.product(frame.direction(stage), scales);
        Line line = new Line(Vectors.select(centre.x(), reals), centre.valueOf(block), Direction.of(vector));
        return new LocalSearch(line, step, EVALUATIONS_PER_DIRECTION);
    }

    private boolean proposeDiscrete(Composite centre, double[] trial) {
        int k = stage - reals.length;
        int i = discrete[k];
        if (neighbours.isEmpty()) {
            before = centre.x()[i];
            space.alternatives(i, before, strides[k]).forEach(neighbours::add);
            // The value itself marks the end of the list.
            neighbours.add(before);
        }
        double value = neighbours.remove();
        if (!neighbours.isEmpty()) {
            trial[i] = value;
            return true;
        }
        boolean moved = centre.x()[i] != before;
        discreteIsOpen |= moved || strides[k] > 1;
        strides[k] = moved && !space.isCategorical(i) ? 2 * strides[k] : Math.ceil(strides[k] / STRIDE_CUT);
        return false;
    }

    private boolean isOnBound(double[] x) {
        Box box = space.box();
        return Arrays.stream(reals).anyMatch(i -> x[i] == box.lower(i) || x[i] == box.upper(i));
    }
}
