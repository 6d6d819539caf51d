package io.github.bfojava.problems.sif.data;

import io.github.bfojava.problems.sif.cards.Card;
import java.util.HashMap;
import java.util.Map;

/** The integer and real parameters, and the names and values on cards that depend on them. */
final class Parameters {
    private static final String INTEGER_OPERATIONS = "ERASMD=+-*/";
    private static final String REAL_OPERATIONS = "EIASMDF=+-*/(";

    private final Map<String, Integer> integers = new HashMap<>();
    private final Map<String, Double> reals = new HashMap<>();
    private final Map<Card, Double> overrides;

    /** Starts with values to use in place of those on some IE and RE cards. */
    Parameters(Map<Card, Double> overrides) {
        this.overrides = overrides;
    }

    /** Runs the card if it assigns a parameter, and tells whether it does. */
    boolean assign(Card card) {
        String code = card.code();
        if (code.length() != 2) {
            return false;
        }
        char kind = code.charAt(0);
        char operation = code.charAt(1);
        if (kind == 'I' && INTEGER_OPERATIONS.indexOf(operation) >= 0) {
            double value = integerResult(card, operation);
            if (!(Math.abs(value) <= Integer.MAX_VALUE)) {
                throw card.error(
                        Double.isFinite(value)
                                ? card.field(2) + " passes the largest integer, " + Integer.MAX_VALUE
                                : "this divides by zero");
            }
            integers.put(card.name(2), (int) value);
            return true;
        }
        if ((kind == 'R' || kind == 'A') && REAL_OPERATIONS.indexOf(operation) >= 0) {
            double value = realResult(card, operation);
            if (!Double.isFinite(value)) {
                throw card.error("the value of " + name(card, 2) + " is " + value);
            }
            reals.put(name(card, 2), value);
            return true;
        }
        return false;
    }

    /** The result before it is cut towards zero. A double holds every one that is in range closely enough. */
    private double integerResult(Card card, char operation) {
        if (operation == 'E') {
            return literal(card);
        }
        if (operation == 'R') {
            return real(card, 3);
        }
        boolean binary = "+-*/".indexOf(operation) >= 0;
        return combine(operation, integer(card, 3), binary ? integer(card, 5) : operation == '=' ? 0 : card.number(4));
    }

    private double realResult(Card card, char operation) {
        return switch (operation) {
            case 'E' -> literal(card);
            case 'I' -> integer(card, card.code().startsWith("A") ? name(card, 3) : card.name(3));
            case 'F' -> function(card, card.number(4));
            case '(' -> function(card, real(card, 5));
            case '=' -> real(card, 3);
            case '+', '-', '*', '/' -> combine(operation, real(card, 3), real(card, 5));
            default -> combine(operation, real(card, 3), card.number(4));
        };
    }

    private double literal(Card card) {
        Double override = overrides.get(card);
        if (override == null && !card.has(4)) {
            throw card.error("a number is missing in columns 25-36");
        }
        return override != null ? override : card.number(4);
    }

    private static double combine(char operation, double first, double second) {
        return switch (operation) {
            case 'A', '+' -> first + second;
            case 'M', '*' -> first * second;
            case '-' -> first - second;
            case '/' -> first / second;
            case 'S' -> second - first;
            case 'D' -> second / first;
            default -> first;
        };
    }

    private static double function(Card card, double x) {
        return switch (card.name(3)) {
            case "ABS" -> Math.abs(x);
            case "SQRT" -> StrictMath.sqrt(x);
            case "EXP" -> StrictMath.exp(x);
            case "LOG" -> StrictMath.log(x);
            case "LOG10" -> StrictMath.log10(x);
            case "SIN" -> StrictMath.sin(x);
            case "COS" -> StrictMath.cos(x);
            case "TAN" -> StrictMath.tan(x);
            case "ARCSIN" -> StrictMath.asin(x);
            case "ARCCOS" -> StrictMath.acos(x);
            case "ARCTAN" -> StrictMath.atan(x);
            case "HYPSIN" -> StrictMath.sinh(x);
            case "HYPCOS" -> StrictMath.cosh(x);
            case "HYPTAN" -> StrictMath.tanh(x);
            default -> throw card.error("'" + card.field(3) + "' is not a function of parameters");
        };
    }

    void set(String name, int value) {
        integers.put(name, value);
    }

    int integer(Card card, int field) {
        return integer(card, card.name(field));
    }

    /** Files define the parameter 1 as 1, and so on; one that forgets to is understood all the same. */
    private int integer(Card card, String name) {
        Integer value = integers.get(name);
        if (value == null && name.matches("-?[0-9]{1,9}")) {
            value = Integer.valueOf(name);
            integers.put(name, value);
        }
        if (value == null) {
            throw card.error("the integer parameter '" + name + "' has no value");
        }
        return value;
    }

    private double real(Card card, int field) {
        String name = name(card, field);
        Double value = reals.get(name);
        if (value == null) {
            throw card.error("the real parameter '" + name + "' has no value");
        }
        return value;
    }

    /** The name in a field. On a card whose code begins with A, X or Z, X(I,J) stands for X3,4 and the like. */
    String name(Card card, int field) {
        String name = card.name(field);
        int open = name.indexOf('(');
        int close = open < 0 ? -1 : name.indexOf(')', open);
        if (close < 0 || card.code().isEmpty() || "AXZ".indexOf(card.code().charAt(0)) < 0) {
            return name;
        }
        StringBuilder expanded = new StringBuilder().append(name, 0, open);
        int from = open + 1;
        while (from < close) {
            int comma = name.indexOf(',', from);
            int to = comma < 0 || comma > close ? close : comma;
            String index = name.substring(from, to).strip();
            if (!index.isEmpty()) {
                expanded.append(expanded.length() > open ? "," : "").append(integer(card, index));
            }
            from = to + 1;
        }
        // What follows a blank is the head of a number that begins too early. Other decoders drop it too.
        return name.startsWith(" ", close + 1)
                ? expanded.toString()
                : expanded.append(name, close + 1, name.length()).toString();
    }

    /** Takes the field of a name and the number that goes with it. */
    interface PairAction {
        void accept(int field, double value);
    }

    /** Gives a card's pairs: fields 3 and 4, and 5 and 6; or on a Z card, field 3 and the parameter in field 5. */
    void forEachPair(Card card, double ifBlank, PairAction action) {
        if (card.code().startsWith("Z")) {
            if (card.has(3)) {
                action.accept(3, card.has(5) || !card.field(3).startsWith("'") ? real(card, 5) : ifBlank);
            }
            return;
        }
        for (int field = 3; field <= 5; field += 2) {
            if (card.has(field)) {
                action.accept(field, card.has(field + 1) ? card.number(field + 1) : ifBlank);
            }
        }
    }

    /** The one value of a card: field 4, or on a Z card the parameter in field 5. */
    double value(Card card) {
        return card.code().startsWith("Z") ? real(card, 5) : card.number(4);
    }
}
