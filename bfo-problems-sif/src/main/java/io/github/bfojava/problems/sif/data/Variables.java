package io.github.bfojava.problems.sif.data;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Variable;
import io.github.bfojava.problems.sif.cards.Card;
import io.github.bfojava.problems.sif.cards.Heading;
import java.util.List;

/** The variables, with their kinds, bounds and starting values. */
final class Variables {
    /** CUTEst takes any bound or range of this size for infinite. */
    static final double INFINITE = 1e20;

    static final String DEFAULT = "'DEFAULT'";

    private final Table<Draft> table = new Table<>("variable", Problem.MAX_VARIABLES);
    private double defaultLower;
    private double defaultUpper = Double.POSITIVE_INFINITY;
    private double defaultStart;

    /** A variable so far. NaN stands for the default. */
    static final class Draft {
        final String name;
        final int index;
        boolean integer;
        double lower = Double.NaN;
        double upper = Double.NaN;
        double start = Double.NaN;
        Card place;

        private Draft(String name, int index, Card place) {
            this.name = name;
            this.index = index;
            this.place = place;
        }
    }

    Draft declare(String name, Card card) {
        return table.declare(name, card, () -> new Draft(name, table.all().size(), card));
    }

    int index(String name, Card card) {
        return table.get(name, card).index;
    }

    boolean has(String name) {
        return table.has(name);
    }

    void start(String name, Card card, double value) {
        if (name.equals(DEFAULT)) {
            defaultStart = value;
        } else {
            table.get(name, card).start = value;
        }
    }

    /** Takes a card under BOUNDS. */
    void bound(Card card, Parameters parameters) {
        double lower = Double.NaN;
        double upper = Double.NaN;
        switch (card.code()) {
            case "LO", "XL", "ZL" -> lower = parameters.value(card);
            case "UP", "XU", "ZU" -> upper = parameters.value(card);
            case "FX", "XX", "ZX" -> {
                lower = parameters.value(card);
                upper = lower;
            }
            case "FR", "XR" -> {
                lower = Double.NEGATIVE_INFINITY;
                upper = Double.POSITIVE_INFINITY;
            }
            case "MI", "XM" -> lower = Double.NEGATIVE_INFINITY;
            case "PL", "XP" -> upper = Double.POSITIVE_INFINITY;
            default -> throw card.unknownCode(Heading.BOUNDS);
        }
        String name = parameters.name(card, 3);
        if (name.equals(DEFAULT)) {
            defaultLower = or(lower, defaultLower);
            defaultUpper = or(upper, defaultUpper);
        } else {
            Draft variable = table.get(name, card);
            variable.lower = or(lower, variable.lower);
            variable.upper = or(upper, variable.upper);
            variable.place = card;
        }
    }

    List<Double> start() {
        return table.all().stream().map(draft -> or(draft.start, defaultStart)).toList();
    }

    List<Variable> build() {
        return table.all().stream().map(this::build).toList();
    }

    private Variable build(Draft draft) {
        double lower = or(draft.lower, defaultLower);
        double upper = or(draft.upper, defaultUpper);
        // From MPS: while the defaults stand, MI alone and UP 0 alone both mean x <= 0.
        boolean onlyMinus = draft.lower == Double.NEGATIVE_INFINITY && Double.isNaN(draft.upper);
        boolean onlyZero = draft.upper == 0 && Double.isNaN(draft.lower);
        if (defaultLower == 0 && defaultUpper == Double.POSITIVE_INFINITY && (onlyMinus || onlyZero)) {
            lower = Double.NEGATIVE_INFINITY;
            upper = 0;
        }
        try {
            Variable variable = (draft.integer ? Variable.integer(draft.name) : Variable.real(draft.name))
                    .withBounds(
                            lower <= -INFINITE ? Double.NEGATIVE_INFINITY : lower,
                            upper >= INFINITE ? Double.POSITIVE_INFINITY : upper);
            return variable.withStart(variable.nearest(or(draft.start, defaultStart)));
        } catch (BadInputException e) {
            throw draft.place.error(String.valueOf(e.getMessage()).replaceFirst("\\.$", ""));
        }
    }

    /** The value, or the fallback if that is NaN. */
    static double or(double value, double fallback) {
        return Double.isNaN(value) ? fallback : value;
    }
}
