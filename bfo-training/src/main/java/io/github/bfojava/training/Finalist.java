package io.github.bfojava.training;

import io.github.bfojava.api.Point;

/**
 * One of the best few choices of parameters, as the search saw it. Luck flatters these figures, unlike those of the
 * validation.
 *
 * @param runs those that it has in common with the winner
 * @param value the strategy's figure over these runs, such as the mean cost
 * @param winnersValue the winner's over the same runs
 */
public record Finalist(Point point, int runs, double value, double winnersValue) {
    static final int MOST = 5;
}
