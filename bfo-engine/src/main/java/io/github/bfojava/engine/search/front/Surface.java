package io.github.bfojava.engine.search.front;

import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.numeric.gaussian.Posterior;
import io.github.bfojava.engine.numeric.gaussian.Posterior.Prediction;
import java.util.Arrays;
import java.util.List;

/**
 * A Gaussian process of one output, made to pass through its exact values. The process takes fine detail for ripples,
 * and would promise the same gain again beside a point that has none. So its misses are interpolated by inverse
 * distances (Shepard, 1968).
 */
final class Surface {
    /** At this distance in the kernel's map, a miss counts as much as the belief that there is none. */
    private static final double REACH = 0.1;

    /** Far from all sites, this share of the ripples' variance counts as a chance to gain. */
    private static final double OPEN_RIPPLES = 0.5;

    private final Posterior fit;
    private final double[][] images;
    private final double[] misses;

    /** Places with noisy values are left out, since the process is right to miss those. */
    Surface(Posterior fit, List<double[]> exactPlaces, double[] values) {
        this.fit = fit;
        List<Prediction> own = fit.at(exactPlaces);
        images = own.stream().map(Prediction::image).toArray(double[][]::new);
        misses = new double[images.length];
        Arrays.setAll(misses, i -> fit.warp().of(values[i]) - own.get(i).mean());
    }

    List<Belief> at(List<double[]> places) {
        return fit.at(places).stream().map(this::corrected).toList();
    }

    private Belief corrected(Prediction height) {

        double total = 1;
        double largest = 0;
        double miss = 0;
        for (int i = 0; i < images.length; i++) {
            double nearness = REACH * REACH / (Vectors.squaredDistance(images[i], height.image()) + Math.ulp(1.0));
            double weight = nearness * nearness;
            total += weight;
            largest = Math.max(largest, weight);
            miss += weight * misses[i];
        }
        double variance = height.variance() * (1 - largest / total) + OPEN_RIPPLES * fit.ripple() / total;
        return new Belief(fit.warp(), height.mean() + miss / total, Math.sqrt(variance));
    }
}
