package io.github.bfojava.engine.search.fit;

import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.run.gate.Sample;

/** A sample near the centre, with its place in the region. */
public final class Neighbour {
    private final Sample sample;
    private final double[] x;
    private final long index;
    private double[] z = {};
    private double distance;

    public Neighbour(Sample sample, double[] x, long index) {
        this.index = index;
        this.sample = sample;
        this.x = x;
    }

    public Sample sample() {
        return sample;
    }

    /** The sample's index in the history. */
    public long index() {
        return index;
    }

    public double[] z() {
        return z;
    }

    public double distance() {
        return distance;
    }

    public void locate(double[] centre, Region region) {
        z = region.offset(Vectors.minus(x, centre));
        distance = Vectors.norm(z);
    }
}
