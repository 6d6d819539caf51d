package io.github.bfojava.engine.search.front;

import io.github.bfojava.engine.numeric.Rng;
import io.github.bfojava.engine.numeric.Vectors;
import java.util.Arrays;
import java.util.List;

/** Shares the evaluations among the moves, by what each has lately gained. */
final class Turns {
    private static final List<Move> MOVES = List.of(Move.values());

    /** Each move counts as having this share, besides its share of the gains. */
    private static final double FAIR = 0.15;

    /** One gain counts at most so much, or a lucky one would decide for long. */
    private static final double LARGEST_GAIN = 0.1;

    // The weight of a move's latest gain in its rate, and the factor on all rates after any gain is told.
    private static final double NOVELTY = 0.2;
    private static final double FADING = 0.97;

    // Around this rate the known front is nearly full, and jumps gain up to this weight to look for other parts of it.
    private static final double SATED = 2e-4;
    private static final double RESTLESS = 0.6;

    private final double[] rates = new double[MOVES.size()];
    private final double[] credits = new double[MOVES.size()];

    Turns() {
        Arrays.fill(rates, LARGEST_GAIN);
    }

    /** The move that is most behind its share. */
    Move next() {
        Vectors.add(credits, 1, shares());
        int due = 0;
        for (int k = 0; k < credits.length; k++) {
            due = credits[k] > credits[due] ? k : due;
        }
        credits[due]--;
        return MOVES.get(due);
    }

    /** A move by chance, which changes nothing here. */
    Move any(Rng rng) {
        double[] shares = shares();
        int k = 0;
        for (double left = rng.uniform() - shares[0]; left > 0 && k < shares.length - 1; left -= shares[k]) {
            k++;
        }
        return MOVES.get(k);
    }

    void gained(Move move, double gain) {
        int k = MOVES.indexOf(move);
        rates[k] += NOVELTY * (Math.min(gain, LARGEST_GAIN) - rates[k]);
        Arrays.setAll(rates, j -> FADING * rates[j]);
    }

    /** What an evaluation has lately gained, as a mean over the moves. */
    double rate() {
        return Arrays.stream(rates).sum() / rates.length;
    }

    private double[] shares() {
        double total = Arrays.stream(rates).sum() + Double.MIN_NORMAL;
        double[] weights = new double[rates.length];
        Arrays.setAll(weights, k -> MOVES.get(k).weight * (FAIR + rates[k] / total));
        weights[MOVES.indexOf(Move.JUMP)] += RESTLESS * SATED / (SATED + rate());
        return Vectors.times(1 / Arrays.stream(weights).sum(), weights);
    }
}
