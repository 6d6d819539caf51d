package io.github.bfojava.engine.search.global;

import io.github.bfojava.engine.numeric.gaussian.Posterior;
import io.github.bfojava.engine.run.gate.Sample;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * What the global model expects of points.
 *
 * @param frame gives a point's place in the models
 * @param samples the successes that the models have seen
 */
record Forecast(Posterior values, Feasibility feasibility, UnaryOperator<double[]> frame, List<Sample> samples) {
    /** A point with its place in the models, its predicted height, and its chance to be feasible. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Prospect(double[] x, double[] place, Posterior.Prediction height, double chance) {}

    List<Prospect> at(List<double[]> xs) {
        List<double[]> places = xs.stream().map(frame).toList();
        double[] chances = feasibility.at(places);
        List<Posterior.Prediction> heights = values.at(places);
        return IntStream.range(0, chances.length)
                .mapToObj(c -> new Prospect(xs.get(c), places.get(c), heights.get(c), chances[c]))
                .toList();
    }
}
