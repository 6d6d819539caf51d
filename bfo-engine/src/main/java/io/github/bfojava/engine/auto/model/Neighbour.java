package io.github.bfojava.engine.auto.model;

import io.github.bfojava.engine.gate.Sample;
import io.github.bfojava.engine.numeric.Vectors;

/** A sample near the centre, with its place in the region. */
final class Neighbour {
    private final Sample sample;
    private final double[] x;
    private final long index;
    private double[] z = {};
    private double distance;

    Neighbour(Sample sample, double[] x, long index) {
        this.index = index;
        this.sample = sample;
        this.x = x;
    }

    Sample sample() {
        return sample;
    }

    /** The sample's index in the history. */
    long index() {
        return index;
    }

    double[] z() {
        return z;
    }

    double distance() {
        return distance;
    }

    void locate(double[] centre, Region region) {
        z = region.offset(Vectors.minus(x, centre));
        distance = Vectors.norm(z);
    }
}
