package io.github.bfojava.cli.irace;

import static io.github.bfojava.cli.irace.RValues.compare;
import static io.github.bfojava.cli.irace.RValues.number;

import io.github.bfojava.api.BadInputException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The operators and functions of R that are understood. */
final class ROperations {
    /** The functions of one argument. */
    static final List<String> UNARY = List.of(
            "as.numeric",
            "as.integer",
            "as.character",
            "is.na",
            "abs",
            "floor",
            "ceiling",
            "trunc",
            "sqrt",
            "exp",
            "log",
            "log2",
            "log10");

    /** The other functions. */
    static final List<String> OTHERS = List.of("c", "min", "max", "round", "paste0", "file.path");

    private static final int LONGEST_SEQUENCE = 1_000_000;

    private ROperations() {}

    static Object operate(String operator, Object left, Object right) {
        double a = number(left);
        double b = number(right);
        return switch (operator) {
            case "|", "||" -> RValues.or(left, right);
            case "&", "&&" -> RValues.and(left, right);
            case "==" -> compare(left, right, order -> order == 0);
            case "!=" -> compare(left, right, order -> order != 0);
            case "<" -> compare(left, right, order -> order < 0);
            case "<=" -> compare(left, right, order -> order <= 0);
            case ">" -> compare(left, right, order -> order > 0);
            case ">=" -> compare(left, right, order -> order >= 0);
            case "%in%" -> RValues.isIn(left, right);
            case "+" -> a + b;
            case "-" -> a - b;
            case "*" -> a * b;
            case "/" -> a / b;
            case "%%" -> a - b * Math.floor(a / b);
            case "%/%" -> Math.floor(a / b);
            case ":" -> sequence(a, b);
            default -> StrictMath.pow(a, b);
        };
    }

    static Object call(String function, List<Object> arguments) {
        Object first = arguments.get(0);
        double x = number(first);
        return switch (function) {
            case "c" -> all(arguments).toList();
            case "min" -> numbers(arguments).min().orElseThrow();
            case "max" -> numbers(arguments).max().orElseThrow();
            case "round" -> round(x, arguments.size() > 1 ? (int) number(arguments.get(1)) : 0);
            case "paste0", "file.path" ->
                all(arguments).map(RValues::text).collect(Collectors.joining(function.equals("paste0") ? "" : "/"));
            case "is.na" -> RValues.isMissing(first);
            case "as.character" -> RValues.isMissing(first) ? first : RValues.text(first);
            case "as.integer", "trunc" -> x - x % 1;
            case "abs" -> Math.abs(x);
            case "floor" -> Math.floor(x);
            case "ceiling" -> Math.ceil(x);
            case "sqrt" -> Math.sqrt(x);
            case "exp" -> StrictMath.exp(x);
            case "log" -> StrictMath.log(x);
            case "log2" -> StrictMath.log(x) / StrictMath.log(2);
            case "log10" -> StrictMath.log10(x);
            default -> x;
        };
    }

    private static double round(double x, int digits) {
        return Double.isFinite(x) && Math.abs(digits) <= Double.MAX_EXPONENT
                ? new BigDecimal(x).setScale(digits, RoundingMode.HALF_EVEN).doubleValue()
                : x;
    }

    private static List<Double> sequence(double from, double to) {
        if (Math.abs(to - from) > LONGEST_SEQUENCE) {
            throw new BadInputException("A sequence may have at most " + LONGEST_SEQUENCE + " numbers.");
        }
        return LongStream.rangeClosed(0, (long) Math.abs(to - from))
                .mapToObj(k -> from + Math.signum(to - from) * (double) k)
                .toList();
    }

    private static Stream<Object> all(List<Object> arguments) {
        return arguments.stream().flatMap(argument -> RValues.elements(argument).stream());
    }

    private static DoubleStream numbers(List<Object> arguments) {
        return all(arguments).mapToDouble(RValues::number);
    }
}
