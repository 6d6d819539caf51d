package io.github.bfojava.engine.search.global;

import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.numeric.gaussian.Normal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What a draw tells about which point is best. A few rivals could still beat the favourite, and a draw is worth by how
 * much it lowers the variance of their differences from it: the knowledge gradient of Frazier et al., to first order.
 */
final class Inquiry {
    private static final int RIVALS = 7;

    private final Field field;
    private final double[] weights;
    private final double[][] links;

    /** The field's first point is the favourite. The doubt is a factor on the model's deviations. */
    Inquiry(Field field, double doubt) {
        this.field = field;
        double[] own = field.covariances(0);
        double[] slopes = new double[own.length];
        double[] hopes = new double[own.length];
        for (int c = 0; c < own.length; c++) {
            double deviation = doubt * Math.sqrt(field.variance(c) + field.variance(0) - 2 * own[c]);
            double lead = Math.min(
                            0,
                            field.get(0).height().mean() - field.get(c).height().mean())
                    / deviation;
            slopes[c] = deviation > 0 ? field.get(c).chance() * Normal.density(lead) / deviation : 0;
            hopes[c] = deviation > 0 ? field.get(c).chance() * Normal.excess(lead) * deviation : 0;
        }
        List<Integer> rivals = IntStream.range(0, own.length)
                .boxed()
                .sorted(Comparator.comparingDouble(c -> -hopes[c]))
                .limit(RIVALS)
                .toList();
        weights = rivals.stream().mapToDouble(c -> slopes[c]).toArray();
        links = rivals.stream()
                .map(c -> Vectors.minus(field.covariances(c), own))
                .toArray(double[][]::new);
        Arrays.stream(links).forEach(field::follow);
    }

    double worthOf(int c) {
        double sum = 0;
        for (int k = 0; k < links.length; k++) {
            sum += weights[k] * links[k][c] * links[k][c];
        }
        return field.get(c).chance() * sum / field.drawVariance(c);
    }
}
