package io.github.bfojava.cli.irace;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Variable;
import io.github.bfojava.api.internal.text.Numbers;
import java.io.Serializable;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A line of a parameter file.
 *
 * @param label what is put before the value on the command line
 * @param type i, r, c or o
 * @param values those of the types c and o
 * @param bounds those of the types i and r, which may read other parameters
 */
record Parameter(
        String name,
        String label,
        char type,
        boolean logScaled,
        List<String> values,
        List<RExpression> bounds,
        RExpression condition)
        implements Serializable {
    private static final Pattern FORM = Pattern.compile("([\\p{L}\\d._]++)\\s++(" + Line.QUOTED
            + ")\\s*+([ir](?:\\s*+,\\s*+log)?|[co])\\s*+\\(((?:" + Line.QUOTED + "|[^)])*+)\\)\\s*+(?:\\|(.*+))?");

    private static final Pattern VALUE = Pattern.compile("(?:" + Line.QUOTED + "|[^,])++");

    static Parameter parse(String line) {
        Matcher form = FORM.matcher(line);
        if (!form.matches()) {
            throw new BadInputException(
                    "Expected a name, a quoted switch, a type (i, r, c, o, i,log or r,log), the values"
                            + " and perhaps a condition, as in: ants \"--ants \" i (5, 100) | algorithm == \"acs\"");
        }
        char type = form.group(3).charAt(0);
        List<String> values = VALUE.matcher(form.group(4))
                .results()
                .map(value -> value.group().strip())
                .filter(value -> !value.isEmpty())
                .map(Line::unquoted)
                .toList();
        boolean numeric = type == 'i' || type == 'r';
        if (numeric && values.size() != 2) {
            throw new BadInputException("A range has two ends, not " + values.size() + ".");
        }
        return new Parameter(
                form.group(1),
                Line.unquoted(form.group(2)),
                type,
                form.group(3).endsWith("log"),
                numeric ? List.of() : values,
                numeric ? values.stream().map(RParser::parse).toList() : List.of(),
                RParser.parse(form.group(5) == null ? "TRUE" : form.group(5)));
    }

    boolean isNumeric() {
        return !bounds.isEmpty();
    }

    /** The parameters that its condition and its bounds read. */
    Stream<String> reads() {
        return Stream.concat(condition.names(), boundsRead());
    }

    Stream<String> boundsRead() {
        return bounds.stream().flatMap(RExpression::names).distinct();
    }

    /** The variable for a list of values. It keeps the order of ordinals only if they are rising numbers. */
    Variable listed() {
        double[] numbers = values.stream()
                .mapToDouble(value -> Numbers.parse(value).orElse(Double.NaN))
                .toArray();
        boolean rising = type == 'o' && numbers.length > 1;
        for (int i = 1; i < numbers.length; i++) {
            rising &= numbers[i - 1] < numbers[i] && Double.isFinite(numbers[i] - numbers[i - 1]);
        }
        return rising
                ? Variable.ordered(name, values)
                : Variable.categorical(
                        name, values.stream().map(Parameter::choice).toList());
    }

    /** What R has for a value of its variable: a number in a range, and else the text as it was written. */
    Object inR(Variable variable, double value) {
        if (isNumeric()) {
            return value;
        }
        return values.get(variable.isOrdered() ? variable.values().indexOf(value) : (int) value);
    }

    /** A choice must not be blank, so such a value is shown in its quotes. */
    static String choice(String value) {
        return value.isBlank() ? '"' + value + '"' : value;
    }
}
