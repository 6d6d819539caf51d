package io.github.bfojava.engine.search.model;

import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.run.gate.Sample;

/** A point that a model suggests, with what it expects there. */
public final class Proposal {
    private final double[] point;
    private final double[] z;
    private final Penalty penalty;
    private final double[] multipliers;
    private final double predictedGain;

    public Proposal(double[] point, double[] z, Penalty penalty, double[] multipliers) {
        this.point = point;
        this.z = z;
        this.penalty = penalty;
        this.multipliers = multipliers;
        predictedGain = penalty.predictedGain(z);
    }

    /** The coordinates in the model's slice. */
    public double[] point() {
        return point;
    }

    public double predictedGain() {
        return predictedGain;
    }

    /** The length of the step, as a share of the radius. */
    public double length() {
        return Vectors.norm(z);
    }

    public double[] z() {
        return z;
    }

    public double[] multipliers() {
        return multipliers;
    }

    /** The value with the penalty by which this step is judged. */
    public double merit(Sample sample) {
        return penalty.merit(sample);
    }

    /** Whether a sample lies beyond the edge of a constraint without a slope. */
    public boolean crosses(Sample sample) {
        return penalty.crosses(sample);
    }

    /** The decrease from one sample to another, in the measure of the predicted gain. */
    public double gain(Sample from, Sample to) {
        return penalty.gain(from, to);
    }
}
