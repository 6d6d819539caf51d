package io.github.bfojava.problems.port.cutest;

import static io.github.bfojava.problems.port.kit.Maths.square;
import static java.lang.StrictMath.exp;

/** SPECAN: three Gaussian lines, each with a height, a centre and a width, and each fitted at 5000 abscissas. */
final class Spectrum {
    private static final int SAMPLES = 5000;
    private static final double SPACING = 25.0 / SAMPLES;

    /** The samples between two exact exponentials. Rounding errors grow with the square of this. */
    private static final int STRIDE = 20;

    private static final double[][] MEASURED = {line(19, 4.2, 1.2), line(8, 2.5, 4.6), line(10, 2, 2.6)};

    private Spectrum() {}

    static double error(double[] x) {
        double total = 0;
        for (int k = 0; k < MEASURED.length; k++) {
            double[] model = line(x[3 * k], x[3 * k + 1], x[3 * k + 2]);
            for (int i = 0; i < SAMPLES; i++) {
                total += square(model[i] - MEASURED[k][i]);
            }
        }
        return total / 2;
    }

    /** On an even grid the ratios of successive samples are geometric, which saves most of the exponentials. */
    private static double[] line(double height, double centre, double width) {
        double[] samples = new double[SAMPLES];
        double step = SPACING / width;
        double decay = exp(-2 * square(step));
        for (int first = 0; first < SAMPLES; first += STRIDE) {
            double offset = (1 + SPACING * (first + 1) - centre) / width;
            double value = height * exp(-square(offset));
            double ratio = exp(-step * (2 * offset + step));
            for (int i = first; i < first + STRIDE; i++) {
                samples[i] = value;
                value *= ratio;
                ratio *= decay;
            }
        }
        return samples;
    }
}
