package io.github.bfojava.engine.numeric.gaussian;

import java.util.Arrays;
import java.util.Optional;

/**
 * Fits Gaussian processes to one output, and carries what it has learned about their kernel from one fit to the next.
 * Learning is Rprop (Riedmiller and Braun, 1993) up the posterior of the settings.
 */
public final class Regressor {
    // A setting's step and its range, in deviations of its prior, and the factors on the step.
    private static final double FIRST_STEP = 0.25;
    private static final double LEAST_STEP = 0.04;
    private static final double LONGEST_STEP = 0.4;
    private static final double RANGE = 4;
    private static final double ONWARD = 1.3;
    private static final double BACK = 0.5;

    private final double[] usual;
    private final double[] steps;
    private final double[] signs;
    private Kernel kernel;

    /** As for {@link Kernel#Kernel}. */
    public Regressor(int dimension, int mixed) {
        kernel = new Kernel(dimension, mixed);
        usual = kernel.settings();
        steps = new double[usual.length];
        Arrays.fill(steps, FIRST_STEP);
        signs = new double[usual.length];
    }

    /**
     * The process through some finite values; empty if they are all alike, or rounding spoils it.
     *
     * @param noises each value's variance, up to a common factor that is learned; 0 for an exact one
     * @param lessons the steps of learning before it, each of which costs two fits. A first fit needs about eight
     */
    public Optional<Posterior> fit(double[][] places, double[] values, double[] noises, int lessons) {
        Optional<Posterior> posterior = Posterior.of(kernel, places, values, noises);
        for (int lesson = 0; lesson < lessons && posterior.isPresent(); lesson++) {
            climb(posterior.get().slopes());
            posterior = Posterior.of(kernel, places, values, noises);
        }
        return posterior;
    }

    private void climb(double[] slopes) {
        double[] settings = kernel.settings().clone();
        for (int k = 0; k < settings.length; k++) {
            double spread = spread(k);
            double deviations = (settings[k] - usual[k]) / spread;
            double sign = Double.isNaN(slopes[k]) ? 0 : Math.signum(slopes[k] - deviations / spread);
            double factor = sign * signs[k] > 0 ? ONWARD : sign * signs[k] < 0 ? BACK : 1;
            steps[k] = Math.clamp(factor * steps[k], LEAST_STEP, LONGEST_STEP);
            signs[k] = sign;
            settings[k] = usual[k] + spread * Math.clamp(deviations + sign * steps[k], -RANGE, RANGE);
        }
        kernel = kernel.with(settings);
    }

    private double spread(int k) {
        if (k < Kernel.MAP) {
            return Setting.ALL.get(k).spread;
        }
        return k < Kernel.MAP + kernel.dimension() ? Kernel.DIAGONAL_SPREAD : Kernel.MIXING_SPREAD;
    }
}
