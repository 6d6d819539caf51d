package io.github.bfojava.multilevel;

/**
 * What an outer level needs to know of a reply. Values are the outer level's costs, and lengths are a {@link Ruler}'s.
 *
 * @param toBeat the cost of its best point; a reply that is worse need only be rough. Infinite if there is none, or if
 *     the levels have different objectives
 * @param cutoff the cost beyond which its solver needs no value at all
 * @param rough the accuracy of a reply that does not matter
 * @param fine the accuracy of one that does
 */
record Demand(double toBeat, double cutoff, double rough, double fine) {
    private static final double NONE = Double.POSITIVE_INFINITY;

    /** The accuracies as shares of the outer step. At a smooth optimum the error in value is their square. */
    private static final double ROUGH_SHARE = 0.05;

    private static final double FINE_SHARE = 0.01;

    /** Below this, the values of a smooth level differ by little more than rounding errors. */
    private static final double FINEST_SMOOTH = 1e-6;

    private static final double LOOSE = 1e-3;
    private static final double FINAL = 1e-7;
    private static final double FINEST = 1e-8;

    /** For the answer. */
    static final Demand EXACT = new Demand(NONE, NONE, FINAL, FINAL);

    /** For a check, whose restarts mostly stay behind the answer's reply. */
    static final Demand OF_CHECK = new Demand(NONE, NONE, LOOSE, FINAL);

    /** An error reaches a leader's other objective, or its constraints, to first order and not only to second. */
    static final Demand OF_FOLLOWER = new Demand(NONE, NONE, FINEST, FINEST);

    /** For the outermost level, whose own accuracy is the user's tolerance. */
    static final Demand OUTERMOST = new Demand(NONE, NONE, LOOSE, LOOSE);

    /** Whether the reply is wanted for its own sake, and not only to compare outer points. */
    boolean isFinal() {
        return fine == FINAL && toBeat == NONE;
    }

    /** This demand for a level whose error in value may be as large as its error in place, as at a kink. */
    Demand exacting() {
        return new Demand(toBeat, cutoff, Math.max(FINEST, rough / 100), FINEST);
    }

    /** What this level asks of the next one, for a point that is one step away from its best. */
    Demand passedOn(double step, double toBeat, double cutoff) {
        double finer = Math.min(fine, Math.max(FINEST_SMOOTH, FINE_SHARE * step));
        return new Demand(toBeat, cutoff, Math.max(finer, ROUGH_SHARE * Math.min(step, 1)), finer);
    }
}
