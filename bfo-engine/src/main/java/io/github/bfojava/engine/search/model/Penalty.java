package io.github.bfojava.engine.search.model;

import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.run.gate.Sample;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The exact penalty function f + Σ wⱼ max(0, cⱼ) by which one step is judged. Without constraints it is f. */
final class Penalty {
    private final Models models;
    private final double[] weights;

    /** Weights above the multipliers, and large enough that a step toward feasibility predicts a gain. */
    Penalty(Models models, double[] z, double[] multipliers) {
        this.models = models;
        weights = new double[multipliers.length];
        if (weights.length == 0) {
            return;
        }
        double[] origin = new double[z.length];
        double price = Vectors.norm(models.around(origin, new double[0]).gradient());
        for (int j = 0; j < weights.length; j++) {
            double slope = Vectors.norm(models.constraints().get(j).gradient());
            weights[j] = slope > 0 ? 1 / slope : 0;
            price = Math.max(price, 2 * multipliers[j] * slope);
        }
        double repaired = violation(models.constraintsAt(origin)) - violation(models.constraintsAt(z));
        if (repaired > 0) {
            price = Math.max(price, 2 * models.change(z) / repaired);
        }
        for (int j = 0; j < weights.length; j++) {
            weights[j] *= price > 0 ? price : 1;
        }
    }

    /** The decrease that the models predict at z. */
    double predictedGain(double[] z) {
        return violation(models.constraintsAt(new double[z.length]))
                - violation(models.constraintsAt(z))
                - models.change(z);
    }

    double merit(Sample sample) {
        return sample.succeeded() && !crosses(sample) ? sample.value() + violationOf(sample) : Double.POSITIVE_INFINITY;
    }

    /** Whether a sample breaks a constraint that holds at the centre and has no slope, so that it has no price. */
    boolean crosses(Sample sample) {
        return IntStream.range(0, sample.constraints().length)
                .anyMatch(j -> weights[j] == 0
                        && sample.constraints()[j] > 0
                        && models.constraints().get(j).constant() <= 0);
    }

    /** The decrease from one sample to another. */
    double gain(Sample from, Sample to) {
        return to.succeeded()
                ? from.value() - to.value() + (violationOf(from) - violationOf(to))
                : Double.NEGATIVE_INFINITY;
    }

    private double violationOf(Sample sample) {
        // Every sample meets the rules, which come last.
        double[] values = Arrays.copyOf(sample.constraints(), weights.length);
        Arrays.setAll(
                values,
                j -> j < models.margins().size() ? values[j] + models.margins().get(j) : 0);
        return violation(values);
    }

    private double violation(double[] constraints) {
        double sum = 0;
        for (int j = 0; j < weights.length; j++) {
            sum += weights[j] * Math.max(0, constraints[j]);
        }
        return sum;
    }
}
