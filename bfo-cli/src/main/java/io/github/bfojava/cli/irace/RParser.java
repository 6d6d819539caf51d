package io.github.bfojava.cli.irace;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.cli.irace.RExpression.Constant;
import io.github.bfojava.cli.irace.RExpression.Operation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;

/** Reads one expression of R. It is not that of studies, since R compares texts with numbers, and has a third truth. */
final class RParser {
    static final String NAME = "[\\p{L}._][\\p{L}\\d._]*+";

    private static final String NUMBER = "(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?+L?+";
    private static final String TEXT = "\"(?:[^\"\\\\]|\\\\.)*+\"|'(?:[^'\\\\]|\\\\.)*+'";
    private static final Pattern TOKEN =
            Pattern.compile(String.join("|", TEXT, NUMBER, NAME, "%[^%\\s]*+%|[<>=!]=|&&|\\|\\||\\S"));

    /** The operators, the loosest first. The empty ranks are those of "!" and of a sign. */
    private static final List<List<String>> RANKS = List.of(
            List.of("|", "||"),
            List.of("&", "&&"),
            List.of(),
            List.of("==", "!=", "<", "<=", ">", ">="),
            List.of("+", "-"),
            List.of("*", "/"),
            List.of("%in%", "%%", "%/%"),
            List.of(":"),
            List.of(),
            List.of("^"));

    private static final int RANK_OF_NOT = 2;
    private static final int RANK_OF_SIGN = 8;

    /** Reading and evaluating recurse, so this keeps them well within the stack. */
    private static final int MOST_OPERANDS = 200;

    private final String source;
    private final Deque<String> tokens = new ArrayDeque<>();
    private int operands;

    private RParser(String source) {
        this.source = source;
        TOKEN.matcher(source).results().forEach(token -> tokens.add(token.group()));
    }

    static RExpression parse(String source) {
        RParser parser = new RParser(source);
        RExpression expression = parser.from(0);
        if (!parser.tokens.isEmpty()) {
            throw parser.unexpected(parser.tokens.remove());
        }
        return expression;
    }

    /** An expression whose operators are of this rank or tighter. */
    private RExpression from(int rank) {
        if (rank == RANKS.size()) {
            return operand();
        }
        RExpression left = from(rank + 1);
        while (!tokens.isEmpty() && RANKS.get(rank).contains(tokens.peek())) {
            String operator = tokens.remove();
            RExpression right = from(operator.equals("^") ? rank : rank + 1);
            left = new Operation(operator, single(left), operator.equals("%in%") ? right : single(right));
        }
        return left;
    }

    private RExpression operand() {
        if (++operands > MOST_OPERANDS) {
            throw new BadInputException("An expression may have at most " + MOST_OPERANDS + " parts.");
        }
        String token = next();
        return switch (token) {
            case "!" -> new Operation("==", single(from(RANK_OF_NOT)), new Constant(false));
            case "-", "+" -> new Operation(token, new Constant(0.0), single(from(RANK_OF_SIGN)));
            case "(" -> closed(from(0));
            case "TRUE", "FALSE" -> new Constant(token.equals("TRUE"));
            case "NA", "NULL" -> new Constant(Double.NaN);
            case "Inf" -> new Constant(Double.POSITIVE_INFINITY);
            default -> word(token);
        };
    }

    private RExpression word(String token) {
        if (token.matches(TEXT)) {
            return new Constant(token.substring(1, token.length() - 1).replaceAll("\\\\([\\\\\"'])", "$1"));
        }
        if (token.matches(NUMBER)) {
            return new Constant(Double.parseDouble(token.replace("L", "")));
        }
        if (!token.matches(NAME)) {
            throw unexpected(token);
        }
        return take("(") ? call(token) : new RExpression.Name(token);
    }

    private RExpression call(String function) {
        boolean unary = ROperations.UNARY.contains(function);
        if (!unary && !ROperations.OTHERS.contains(function)) {
            throw new BadInputException("The R function '" + function
                    + "' is not supported, since R is not run. These are: " + String.join(", ", ROperations.OTHERS)
                    + ", " + String.join(", ", ROperations.UNARY) + ".");
        }
        List<RExpression> arguments = new ArrayList<>();
        int before = operands;
        do {
            // A long list is not a deep one.
            operands = before;
            arguments.add(List.of("c", "min", "max").contains(function) ? from(0) : single(from(0)));
        } while (!unary && take(","));
        boolean isPlain = function.equals("c") && arguments.size() == 1;
        return closed(isPlain ? arguments.getFirst() : new RExpression.Call(function, List.copyOf(arguments)));
    }

    private RExpression closed(RExpression inside) {
        if (!take(")")) {
            throw unexpected(next());
        }
        return inside;
    }

    private RExpression single(RExpression operand) {
        if (operand.isVector()) {
            throw new BadInputException("Several values are supported only after %in%, but not as in: " + source);
        }
        return operand;
    }

    private boolean take(String sign) {
        return sign.equals(tokens.peek()) && tokens.remove(sign);
    }

    private String next() {
        if (tokens.isEmpty()) {
            throw new BadInputException("This expression ends too soon: " + source);
        }
        return tokens.remove();
    }

    private BadInputException unexpected(String token) {
        return new BadInputException("'" + token + "' is misplaced or not supported in: " + source);
    }
}
