package io.github.bfojava.engine.search.sum;

/** Coordinates, and the elements in which they all occur. */
final class Block {
    private final int[] coordinates;
    private final int[] elements;

    Block(int[] coordinates, int[] elements) {
        this.coordinates = coordinates;
        this.elements = elements;
    }

    int[] coordinates() {
        return coordinates;
    }

    int[] elements() {
        return elements;
    }

    /** The sum of this block's terms; infinite if the evaluation gave no terms, or one of these has failed. */
    double valueOf(double[] terms) {
        if (terms.length == 0) {
            return Double.POSITIVE_INFINITY;
        }
        double sum = 0;
        for (int element : elements) {
            sum += terms[element];
        }
        return Double.isFinite(sum) ? sum : Double.POSITIVE_INFINITY;
    }
}
