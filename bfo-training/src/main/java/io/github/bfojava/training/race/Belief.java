package io.github.bfojava.training.race;

/** A normal distribution for a candidate's score, of which less is better. */
record Belief(double mean, double variance) {
    /** Scores are logarithms of a kind, so this covers any. */
    static final Belief NONE = new Belief(0, 1e4);

    /** This belief together with one from other evidence. */
    Belief and(Belief other) {
        double share = variance / (variance + other.variance);
        return new Belief(mean + share * (other.mean - mean), share * other.variance);
    }

    /** By how many standard errors it lies below another. */
    double lead(Belief other) {
        return (other.mean - mean) / Math.sqrt(variance + other.variance);
    }
}
