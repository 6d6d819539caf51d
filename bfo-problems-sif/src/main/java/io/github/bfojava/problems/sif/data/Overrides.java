package io.github.bfojava.problems.sif.data;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.internal.text.Numbers;
import io.github.bfojava.problems.sif.cards.Card;
import io.github.bfojava.problems.sif.cards.Section;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the cards that the user's parameter values replace. */
final class Overrides {
    private Overrides() {}

    /** A value replaces each card of its name that is marked $-PARAMETER, or failing that the first one. */
    static Map<Card, Double> find(String file, List<Section> sections, Map<String, Double> values) {
        List<Card> settings = sections.stream()
                .flatMap(section -> section.cards().stream())
                .filter(card -> card.code().equals("IE") || card.code().equals("RE"))
                .toList();
        Map<Card, Double> overrides = new HashMap<>();
        values.forEach((name, value) -> {
            List<Card> named =
                    settings.stream().filter(card -> card.field(2).equals(name)).toList();
            if (named.isEmpty()) {
                throw new BadInputException(file + ": there is no parameter '" + name + "'. " + offered(settings));
            }
            List<Card> marked = named.stream().filter(Card::isMarkedAsParameter).toList();
            for (Card card : marked.isEmpty() ? named.subList(0, 1) : marked) {
                if (card.code().equals("IE") && value != Math.rint(value)) {
                    throw card.error(name + " is an integer, and cannot be " + Numbers.format(value));
                }
                overrides.put(card, value);
            }
        });
        return overrides;
    }

    private static String offered(List<Card> settings) {
        List<String> names = settings.stream()
                .filter(Card::isMarkedAsParameter)
                .map(card -> card.field(2))
                .distinct()
                .toList();
        return names.isEmpty() ? "The file offers none." : "The file offers " + String.join(", ", names) + ".";
    }
}
