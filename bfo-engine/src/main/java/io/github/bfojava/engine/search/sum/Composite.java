package io.github.bfojava.engine.search.sum;

/** A point put together from the best parts of several evaluations. Its terms are known without evaluating it. */
final class Composite {
    private final double[] x;
    private final double[] terms;

    Composite(double[] x, double[] terms) {
        this.x = x.clone();
        this.terms = terms;
    }

    double[] x() {
        return x;
    }

    double valueOf(Block block) {
        return block.valueOf(terms);
    }

    /** Takes over a block from an evaluation in which no other block of its elements differed from this point. */
    void adopt(Block block, double[] otherX, double[] otherTerms) {
        for (int i : block.coordinates()) {
            x[i] = otherX[i];
        }
        for (int element : block.elements()) {
            terms[element] = otherTerms[element];
        }
    }
}
