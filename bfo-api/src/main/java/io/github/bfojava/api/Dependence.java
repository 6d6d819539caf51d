package io.github.bfojava.api;

import java.io.Serializable;
import java.util.List;

/**
 * A variable's condition with what it reads.
 *
 * @param choices the values that a short form compares its one variable with, which only a problem can check
 */
record Dependence(List<String> reads, List<String> choices, Condition condition) implements Serializable {
    static final Dependence NONE = new Dependence(List.of(), List.of(), _ -> true);

    static Dependence onChoices(String name, List<String> choices) {
        return new Dependence(List.of(name), choices, point -> {
            Variable variable = point.variable(name);
            return choices.stream().anyMatch(choice -> variable.parse(choice) == point.value(name));
        });
    }

    /** The positions of the variables that are read. */
    int[] positions(Variable owner, VariableList variables) {
        String place = "The condition of '" + owner.name() + "'";
        int[] positions =
                reads.stream().mapToInt(name -> variables.position(name, place)).toArray();
        try {
            choices.forEach(choice -> variables.get(positions[0]).parse(choice));
        } catch (BadInputException e) {
            throw new BadInputException(place + ": " + e.getMessage(), e);
        }
        return positions;
    }
}
