package io.github.bfojava.problems.sif.data;

import io.github.bfojava.problems.sif.cards.Card;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Variables, groups or elements by name, in the order of their first mention. */
final class NameTable<T> {
    private final Map<String, T> rows = new LinkedHashMap<>();
    private final String kind;
    private final int limit;

    NameTable(String kind, int limit) {
        this.kind = kind;
        this.limit = limit;
    }

    /** The row with a name, which is made if it is new. */
    T declare(String name, Card card, Supplier<T> maker) {
        T row = rows.get(name);
        if (row == null) {
            if (rows.size() == limit) {
                throw card.error("there are more " + kind + "s than the limit of " + limit);
            }
            row = maker.get();
            rows.put(name, row);
        }
        return row;
    }

    T get(String name, Card card) {
        T row = rows.get(name);
        if (row == null) {
            throw card.error("there is no " + kind + " '" + name + "'");
        }
        return row;
    }

    boolean has(String name) {
        return rows.containsKey(name);
    }

    Collection<T> all() {
        return rows.values();
    }
}
