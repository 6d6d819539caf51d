package io.github.bfojava.engine.search.model;

import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.numeric.quadratic.Flat;
import io.github.bfojava.engine.run.gate.Gate;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Slice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The points that the workers evaluate together: steps of several lengths, and geometry points for the next model. */
public final class Round {
    /** Lengths of further steps, as multiples of the first one's, in the order in which workers are given to them. */
    private static final double[] LENGTHS = {2.2, 0.45, 5, 1.5, 0.2, 0.7, 11, 3.3};

    // The share of the workers that take further steps.
    private static final double STEPPING = 0.3;

    // Where a larger radius gives the same step, the first one is stretched instead.
    private static final double SAME_LENGTH = 0.1;
    private static final double STRETCH = 0.8;

    private final Slice slice;
    private final LocalModel model;
    private final List<Proposal> steps = new ArrayList<>();
    private final List<double[]> points = new ArrayList<>();

    public Round(Slice slice, LocalModel model) {
        this.slice = slice;
        this.model = model;
    }

    /** Adds a step, and others of other lengths if there are workers for them. */
    public Round step(Proposal first) {
        steps.add(first);
        points.add(first.point());
        int workers = slice.task().batchSize();
        long count = Math.min(LENGTHS.length, Math.round(STEPPING * workers));
        for (int k = 0; k < count && points.size() < workers; k++) {
            Proposal other = model.step(LENGTHS[k] * first.length());
            if (Math.abs(other.length() / first.length() - 1) < SAME_LENGTH) {
                other = model.stretched(first, STRETCH * LENGTHS[k]);
            }
            if (add(other.point())) {
                steps.add(other);
            }
        }
        return this;
    }

    /** Adds a point at an offset from the centre. */
    public Round explore(double[] offset) {
        points.add(model.beside(new double[offset.length], offset));
        return this;
    }

    /** Gives the idle workers points at a distance around z, in orthogonal directions from the given one on. */
    public Round surround(double[] z, double distance, double[] lead) {
        int workers = slice.task().batchSize();
        Flat rest = Flat.whole(z.length);
        for (int k = 0; k < 2 * workers && points.size() < workers; k++) {
            rest = rest.dimension() == 0 ? Flat.whole(z.length) : rest;
            double[] direction = k == 0 ? lead : rest.point(slice.task().rng().direction(rest.dimension()));
            rest = rest.cut(direction, 0);
            double[] offset = Vectors.times(distance, direction);
            add(k < z.length ? model.beside(z, offset) : model.point(Vectors.plus(z, 1, offset)));
        }
        return this;
    }

    public List<Proposal> steps() {
        return steps;
    }

    /** The samples in the order of the points, so those of the steps come first; see {@link Gate#evaluateRound}. */
    public List<Sample> evaluate() {
        List<Sample> samples = slice.task()
                .gate()
                .evaluateRound(points.stream().map(slice::embed).toList());
        return samples.stream().map(slice::view).toList();
    }

    private boolean add(double[] point) {
        return !slice.isKnown(point)
                && points.stream().noneMatch(other -> Arrays.equals(other, point))
                && points.add(point);
    }
}
