package io.github.bfojava.engine.search.global;

import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.space.Chart;

/**
 * What is known at one place: a sample, or the mean of several that lie close together.
 *
 * @param sample the best of them
 * @param place in the coordinates of a {@link Chart}
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Site(Sample sample, double[] place, double value, double[] constraints, int draws) {
    static Site of(Sample sample, Chart chart) {
        return new Site(sample, chart.place(sample.x()), sample.value(), sample.constraints(), 1);
    }

    boolean failed() {
        return !sample.succeeded() || !Vectors.isFinite(constraints);
    }

    double squaredDistance(double[] other) {
        return Vectors.squaredDistance(place, other);
    }

    /** This site in other coordinates. */
    Site at(double[] otherPlace) {
        return new Site(sample, otherPlace, value, constraints, draws);
    }

    /** The one site that takes the place of two: their mean, or else the better. */
    Site with(Site other, boolean averaged) {
        Site better = other.sample.isBetterThan(sample) ? other : this;
        if (!averaged || failed() || other.failed()) {
            return better;
        }
        double share = (double) other.draws / (draws + other.draws);
        return new Site(
                better.sample,
                Vectors.plus(place, share, Vectors.minus(other.place, place)),
                value + share * (other.value - value),
                Vectors.plus(constraints, share, Vectors.minus(other.constraints, constraints)),
                draws + other.draws);
    }
}
