package io.github.bfojava.problems.sif.data;

import io.github.bfojava.problems.sif.cards.Card;
import io.github.bfojava.problems.sif.cards.Heading;
import io.github.bfojava.problems.sif.functions.Signature;
import io.github.bfojava.problems.sif.functions.Types;
import io.github.bfojava.problems.sif.model.NonlinearElement;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The nonlinear elements. */
final class Elements {
    private static final int MAX_ELEMENTS = 2_000_000;

    private final NameTable<Draft> table = new NameTable<>("element", MAX_ELEMENTS);
    private final Types types;
    private final Parameters parameters;
    private final Variables variables;
    private final DoLoops loops;
    private @Nullable Signature defaultType;

    Elements(Types types, Parameters parameters, Variables variables, DoLoops loops) {
        this.types = types;
        this.parameters = parameters;
        this.variables = variables;
        this.loops = loops;
    }

    /** An element so far. */
    static final class Draft {
        private final String name;
        private final Card place;
        private final Signature type;
        private final int[] variables;
        private final double[] parameters;
        private @Nullable NonlinearElement built;

        private Draft(String name, Card place, Signature type) {
            this.name = name;
            this.place = place;
            this.type = type;
            variables = new int[type.variables().size()];
            parameters = Defaults.unstated(type.parameters().size());
            Arrays.fill(variables, -1);
        }
    }

    /** Takes a card under ELEMENT USES. */
    void use(Card card) {
        String name = parameters.name(card, 2);
        switch (card.code()) {
            case "T", "XT", "ZT", "" -> {
                Signature type = types.signature(card, 3);
                if (name.equals(Defaults.NAME)) {
                    defaultType = type;
                } else if (!declare(name, card, type).type.name().equals(type.name())) {
                    throw card.error("the element " + name + " already has another type");
                }
            }
            case "V", "XV", "ZV" -> {
                Draft element = declare(name, card, defaultType);
                int position = element.type.position(element.type.variables(), "variable", card, 3);
                element.variables[position] = variables.declare(parameters.name(card, 5), card).index;
            }
            case "P", "XP", "ZP" -> {
                Draft element = declare(name, card, defaultType);
                parameters.forEachPair(card, 0, (field, value) -> {
                    int position = element.type.position(element.type.parameters(), "parameter", card, field);
                    element.parameters[position] = value;
                });
            }
            default -> throw card.unknownCode(Heading.ELEMENT_USES);
        }
    }

    private Draft declare(String name, Card card, @Nullable Signature type) {
        return table.declare(name, card, () -> {
            if (type == null) {
                throw card.error("the element " + name + " has no type yet");
            }
            // Types may be large, so that an element takes memory out of proportion to its one card.
            loops.charge(card, (type.variables().size() + type.parameters().size()) / 4);
            return new Draft(name, card, type);
        });
    }

    Draft get(String name, Card card) {
        return table.get(name, card);
    }

    /** The finished element, once the types are defined. */
    NonlinearElement build(Draft draft) {
        if (draft.built == null) {
            for (int i = 0; i < draft.variables.length; i++) {
                if (draft.variables[i] < 0) {
                    throw draft.place.error("the element " + draft.name + " is not given its variable "
                            + draft.type.variables().get(i));
                }
            }
            Defaults.requireParameters(draft.parameters, draft.type, "element " + draft.name, draft.place);
            draft.built = new NonlinearElement(types.function(draft.type), draft.variables, draft.parameters);
        }
        return draft.built;
    }
}
