package io.github.bfojava.api;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.HashMap;
import java.util.List;
import java.util.RandomAccess;
import java.util.stream.Collectors;

/** The variables of a problem with an index by name, shared by all of its points. */
final class VariableList extends AbstractList<Variable> implements RandomAccess, Serializable {
    private static final long serialVersionUID = 1L;
    private static final int MOST_LISTED = 10;

    private final Variable[] variables;
    private final HashMap<String, Integer> indices = new HashMap<>();
    private final Conditions conditions;

    private VariableList(List<Variable> variables) {
        this.variables = variables.toArray(Variable[]::new);
        for (Variable variable : variables) {
            if (indices.putIfAbsent(variable.name(), indices.size()) != null) {
                throw variable.refusal("the name is used twice");
            }
        }
        conditions = new Conditions(this);
    }

    static VariableList of(List<Variable> variables) {
        return variables instanceof VariableList indexed ? indexed : new VariableList(variables);
    }

    Conditions conditions() {
        return conditions;
    }

    /** The position of a name that stands in some place, such as a rule. */
    int position(String name, String place) {
        try {
            return position(name);
        } catch (BadInputException e) {
            throw new BadInputException(place + ": " + e.getMessage(), e);
        }
    }

    int position(String name) {
        Integer index = indices.get(name);
        if (index == null) {
            String some = stream().limit(MOST_LISTED).map(Variable::name).collect(Collectors.joining(", "));
            String rest = size() > MOST_LISTED ? " and " + (size() - MOST_LISTED) + " more" : "";
            throw new BadInputException("There is no variable named '" + name + "' among " + some + rest + ".");
        }
        return index;
    }

    /** A point that each variable would accept as its start. */
    Point start(double[] values) {
        Point point = Point.of(this, values);
        for (int i = 0; i < variables.length; i++) {
            variables[i].withStart(values[i]);
        }
        return point;
    }

    @Override
    public Variable get(int index) {
        return variables[index];
    }

    @Override
    public int size() {
        return variables.length;
    }
}
