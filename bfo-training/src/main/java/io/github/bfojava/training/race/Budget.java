package io.github.bfojava.training.race;

import java.util.function.DoubleSupplier;

/**
 * What a race may spend.
 *
 * @param trials the most candidates
 * @param timeUsed the share of the time that is gone; 0 if there is no limit
 */
public record Budget(int runs, int trials, DoubleSupplier timeUsed) {}
