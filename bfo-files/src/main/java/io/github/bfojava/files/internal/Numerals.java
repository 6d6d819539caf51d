package io.github.bfojava.files.internal;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.internal.text.Numbers;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/**
 * The numbers of a sheet, with a decimal point or a decimal comma, and with or without marks between thousands. What
 * {@code 1,234} means is decided by the other numbers of the file, and refused if they do not tell.
 */
public final class Numerals {
    private static final char UNKNOWN = '?';
    private static final Pattern AMBIGUOUS = Pattern.compile("[+\u2212-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED =
            Pattern.compile("([+\u2212-]?[1-9]\\d{0,2}([.,' \u202f\u2019])\\d{3}(?:\\2\\d{3})*+)(?:(?!\\2)[.,]\\d*+)?");

    private final Sheet sheet;
    private final List<Integer> columns;
    private char decimalMark = UNKNOWN;

    /** Reads the given columns of a sheet. */
    public Numerals(Sheet sheet, List<Integer> columns) {
        this.sheet = sheet;
        this.columns = List.copyOf(columns);
    }

    /** Whether a cell is a number under some convention. */
    public static boolean isNumber(String cell) {
        return plain(cell).isPresent();
    }

    /** A whole number from 1. Here a mark before three digits can only set off thousands. */
    public static long count(String what, String cell) {
        String digits = AMBIGUOUS.matcher(cell).matches() ? cell.replaceAll("[.,]", "") : cell;
        double value = plain(digits).orElse(Double.NaN);
        if (!(value >= 1 && value <= Integer.MAX_VALUE && value == Math.rint(value))) {
            throw new BadInputException(what + " must be a whole number from 1, not '" + cell + "'.");
        }
        return (long) value;
    }

    /** The number in a cell; empty if it holds none. */
    public OptionalDouble parse(String cell) {
        if (!AMBIGUOUS.matcher(cell).matches()) {
            return plain(cell);
        }
        char mark = cell.charAt(cell.length() - 4);
        if (decimalMark == UNKNOWN) {
            sheet.scanBody(this::findDecimalMark);
        }
        if (decimalMark == UNKNOWN && sheet.hasCommas() && mark == '.') {
            decimalMark = '.';
        }
        if (decimalMark == UNKNOWN) {
            throw new BadInputException("'" + cell + "' is ambiguous: the '" + mark + "' may mark decimals or"
                    + " thousands. Save the numbers without marks between thousands, and with another number of"
                    + " decimals than three.");
        }
        return Numbers.parse(mark == decimalMark ? cell.replace(',', '.') : cell.replaceAll("[.,]", ""));
    }

    private boolean findDecimalMark(Sheet.Row row) {
        for (int column : columns) {
            String cell = row.cell(column);
            int last = Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','));
            if (last >= 0 && !AMBIGUOUS.matcher(cell).matches() && isNumber(cell)) {
                char mark = cell.charAt(last);
                boolean setsOffThousands = cell.indexOf(mark) < last;
                decimalMark = setsOffThousands == (mark == '.') ? ',' : '.';
                return false;
            }
        }
        return true;
    }

    private static OptionalDouble plain(String cell) {
        OptionalDouble simple = Numbers.parse(cell.replace(',', '.'));
        if (simple.isPresent()) {
            return simple;
        }
        var grouped = GROUPED.matcher(cell);
        return grouped.matches()
                ? Numbers.parse(grouped.group(1).replace(grouped.group(2), "")
                        + cell.substring(grouped.end(1)).replace(',', '.'))
                : OptionalDouble.empty();
    }
}
