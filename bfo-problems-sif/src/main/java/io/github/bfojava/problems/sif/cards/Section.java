package io.github.bfojava.problems.sif.cards;

import java.util.List;

/**
 * A heading and the cards under it.
 *
 * @param place the heading's line, for messages
 */
public record Section(Heading heading, Card place, List<Card> cards) {}
