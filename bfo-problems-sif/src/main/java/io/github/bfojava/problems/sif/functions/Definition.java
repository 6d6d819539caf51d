package io.github.bfojava.problems.sif.functions;

import io.github.bfojava.problems.sif.cards.Card;
import io.github.bfojava.problems.sif.cards.Heading;
import io.github.bfojava.problems.sif.compile.Procedure;
import io.github.bfojava.problems.sif.fortran.DataType;
import io.github.bfojava.problems.sif.fortran.Expression;
import io.github.bfojava.problems.sif.fortran.Operation;
import io.github.bfojava.problems.sif.fortran.Routine;
import io.github.bfojava.problems.sif.model.SparseVector;
import io.github.bfojava.problems.sif.model.TypeFunction;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Reads the statements of one type under INDIVIDUALS. */
final class Definition {
    private static final Expression ZERO = new Expression.Constant(0);
    private static final String OUTPUT_CODES = "FGH";

    private final Signature signature;
    private final Card place;
    private final Scope scope;

    /** The names that the derivatives are taken in. */
    private final List<String> arguments;

    /** For each order, the outputs that are given, by position. The others are zero. */
    private final List<Map<Integer, Expression>> outputs = List.of(new HashMap<>(), new HashMap<>(), new HashMap<>());

    Definition(Signature signature, Card place, Map<String, DataType> temporaries) {
        this.signature = signature;
        this.place = place;
        scope = new Scope(signature.variables().size() + signature.parameters().size(), temporaries);
        arguments = signature.internals().isEmpty() ? signature.variables() : signature.internals();
    }

    TypeFunction read(List<Statement> globals, List<Statement> statements) {
        globals.forEach(scope::assign);
        int slot = 0;
        for (String name : signature.variables()) {
            scope.bind(name, new Expression.Local(slot++));
        }
        for (String name : signature.parameters()) {
            scope.bind(name, new Expression.Local(slot++));
        }
        List<SparseVector> transformation = transformation(statements);
        for (int i = 0; i < signature.internals().size(); i++) {
            scope.bind(signature.internals().get(i), combination(transformation.get(i)));
        }
        for (Statement statement : statements) {
            Card card = statement.card();
            switch (card.code()) {
                case "R" -> {}
                case "A", "I", "E" -> scope.assign(statement);
                case "F" -> output(0, 0, statement);
                case "G" -> output(1, argument(card, 2), statement);
                case "H" -> {
                    int row = Math.max(argument(card, 2), argument(card, 3));
                    output(2, row * (row + 1) / 2 + Math.min(argument(card, 2), argument(card, 3)), statement);
                }
                default -> throw card.unknownCode(Heading.INDIVIDUALS);
            }
        }
        return new TypeFunction(signature.variables().size(), transformation, this::routine);
    }

    private List<SparseVector> transformation(List<Statement> statements) {
        List<SparseVector> rows = new ArrayList<>();
        signature.internals().forEach(_ -> rows.add(new SparseVector()));
        for (Statement statement : statements) {
            Card card = statement.card();
            if (card.code().equals("R")) {
                SparseVector row = rows.get(signature.position(signature.internals(), "internal variable", card, 2));
                for (int field = 3; field <= (card.has(5) ? 5 : 3); field += 2) {
                    row.add(signature.position(signature.variables(), "variable", card, field), card.number(field + 1));
                }
            }
        }
        return rows.isEmpty() ? TypeFunction.identity(signature.variables().size()) : rows;
    }

    private Expression combination(SparseVector row) {
        Expression sum = ZERO;
        for (int k = 0; k < row.size(); k++) {
            Expression part = Expression.call(
                    Operation.MULTIPLY, new Expression.Constant(row.value(k)), new Expression.Local(row.index(k)));
            sum = scope.keep(k == 0 ? part : Expression.call(Operation.ADD, sum, part));
        }
        return sum;
    }

    /** A group function has one argument, and does not name it. */
    private int argument(Card card, int field) {
        return arguments.size() == 1 && !card.has(field) ? 0 : signature.position(arguments, "variable", card, field);
    }

    private void output(int order, int position, Statement statement) {
        outputs.get(order).put(position, scope.parse(statement.card(), statement.expression(), DataType.REAL));
    }

    private Routine routine(int order) {
        Map<Integer, Expression> given = outputs.get(order);
        if (given.isEmpty()) {
            throw place.error("the type " + signature.name() + " has no " + OUTPUT_CODES.charAt(order)
                    + " line, which gives its "
                    + List.of("value", "gradient", "Hessian").get(order));
        }
        int size = arguments.size();
        int count = order == 0 ? 1 : order == 1 ? size : size * (size + 1) / 2;
        Routine routine = scope.routine(IntStream.range(0, count)
                .mapToObj(position -> given.getOrDefault(position, ZERO))
                .toList());
        if (routine.size() > Procedure.MAX_SIZE) {
            throw place.error("the " + OUTPUT_CODES.charAt(order) + " lines of the type " + signature.name()
                    + " take more than the limit of " + Procedure.MAX_SIZE + " operations");
        }
        return routine;
    }
}
