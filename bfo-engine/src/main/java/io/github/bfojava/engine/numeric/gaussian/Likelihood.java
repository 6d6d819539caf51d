package io.github.bfojava.engine.numeric.gaussian;

import io.github.bfojava.engine.numeric.Matrices;
import io.github.bfojava.engine.numeric.Vectors;
import java.util.Arrays;

/** The gradient ½ tr((ααᵀ − K⁻¹) ∂K) of a process's log-likelihood (Rasmussen and Williams, equation 5.9). */
final class Likelihood {
    private Likelihood() {}

    /**
     * The slope by each of the kernel's settings but the warp's.
     *
     * @param inverse the lower triangle of K⁻¹
     * @param noises what the noise adds to the diagonal of K
     */
    static double[] slopes(Kernel kernel, double[][] places, double[] alpha, double[][] inverse, double[] noises) {
        int count = places.length;
        double[] slopes = new double[kernel.settings().length];
        double[][] images = Arrays.stream(places).map(kernel::image).toArray(double[][]::new);
        double[] lengths = Arrays.stream(images)
                .mapToDouble(image -> Vectors.dot(image, image))
                .toArray();
        double trend = kernel.get(Setting.TREND);
        double bowl = kernel.get(Setting.BOWL);
        double ripple = kernel.get(Setting.RIPPLE);
        // The gradient by the images is this matrix times them.
        double[][] pulls = Matrices.zero(count, count);
        for (int i = 0; i < count; i++) {
            double[] products = Matrices.times(Arrays.copyOf(images, i + 1), images[i]);
            for (int j = 0; j <= i; j++) {
                double weight = (alpha[i] * alpha[j] - inverse[i][j]) * (i == j ? 0.5 : 1);
                double linear = 1 + products[j];
                double squaredDistance = lengths[i] + lengths[j] - 2 * products[j];
                double fall = 2 * weight * kernel.fall(squaredDistance);
                slopes[Setting.SHARPNESS.index()] += fall * squaredDistance;
                slopes[Setting.TREND.index()] += weight * trend * linear * linear;
                slopes[Setting.BOWL.index()] += weight * bowl * lengths[i] * lengths[j];
                double shared = 2 * weight * trend * linear - fall;
                pulls[i][j] += shared;
                pulls[j][i] += shared;
                pulls[i][i] += fall + 2 * weight * bowl * lengths[j];
                pulls[j][j] += fall + 2 * weight * bowl * lengths[i];
            }
            double own = (alpha[i] * alpha[i] - inverse[i][i]) / 2;
            slopes[Setting.RIPPLE.index()] += own * ripple;
            slopes[Setting.NOISE.index()] += own * noises[i];
        }
        double[][] imageColumns = Matrices.transposed(images, kernel.dimension());
        double[][] placeColumns = Matrices.transposed(places, kernel.dimension());
        for (int k = 0; k < kernel.dimension(); k++) {
            double[] byImage = Matrices.times(pulls, imageColumns[k]);
            slopes[Kernel.MAP + k] = Vectors.dot(byImage, imageColumns[k]);
            for (int l = 0; l < kernel.mixed() && k < kernel.mixed(); l++) {
                slopes[kernel.mixing(k, l)] = l == k ? 0 : kernel.diagonal(k) * Vectors.dot(byImage, placeColumns[l]);
            }
        }
        return slopes;
    }
}
