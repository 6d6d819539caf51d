package io.github.bfojava.engine.search.global;

import com.google.common.primitives.Booleans;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.numeric.gaussian.Classifier;
import io.github.bfojava.engine.numeric.gaussian.Kernel;
import io.github.bfojava.engine.numeric.gaussian.Normal;
import io.github.bfojava.engine.numeric.gaussian.Posterior;
import io.github.bfojava.engine.run.gate.ConstraintUnits;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The chance that a place succeeds and meets the constraints. A regression follows the worst of those that have a
 * slope, and a classifier the failures and the constraints that only say yes or no.
 */
final class Feasibility {
    // As for the classifier.
    private static final double BLUR = 0.01;
    private static final double SCATTER = 0.05;

    private final Kernel kernel;
    private final double[][] images;
    private final Optional<Posterior> worst;
    private final Optional<Classifier> classifier;

    /** The regression fits an output of the sites that have not failed. */
    Feasibility(
            List<Site> sites, ConstraintUnits units, Function<ToDoubleFunction<Site>, Optional<Posterior>> regression) {
        List<Site> good = sites.stream().filter(site -> !site.failed()).toList();
        IntPredicate sloped = j -> good.stream()
                        .mapToDouble(site -> site.constraints()[j])
                        .distinct()
                        .limit(3)
                        .count()
                > 2;
        int[] withSlope = IntStream.range(0, good.getFirst().constraints().length)
                .filter(sloped)
                .toArray();
        int[] level = IntStream.range(0, good.getFirst().constraints().length)
                .filter(sloped.negate())
                .toArray();
        ToDoubleFunction<Site> excess = site -> largest(units.scaled(site.constraints()), withSlope);
        worst = good.stream().anyMatch(site -> excess.applyAsDouble(site) > 0)
                ? regression.apply(excess)
                : Optional.empty();
        boolean[] bad = new boolean[sites.size()];
        for (int i = 0; i < bad.length; i++) {
            bad[i] = sites.get(i).failed() || largest(sites.get(i).constraints(), level) > 0;
        }
        kernel = new Kernel(sites.getFirst().place().length, 0);
        images = sites.stream().map(Site::place).map(kernel::image).toArray(double[][]::new);
        classifier = Booleans.contains(bad, true)
                ? Optional.of(Classifier.of(
                        Arrays.stream(images).map(this::covariances).toArray(double[][]::new), BLUR, bad, SCATTER))
                : Optional.empty();
    }

    double[] at(List<double[]> places) {
        double[] chances = new double[places.size()];
        Arrays.fill(chances, 1);
        worst.ifPresent(fit -> {
            List<Posterior.Prediction> excesses = fit.at(places);
            // While no site is feasible, the chance to come well below the least excess stands in.
            double limit = fit.warp().of(Math.max(0, fit.warp().inverse(-1)));
            Arrays.setAll(
                    chances,
                    c -> Normal.below((limit - excesses.get(c).mean())
                            / Math.sqrt(excesses.get(c).variance() + fit.ripple())));
        });
        classifier.ifPresent(fit -> {
            double[] weights = fit.weights();
            Arrays.setAll(chances, c -> chances[c] * goodSide(fit, weights, kernel.image(places.get(c))));
        });
        return chances;
    }

    private double goodSide(Classifier fit, double[] weights, double[] image) {
        double[] row = covariances(image);
        double variance = kernel.between(image, image) - fit.explained(new double[][] {row})[0][0];
        return Normal.below(-Vectors.dot(row, weights) / Math.sqrt(BLUR + Math.max(0, variance)));
    }

    private double[] covariances(double[] image) {
        return Arrays.stream(images)
                .mapToDouble(other -> kernel.between(image, other))
                .toArray();
    }

    private static double largest(double[] values, int[] among) {
        return Arrays.stream(among).mapToDouble(j -> values[j]).max().orElse(0);
    }
}
