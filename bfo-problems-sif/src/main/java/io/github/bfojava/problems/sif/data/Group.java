package io.github.bfojava.problems.sif.data;

import io.github.bfojava.problems.sif.cards.Card;
import io.github.bfojava.problems.sif.functions.Signature;
import io.github.bfojava.problems.sif.model.SparseVector;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A group so far. NaN and null stand for the defaults. */
final class Group {
    record Use(Elements.Draft element, double weight) {}

    /** A value for the parameter that a field names. It may come before the group has its type. */
    record Setting(Card card, int field, double value) {}

    final String name;
    final Card place;

    /** N for the objective, L for at most zero, G for at least zero, E for zero. */
    final char kind;

    final SparseVector linear = new SparseVector();
    final List<Use> elements = new ArrayList<>();
    final List<Setting> settings = new ArrayList<>();
    double constant = Double.NaN;
    double range = Double.NaN;
    double scale = 1;

    @Nullable
    Signature type;

    Group(String name, Card place, char kind) {
        this.name = name;
        this.place = place;
        this.kind = kind;
    }
}
