package io.github.bfojava.cli.expression;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Variable;
import io.github.bfojava.api.internal.text.Numbers;
import io.github.bfojava.api.internal.text.Spelling;
import io.github.bfojava.cli.expression.Node.Condition;
import io.github.bfojava.cli.expression.Node.Operation;
import io.github.bfojava.cli.expression.Node.Text;
import io.github.bfojava.cli.expression.Token.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;

/** Reads one expression, with a method for each rank of operators, the loosest first. */
final class Parser {
    /** Evaluation and serialization recurse, so this keeps them well within the stack. */
    private static final int MAX_DEPTH = 64;

    private static final List<String> RELATIONS = List.of("<", "<=", ">", ">=", "==", "!=");

    private final Tokens tokens;
    private final Names names;
    private int depth;

    /** Whether {@code +-} would now begin a tolerance: after the outermost {@code =} of a constraint. */
    private boolean toleranceMayFollow;

    private boolean inConstraint;

    /** A node, and its place for a refusal. */
    private record Part(Node node, int start) {}

    Parser(String source, Names names) {
        tokens = new Tokens(source, names);
        this.names = names;
    }

    Node wholeNumber() {
        return number(ended(disjunction()));
    }

    Condition wholeCondition() {
        return condition(ended(disjunction()));
    }

    /** A number or a text. */
    Node wholeValue() {
        return variableIfQuoted(ended(disjunction()));
    }

    /** A condition, after which {@link #tolerance} must be called. */
    Condition constraint() {
        inConstraint = true;
        return condition(disjunction());
    }

    /** The number after {@code +-}, if that follows the constraint. */
    OptionalDouble tolerance(boolean allowed) {
        if (!tokens.atPlusMinus()) {
            ended(0);
            return OptionalDouble.empty();
        }
        if (!allowed) {
            throw tokens.refuse(tokens.peek().start(), "Only an equality of numbers has a tolerance: A = B +- T.");
        }
        if (!tokens.take(Tokens.PLUS_MINUS)) {
            tokens.require("+");
            tokens.require("-");
        }
        Part part = ended(sum());
        double tolerance = Linear.constant(number(part)).orElse(Double.NaN);
        if (!(tolerance > 0 && Double.isFinite(tolerance))) {
            throw tokens.refuse(part.start(), "A tolerance must be a positive number.");
        }
        return OptionalDouble.of(tolerance);
    }

    private <T> T ended(T read) {
        if (tokens.peek().kind() != Kind.END) {
            boolean spaced = tokens.peek().kind() == Kind.NAME;
            throw tokens.expected("an operator" + (spaced ? " (a name with spaces goes in quotes)" : ""));
        }
        return read;
    }

    private Part disjunction() {
        return joined("or", this::conjunction, Node.Any::new);
    }

    private Part conjunction() {
        return joined("and", this::denial, Node.All::new);
    }

    private Part joined(String word, Supplier<Part> operand, Function<List<Condition>, Node> join) {
        Part first = operand.get();
        if (!tokens.peek().is(word)) {
            return first;
        }
        List<Condition> parts = new ArrayList<>(List.of(condition(first)));
        while (tokens.take(word)) {
            parts.add(condition(operand.get()));
        }
        return new Part(join.apply(parts), first.start());
    }

    private Part denial() {
        int start = tokens.peek().start();
        return tokens.take("not") ? new Part(new Node.Not(condition(deeper(this::denial))), start) : comparison();
    }

    private Part comparison() {
        Part first = sum();
        if (tokens.take("in")) {
            return new Part(membership(first), first.start());
        }
        if (tokens.take("not")) {
            tokens.require("in");
            return new Part(new Node.Not(membership(first)), first.start());
        }
        List<Condition> chain = new ArrayList<>();
        Part left = first;
        while (RELATIONS.stream().anyMatch(tokens.peek()::is)) {
            String relation = tokens.next().text();
            toleranceMayFollow |= inConstraint && depth == 0;
            Part right = sum();
            chain.add(compare(left, relation, right));
            left = right;
        }
        return chain.isEmpty()
                ? first
                : new Part(chain.size() == 1 ? chain.getFirst() : new Node.All(chain), first.start());
    }

    private Condition membership(Part member) {
        String close = tokens.take("[") ? "]" : ")";
        if (close.equals(")")) {
            tokens.require("(");
        }
        return new Node.Any(
                list(close).stream().map(each -> equal(member, each)).toList());
    }

    private Condition compare(Part left, String relation, Part right) {
        return switch (relation) {
            case "==" -> equal(left, right);
            case "!=" -> new Node.Not(equal(left, right));
            case "<=" -> new Node.AtMost(number(left), number(right));
            case ">=" -> new Node.AtMost(number(right), number(left));
            default -> new Node.Not(compare(left, relation.equals("<") ? ">=" : "<=", right));
        };
    }

    private Condition equal(Part left, Part right) {
        Node first = right.node() instanceof Node.Quoted ? variableIfQuoted(left) : left.node();
        if (!(first instanceof Text one && right.node() instanceof Text other)) {
            refuseBareChoice(first, right);
            return new Node.Equal(number(left), number(right));
        }
        if (Collections.disjoint(one.possibilities(), other.possibilities())) {
            throw one instanceof Node.Quoted ? noChoice(left, one, other) : noChoice(right, other, one);
        }
        return new Node.Equal(one, other);
    }

    private BadInputException noChoice(Part place, Text given, Text known) {
        String word = given.possibilities().get(0);
        return tokens.refuse(
                place.start(),
                "There is no choice '" + word + "' to compare with. The nearest is '"
                        + Spelling.nearest(word, known.possibilities()).orElseThrow() + "'.");
    }

