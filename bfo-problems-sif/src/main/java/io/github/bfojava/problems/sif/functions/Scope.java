package io.github.bfojava.problems.sif.functions;

import io.github.bfojava.problems.sif.cards.Card;
import io.github.bfojava.problems.sif.fortran.DataType;
import io.github.bfojava.problems.sif.fortran.Expression;
import io.github.bfojava.problems.sif.fortran.FortranException;
import io.github.bfojava.problems.sif.fortran.Operation;
import io.github.bfojava.problems.sif.fortran.Parser;
import io.github.bfojava.problems.sif.fortran.Routine;
import io.github.bfojava.problems.sif.fortran.Typed;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The names that a function's statements can see, and the assignments so far. Each assignment takes a new slot. */
final class Scope {
    private static final Expression UNDEFINED = new Expression.Constant(Double.NaN);

    private final int inputs;
    private final Map<String, DataType> temporaries;
    private final Map<String, Typed> values = new HashMap<>();
    private final List<Routine.Assignment> assignments = new ArrayList<>();

    /** Reading a temporary too early is a fault only of the outputs that need it, so its refusal waits by slot. */
    private final Map<Integer, Runnable> refusals = new HashMap<>();

    Scope(int inputs, Map<String, DataType> temporaries) {
        this.inputs = inputs;
        this.temporaries = temporaries;
    }

    /** Gives a name to a real value. */
    void bind(String name, Expression value) {
        values.put(name, new Typed(value, DataType.REAL));
    }

    /** Runs a statement with the code A (always), I (if) or E (else). */
    void assign(Statement statement) {
        Card card = statement.card();
        boolean conditional = !card.code().equals("A");
        String name = Signature.fortranName(card, conditional ? 3 : 2);
        Typed old = values.get(name);
        DataType type = old != null ? old.type() : temporaries.get(name);
        if (type == null) {
            throw card.error(name + " is not declared under TEMPORARIES");
        }
        Expression value = parse(card, statement.expression(), type);
        if (conditional) {
            Expression condition = parse(card, card.name(2), DataType.LOGICAL);
            Expression otherwise = old == null ? new Expression.Constant(0) : old.expression();
            value = card.code().equals("I")
                    ? Expression.call(Operation.SELECT, condition, value, otherwise)
                    : Expression.call(Operation.SELECT, condition, otherwise, value);
        }
        values.put(name, new Typed(keep(value), type));
    }

    /** Parses an expression as a value of the given type. */
    Expression parse(Card card, String text, DataType type) {
        try {
            return Parser.parse(text, name -> lookUp(name, card)).as(type);
        } catch (FortranException e) {
            throw card.error(String.valueOf(e.getMessage()));
        }
    }

    /** Puts a value in a slot, so that it is computed once. */
    Expression keep(Expression value) {
        int slot = inputs + assignments.size();
        assignments.add(new Routine.Assignment(slot, value));
        return new Expression.Local(slot);
    }

    Routine routine(List<Expression> outputs) {
        Routine routine = new Routine(inputs, assignments, outputs);
        routine.assignments()
                .forEach(step -> refusals.getOrDefault(step.slot(), () -> {}).run());
        return routine;
    }

    private Typed lookUp(String name, Card card) {
        Typed value = values.get(name);
        if (value != null) {
            return value;
        }
        DataType type = temporaries.get(name);
        if (type == null) {
            throw new FortranException(name + " is not a variable, a parameter or a temporary of this function");
        }
        refusals.put(inputs + assignments.size(), () -> {
            throw card.error(name + " is used before it has a value");
        });
        return new Typed(keep(UNDEFINED), type);
    }
}
