package io.github.bfojava.engine.search.line;

import io.github.bfojava.engine.numeric.Matrices;
import io.github.bfojava.engine.numeric.Rng;
import io.github.bfojava.engine.numeric.Vectors;

/**
 * Orthonormal directions Q that follow a valley. With c = Qᵀ(move), the moves since each search of the last pass are
 * the sums of c_j q_j over j ≥ k. One sweep of Givens rotations gives the orthogonal factor of these columns (as in
 * Palmer, 1969), in O(n²) where a QR factorization from scratch takes O(n³).
 */
public final class Frame {
    private static final int RANDOM_TURNS = 3;

    private final double[][] directions;

    /** The coordinate directions. */
    public Frame(int size) {
        directions = Matrices.identity(size);
    }

    public static Frame random(int size, Rng rng) {
        Frame frame = new Frame(size);
        for (int turn = 0; turn < RANDOM_TURNS && size > 0; turn++) {
            frame.turnTo(rng.direction(size));
        }
        return frame;
    }

    public double[] direction(int k) {
        return directions[k];
    }

    /** Makes the first direction that of the move, the second that of the move without its first part, and so on. */
    public void turnTo(double[] move) {
        double tail = 0;
        for (int k = directions.length - 1; k >= 0; k--) {
            double part = Vectors.dot(directions[k], move);
            if (tail == 0) {
                tail = part;
                continue;
            }
            double length = StrictMath.hypot(part, tail);
            rotate(directions[k], directions[k + 1], part / length, tail / length);
            tail = length;
        }
    }

    private static void rotate(double[] first, double[] second, double cosine, double sine) {
        for (int i = 0; i < first.length; i++) {
            double a = first[i];
            first[i] = cosine * a + sine * second[i];
            second[i] = cosine * second[i] - sine * a;
        }
    }
}
