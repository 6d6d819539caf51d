package io.github.bfojava.problems.sif.functions;

import io.github.bfojava.problems.sif.cards.Card;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * The names that ELEMENT TYPE or GROUP TYPE declares for a type, in upper case.
 *
 * @param place the first line that names it
 * @param internals empty if the function is written in the variables themselves
 */
public record Signature(
        String name, Card place, List<String> variables, List<String> internals, List<String> parameters) {
    private static final int MAX_NAMES = 1000;

    /** A type without names yet. */
    public Signature(String name, Card place) {
        this(name, place, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }

    /** The name in a field, as Fortran sees it. */
    public static String fortranName(Card card, int field) {
        return card.name(field).toUpperCase(Locale.ROOT);
    }

    /** Adds the names in fields 3 and 5 to one of this type's lists. */
    public void declare(List<String> names, Card card) {
        for (int field = 3; field <= (card.has(5) ? 5 : 3); field += 2) {
            String added = fortranName(card, field);
            if (names.contains(added)) {
                throw card.error("the type " + name + " has the name " + added + " twice");
            }
            if (names.size() == MAX_NAMES) {
                throw card.error("the type " + name + " has more names than the limit of " + MAX_NAMES);
            }
            names.add(added);
        }
    }

    /** The position in one of this type's lists of the name in a field. */
    public int position(List<String> names, String kind, Card card, int field) {
        int position = names.indexOf(fortranName(card, field));
        if (position < 0) {
            throw card.error("the type " + name + " has no " + kind + " '" + card.field(field) + "'");
        }
        return position;
    }
}
