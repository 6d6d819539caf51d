package io.github.bfojava.problems.port.cutest;

import static io.github.bfojava.problems.port.kit.Maths.square;
import static java.lang.StrictMath.exp;

/** SPECAN: three Gaussian lines, each with a height, a centre and a width, and each fitted at 5000 abscissas. */
final class Spectrum {
    private static final int SAMPLES = 5000;
    private static final double SPACING = 25.0 / SAMPLES;

    /** The samples between two exact exponentials. Rounding errors grow with the square of this. */
    private static final int STRIDE = 100;

    private static final int STRIDES = SAMPLES / STRIDE;

    private static final double[][][] MEASURED = {
        new Line(19, 4.2, 1.2).samples(), new Line(8, 2.5, 4.6).samples(), new Line(10, 2, 2.6).samples()
    };

    private Spectrum() {}

    static double error(double[] x) {
        double[] squares = new double[STRIDES];
        for (int k = 0; k < MEASURED.length; k++) {
            Line model = new Line(x[3 * k], x[3 * k + 1], x[3 * k + 2]);
            for (double[] measured : MEASURED[k]) {
                for (int i = 0; i < STRIDES; i++) {
                    squares[i] += square(model.values[i] - measured[i]);
                }
                model.advance();
            }
        }
        double total = 0;
        for (double part : squares) {
            total += part;
        }
        return total / 2;
    }

    /**
     * One sample in each stride. On an even grid the ratios of successive samples are geometric, which saves most of
     * the exponentials, and the strides advance side by side, which lets the processor do several at once.
     */
    private static final class Line {
        final double[] values = new double[STRIDES];
        private final double[] ratios = new double[STRIDES];
        private final double decay;

        Line(double height, double centre, double width) {
            double step = SPACING / width;
            decay = exp(-2 * square(step));
            for (int i = 0; i < STRIDES; i++) {
                double offset = (1 + SPACING * (i * STRIDE + 1) - centre) / width;
                values[i] = height * exp(-square(offset));
                ratios[i] = exp(-step * (2 * offset + step));
            }
        }

        void advance() {
            for (int i = 0; i < STRIDES; i++) {
                values[i] *= ratios[i];
                ratios[i] *= decay;
            }
        }

        double[][] samples() {
            double[][] samples = new double[STRIDE][];
            for (int j = 0; j < STRIDE; j++) {
                samples[j] = values.clone();
                advance();
            }
            return samples;
        }
    }
}
