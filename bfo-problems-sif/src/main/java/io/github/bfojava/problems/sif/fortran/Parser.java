package io.github.bfojava.problems.sif.fortran;

import static io.github.bfojava.problems.sif.fortran.Expression.call;

import io.github.bfojava.problems.sif.fortran.Expression.Constant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses an expression by recursive descent. The methods go from the weakest operator to the strongest. */
public final class Parser {
    /** The format allows 20 lines of 41 columns. Both limits keep the recursion over a tree shallow. */
    private static final int MAX_LENGTH = 2000;

    private static final int MAX_NESTING = 100;

    /** In 1.EQ.2 the point belongs to the operator. */
    private static final Pattern NUMBER = Pattern.compile("(\\d+(\\.(?![A-Z]+\\.)\\d*)?|\\.\\d+)([ED][+-]?\\d+)?");

    private static final Pattern NAME = Pattern.compile("[A-Z][A-Z0-9_]*");

    private final String text;
    private final Function<String, Typed> variables;
    private int position;
    private int nesting;

    private Parser(String text, Function<String, Typed> variables) {
        this.text = text;
        this.variables = variables;
    }

    /**
     * Parses an expression, in which blanks and letter case do not count.
     *
     * @param variables looks up a name in upper case
     * @throws FortranException if the text is no expression
     */
    public static Typed parse(String source, Function<String, Typed> variables) {
        String text = source.replaceAll("\\s", "").toUpperCase(Locale.ROOT);
        if (text.isEmpty()) {
            throw new FortranException("an expression is missing from column 25 on");
        }
        if (text.length() > MAX_LENGTH) {
            throw new FortranException("the expression is longer than the limit of " + MAX_LENGTH + " characters");
        }
        Parser parser = new Parser(text, variables);
        Typed result = parser.equivalence();
        if (parser.position < text.length()) {
            throw parser.expected("an operator");
        }
        return result;
    }

    private Typed equivalence() {
        Typed left = disjunction();
        while (true) {
            if (take(".EQV.")) {
                left = logical(Operation.EQUAL, left, disjunction());
            } else if (take(".NEQV.")) {
                left = not(logical(Operation.EQUAL, left, disjunction()));
            } else {
                return left;
            }
        }
    }

    private Typed disjunction() {
        Typed left = conjunction();
        while (take(".OR.")) {
            left = logical(Operation.MAX, left, conjunction());
        }
        return left;
    }

    private Typed conjunction() {
        Typed left = negation();
        while (take(".AND.")) {
            left = logical(Operation.MIN, left, negation());
        }
        return left;
    }

    private Typed negation() {
        return take(".NOT.") ? not(comparison()) : comparison();
    }

    private Typed comparison() {
        Typed left = sum();
        if (take(".LE.") || take("<=")) {
            return compare(Operation.AT_MOST, left, sum());
        } else if (take(".LT.") || take("<")) {
            return compare(Operation.LESS, left, sum());
        } else if (take(".GE.") || take(">=")) {
            return compare(Operation.AT_MOST, sum(), left);
        } else if (take(".GT.") || take(">")) {
            return compare(Operation.LESS, sum(), left);
        } else if (take(".EQ.") || take("==")) {
            return compare(Operation.EQUAL, left, sum());
        } else if (take(".NE.") || take("/=")) {
            return not(compare(Operation.EQUAL, left, sum()));
        }
        return left;
    }

    private Typed sum() {
        Typed left = product();
        while (true) {
            if (take("+")) {
                left = Typed.arithmetic(Operation.ADD, left, product());
            } else if (take("-")) {
                left = Typed.arithmetic(Operation.SUBTRACT, left, product());
            } else {
                return left;
            }
        }
    }

    private Typed product() {
        Typed left = signed();
        while (true) {
            if (take("*")) {
                left = Typed.arithmetic(Operation.MULTIPLY, left, signed());
            } else if (!text.startsWith("/=", position) && take("/")) {
                left = Typed.arithmetic(Operation.DIVIDE, left, signed());
            } else {
                return left;
            }
        }
    }

    /** Like most compilers, this allows a sign after another operator, as in X**-2. */
    private Typed signed() {
        if (++nesting > MAX_NESTING) {
            throw new FortranException("the expression is nested deeper than the limit of " + MAX_NESTING);
        }
        Typed result;
        if (take("-")) {
            Typed operand = signed();
            result = new Typed(call(Operation.NEGATE, operand.as(DataType.REAL)), operand.type());
        } else {
            result = take("+") ? signed() : power();
        }
        nesting--;
        return result;
    }

    private Typed power() {
        Typed base = primary();
        return take("**") ? Typed.arithmetic(Operation.POWER, base, signed()) : base;
    }

    private Typed primary() {
        if (take("(")) {
            Typed inner = equivalence();
            close();
            return inner;
        }
        if (take(".TRUE.")) {
            return new Typed(new Constant(1), DataType.LOGICAL);
        }
        if (take(".FALSE.")) {
            return new Typed(new Constant(0), DataType.LOGICAL);
        }
        String number = take(NUMBER);
        if (!number.isEmpty()) {
            DataType type = number.chars().allMatch(Character::isDigit) ? DataType.INTEGER : DataType.REAL;
            return new Typed(new Constant(Double.parseDouble(number.replace('D', 'E'))), type);
        }
        String name = take(NAME);
        if (name.isEmpty()) {
            throw expected("a number, a name or '('");
        }
        return take("(") ? Intrinsics.apply(name, arguments()) : variables.apply(name);
    }

    private List<Typed> arguments() {
        List<Typed> arguments = new ArrayList<>();
        do {
            arguments.add(equivalence());
        } while (take(","));
        close();
        return arguments;
    }

    private void close() {
        if (!take(")")) {
            throw expected("')'");
        }
    }

    private boolean take(String symbol) {
        boolean found = text.startsWith(symbol, position);
        position += found ? symbol.length() : 0;
        return found;
    }

    private String take(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(position, text.length());
        String found = matcher.lookingAt() ? matcher.group() : "";
        position += found.length();
        return found;
    }

    private FortranException expected(String what) {
        String place = position == text.length() ? "the end" : "'" + text.substring(position) + "'";
        return new FortranException("expected " + what + " at " + place + " of the expression " + text);
    }

    private static Typed compare(Operation operation, Typed left, Typed right) {
        return new Typed(call(operation, left.as(DataType.REAL), right.as(DataType.REAL)), DataType.LOGICAL);
    }

    private static Typed logical(Operation operation, Typed left, Typed right) {
        return new Typed(call(operation, left.as(DataType.LOGICAL), right.as(DataType.LOGICAL)), DataType.LOGICAL);
    }

    private static Typed not(Typed operand) {
        return new Typed(call(Operation.SUBTRACT, new Constant(1), operand.as(DataType.LOGICAL)), DataType.LOGICAL);
    }
}
