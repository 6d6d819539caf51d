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

    private final NameTable<Draft> table = new NameTable<>("variable", Problem.MAX_VARIABLES);
    private Range defaults = Range.UNSTATED;
    private double defaultStart;

    /** Bounds, of which one that is NaN has not been stated. */
    record Range(double lower, double upper) {
        private static final Range UNSTATED = new Range(Double.NaN, Double.NaN);
        private static final Range USUAL = new Range(0, Double.POSITIVE_INFINITY);

        private Range over(Range earlier) {
            return new Range(Defaults.or(lower, earlier.lower), Defaults.or(upper, earlier.upper));
        }

        /** From MPS: while the usual defaults stand, MI alone and UP 0 alone both mean x <= 0. */
        private Range completedBy(Range defaults) {
            boolean onlyMinus = lower == Double.NEGATIVE_INFINITY && Double.isNaN(upper);
            boolean onlyZero = upper == 0 && Double.isNaN(lower);
            return defaults.equals(USUAL) && (onlyMinus || onlyZero)
                    ? new Range(Double.NEGATIVE_INFINITY, 0)
                    : over(defaults);
        }
    }

    /** A variable so far. NaN stands for the default. */
    static final class Draft {
        final String name;
        final int index;
        boolean integer;
        Range range = Range.UNSTATED;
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
        if (name.equals(Defaults.NAME)) {
            defaultStart = value;
        } else {
            table.get(name, card).start = value;
        }
    }

    /** Takes a card under BOUNDS. */
    void bound(Card card, Parameters parameters) {
        Range stated = switch (card.code()) {
            case "LO", "XL", "ZL" -> new Range(parameters.value(card), Double.NaN);
            case "UP", "XU", "ZU" -> new Range(Double.NaN, parameters.value(card));
            case "FX", "XX", "ZX" -> new Range(parameters.value(card), parameters.value(card));
            case "FR", "XR" -> new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
            case "MI", "XM" -> new Range(Double.NEGATIVE_INFINITY, Double.NaN);
            case "PL", "XP" -> new Range(Double.NaN, Double.POSITIVE_INFINITY);
            default -> throw card.unknownCode(Heading.BOUNDS);
        };
        String name = parameters.name(card, 3);
        if (name.equals(Defaults.NAME)) {
            defaults = stated.over(defaults);
        } else {
            Draft variable = table.get(name, card);
            variable.range = stated.over(variable.range);
            variable.place = card;
        }
    }

    List<Double> start() {
        return table.all().stream()
                .map(draft -> Defaults.or(draft.start, defaultStart))
                .toList();
    }

    List<Variable> build() {
        return table.all().stream().map(this::build).toList();
    }

    private Variable build(Draft draft) {
        Range range = draft.range.completedBy(defaults.completedBy(Range.USUAL));
        try {
            Variable variable = (draft.integer ? Variable.integer(draft.name) : Variable.real(draft.name))
                    .withBounds(
                            range.lower() <= -INFINITE ? Double.NEGATIVE_INFINITY : range.lower(),
                            range.upper() >= INFINITE ? Double.POSITIVE_INFINITY : range.upper());
            return variable.withStart(variable.nearest(Defaults.or(draft.start, defaultStart)));
        } catch (BadInputException e) {
            throw draft.place.error(String.valueOf(e.getMessage()).replaceFirst("\\.$", ""));
        }
    }
}
