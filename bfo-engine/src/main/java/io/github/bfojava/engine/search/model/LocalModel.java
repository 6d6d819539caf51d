package io.github.bfojava.engine.search.model;

import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.numeric.quadratic.Flat;
import io.github.bfojava.engine.numeric.quadratic.Quadratic;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Slice;
import io.github.bfojava.engine.search.fit.KernelFit;
import io.github.bfojava.engine.search.fit.Region;
import io.github.bfojava.engine.space.Space;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The models of a slice around one sample, and the points that they suggest. */
public final class LocalModel {
    // After rounding, the other coordinates may still respond within this share of the radius.
    private static final double LEAST_ROOM = 0.5;

    // A side is chosen for its room if it has this share more. Room beyond an edge counts little.
    private static final double MORE_ROOM = 0.2;
    private static final double BEYOND_EDGE = 0.1;

    // The share of a step by which it may miss a bound that it was meant to reach.
    private static final double ROUNDING = 1e-10;

    private final Slice slice;
    private final Sample centre;
    private final double[] origin;
    private final Region region;
    private final KernelFit fit;
    private final Models models;
    private final List<Quadratic> edges;

    public LocalModel(Slice slice, Sample centre, Region region, KernelFit fit, Models models, List<Quadratic> edges) {
        this.slice = slice;
        this.centre = centre;
        this.region = region;
        this.fit = fit;
        this.models = models;
        this.edges = edges;
        origin = slice.of(centre);
    }

    /** For several objectives: the model of the squared distance from some values, each in a unit of its own. */
    public LocalModel aimedAt(double[] aim, double[] units) {
        List<Quadratic> misses = IntStream.range(0, aim.length)
                .mapToObj(k -> models.parts().get(k).plus(-aim[k]).times(1 / units[k]))
                .toList();
        return new LocalModel(slice, centre, region, fit, models.withParts(misses), edges);
    }

    /** The best point within a multiple of the radius, with its integers rounded by diving. */
    public Proposal step(double multiple) {
        return dive(models.flat(), multiple, new BitSet());
    }

    /** A step times a factor, as far as the box allows. */
    public Proposal stretched(Proposal step, double factor) {
        double[] y = point(Vectors.times(factor, step.z()));
        return new Proposal(y, offset(y), new Penalty(models, offset(y), step.multipliers()), step.multipliers());
    }

    /** The best point with the discrete coordinates of y. The others respond within a multiple of the radius. */
    public Proposal response(double[] y, double multiple) {
        Flat flat = Flat.whole(origin.length);
        BitSet fixed = new BitSet();
        for (int k = 0; k < y.length; k++) {
            if (!slice.task().space().isContinuous(slice.coordinate(k))) {
                flat = flat.cut(region.metric().row(k), (y[k] - origin[k]) / region.radius());
                fixed.set(k);
            }
        }
        for (double[] normal : models.normals()) {
            flat = flat.cut(normal, 0);
        }
        return dive(flat, multiple, fixed);
    }

    /** Fixes the integer with the largest move at its nearest value, solves again for the rest, and so on. */
    private Proposal dive(Flat start, double multiple, BitSet fixed) {
        Space space = slice.task().space();
        Flat flat = start;
        while (true) {
            double room = fixed.isEmpty() ? multiple : Math.max(flat.radiusWithin(multiple), LEAST_ROOM * multiple);
            boolean whole = flat.dimension() == origin.length;
            Step step = Step.of(whole ? models : models.on(flat), room);
            double[] y = point(whole ? step.z() : flat.point(step.z()));
            int largest = -1;
            double largestMove = -1;
            for (int k = fixed.nextClearBit(0); k < y.length; k = fixed.nextClearBit(k + 1)) {
                double spacing = space.spacing(slice.coordinate(k), origin[k]);
                if (spacing > 0 && Math.abs(y[k] - origin[k]) / spacing > largestMove) {
                    largestMove = Math.abs(y[k] - origin[k]) / spacing;
                    largest = k;
                }
            }
            if (largest < 0) {
                double[] taken = offset(y);
                return new Proposal(y, taken, new Penalty(models, taken, step.multipliers()), step.multipliers());
            }
            double rounded = space.round(slice.coordinate(largest), y[largest]);
            flat = flat.cut(region.metric().row(largest), (rounded - origin[largest]) / region.radius());
            fixed.set(largest);
        }
    }

    /** The point at an offset from z, to the side with more room, or else to the side that the model prefers. */
    public double[] beside(double[] z, double[] offset) {
        double[] forward = point(Vectors.plus(z, 1, offset));
        double[] backward = point(Vectors.plus(z, -1, offset));
        double forwardRoom = room(z, forward, offset);
        double backwardRoom = room(z, backward, Vectors.times(-1, offset));
        if (Math.abs(forwardRoom - backwardRoom) > MORE_ROOM * Math.max(forwardRoom, backwardRoom)) {
            return forwardRoom > backwardRoom ? forward : backward;
        }
        return models.change(offset(forward)) <= models.change(offset(backward)) ? forward : backward;
    }

    private double room(double[] z, double[] y, double[] direction) {
        double[] end = offset(Vectors.select(
                slice.task().space().round(slice.embed(y)),
                IntStream.range(0, y.length).map(slice::coordinate).toArray()));
        double along = Vectors.dot(Vectors.minus(end, z), direction);
        return slice.isKnown(y)
                ? 0
                : edges.stream().anyMatch(edge -> edge.valueAt(end) > 0) ? BEYOND_EDGE * along : along;
    }

    /** The point of the box nearest to c + ΔTz. What rounding has left just short of a bound is put on it. */
    public double[] point(double[] z) {
        double[] step = region.step(z);
        double[] y = slice.box().clip(Vectors.plus(origin, 1, step));
        double length = region.radius() * Vectors.norm(z);
        for (int k = 0; k < y.length; k++) {
            double error = ROUNDING * length * Vectors.norm(region.metric().row(k));
            y[k] = y[k] - slice.box().lower(k) < error
                    ? slice.box().lower(k)
                    : slice.box().upper(k) - y[k] < error ? slice.box().upper(k) : y[k];
        }
        return y;
    }

    public double[] offset(double[] y) {
        return region.offset(Vectors.minus(y, origin));
    }

    public KernelFit kernelFit() {
        return fit;
    }

    public Models models() {
        return models;
    }

    /** The normal of an edge that holds a step back. */
    public Optional<double[]> edgeAt(Proposal step) {
        double[] prices = step.multipliers();
        return IntStream.range(0, edges.size())
                .filter(k -> prices[prices.length - edges.size() + k] > 0)
                .mapToObj(k -> edges.get(k).gradientAt(step.z()))
                .reduce((_, b) -> b)
                .map(normal -> Vectors.times(1 / Vectors.norm(normal), normal));
    }
}
