package io.github.bfojava.problems.port.applied;

import static io.github.bfojava.problems.port.kit.Maths.square;
import static java.lang.StrictMath.tan;

/** Waves in a stack of lossless layers: optical films, or sections of a transmission line. */
final class Layers {
    private Layers() {}

    /** The share of the power reflected on the way from admittance 1 through the layers into a load. */
    static double reflectance(double[] admittances, double[] phases, double load) {
        double real = load;
        double imaginary = 0;
        for (int k = phases.length - 1; k >= 0; k--) {
            // Y becomes y (Y + i y t) / (y + i Y t), with t the tangent of the phase.
            double y = admittances[k];
            double t = tan(phases[k]);
            double topImaginary = imaginary + y * t;
            double bottomReal = y - imaginary * t;
            double bottomImaginary = real * t;
            double factor = y / (square(bottomReal) + square(bottomImaginary));
            imaginary = factor * (topImaginary * bottomReal - real * bottomImaginary);
            real = factor * (real * bottomReal + topImaginary * bottomImaginary);
        }
        return (square(1 - real) + square(imaginary)) / (square(1 + real) + square(imaginary));
    }
}