    private void refuseBareChoice(Node compared, Part other) {
        if (compared instanceof Node.Choice choice
                && other.node() instanceof Node.Output output
                && choice.possibilities().contains(output.name())) {
            throw tokens.refuse(other.start(), names.unknown(output.name()));
        }
    }

    private Part sum() {
        Part first = product();
        List<Node> terms = new ArrayList<>();
        while (!(toleranceMayFollow && depth == 0 && tokens.atPlusMinus())
                && (tokens.peek().is("+") || tokens.peek().is("-"))) {
            terms.add(tokens.next().is("+") ? number(product()) : Operation.of(Operator.NEGATION, number(product())));
        }
        if (terms.isEmpty()) {
            return first;
        }
        terms.add(0, number(first));
        return new Part(new Operation(Operator.SUM, terms), first.start());
    }

    private Part product() {
        return product(signed());
    }

    private Part product(Part left) {
        if (!tokens.peek().is("*") && !tokens.peek().is("/")) {
            return left;
        }
        Operator operator = tokens.next().is("*") ? Operator.PRODUCT : Operator.QUOTIENT;
        return deeper(() -> product(new Part(Operation.of(operator, number(left), number(signed())), left.start())));
    }

    private Part signed() {
        int start = tokens.peek().start();
        if (tokens.take("-")) {
            return new Part(Operation.of(Operator.NEGATION, number(deeper(this::signed))), start);
        }
        if (tokens.take("+")) {
            return new Part(number(deeper(this::signed)), start);
        }
        Part base = new Part(atom(), start);
        return tokens.take("^")
                ? new Part(Operation.of(Operator.POW, number(base), number(deeper(this::signed))), start)
                : base;
    }

    private Node atom() {
        if (tokens.take("(")) {
            Node inner = deeper(this::disjunction).node();
            tokens.require(")");
            return inner;
        }
        Token token = tokens.peek();
        if (token.kind() == Kind.SIGN || token.kind() == Kind.END) {
            throw tokens.expected("a number or a name");
        }
        tokens.next();
        return switch (token.kind()) {
            case NUMBER -> new Node.Constant(Numbers.parse(token.text()).orElseThrow());
            case TEXT -> new Node.Quoted(token.text());
            default -> tokens.take("(") ? call(token) : named(token.text(), token.start());
        };
    }

    private Node call(Token name) {
        String word = name.text().toLowerCase(Locale.ROOT);
        Operator function = Operator.FUNCTIONS.get(word);
        if (function == null && !word.equals("if")) {
            throw tokens.refuse(
                    name.start(),
                    "There is no function '" + name.text() + "'. The nearest is '"
                            + Spelling.nearest(word, Operator.FUNCTIONS.keySet())
                                    .orElseThrow()
                            + "'. A name with brackets goes in quotes.");
        }
        List<Part> arguments = list(")");
        int arity = function == null ? 3 : function.arity;
        if (arity > 0 && arguments.size() != arity) {
            throw tokens.refuse(
                    name.start(),
                    word + " takes " + arity + (arity == 1 ? " value" : " values") + ", not " + arguments.size() + ".");
        }
        return function == null
                ? branch(condition(arguments.get(0)), arguments.get(1), arguments.get(2))
                : new Operation(function, arguments.stream().map(this::number).toList());
    }

    private Node branch(Condition test, Part yes, Part no) {
        return yes.node() instanceof Text one && no.node() instanceof Text other
                ? new Node.TextIf(test, one, other)
                : new Node.If(test, number(yes), number(no));
    }

    private List<Part> list(String close) {
        List<Part> items = new ArrayList<>();
        do {
            items.add(deeper(this::disjunction));
        } while (tokens.take(","));
        tokens.require(close);
        return items;
    }

    private Node named(String name, int start) {
        Optional<Variable> variable = names.variable(name);
        if (variable.isPresent()) {
            return variable.get().choices().isEmpty()
                    ? new Node.Input(variable.get())
                    : new Node.Choice(variable.get());
        }
        if (name.equals("pi")) {
            return new Node.Constant(Math.PI);
        }
        if (!names.hasOutputs()) {
            throw tokens.refuse(start, names.unknown(name));
        }
        return new Node.Output(name);
    }

    private Node variableIfQuoted(Part part) {
        return part.node() instanceof Node.Quoted quoted
                        && names.variable(quoted.words()).isPresent()
                ? named(quoted.words(), part.start())
                : part.node();
    }

    /** Where a number is needed, a text in quotes is a name. */
    private Node number(Part part) {
        Node node = part.node() instanceof Node.Quoted quoted ? named(quoted.words(), part.start()) : part.node();
        if (node instanceof Text text) {
            for (String word : text.possibilities()) {
                if (Numbers.parse(word).isEmpty()) {
                    throw tokens.refuse(
                            part.start(),
                            "A number is needed here, but this may be '" + word + "'. Compare it, as with == \"" + word
                                    + "\".");
                }
            }
            // No longer a text, so that it is compared and printed as a number.
            return Operation.of(Operator.SUM, text);
        }
        return node;
    }

    private Condition condition(Part part) {
        if (part.node() instanceof Condition condition) {
            return condition;
        }
        throw tokens.refuse(part.start(), "A comparison is needed here, such as A <= B.");
    }

    private Part deeper(Supplier<Part> inner) {
        if (++depth > MAX_DEPTH) {
            throw tokens.refuse(tokens.peek().start(), "An expression may be at most " + MAX_DEPTH + " levels deep.");
        }
        Part part = inner.get();
        depth--;
        return part;
    }
}
