package io.github.bfojava.cli.folder;

import com.google.common.base.Strings;
import io.github.bfojava.api.BadInputException;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A format such as {@code %10.4f}, as C has it. Java's own rounds twice, and its {@code %g} keeps trailing zeros. */
record Printf(String flags, int width, int precision, char conversion) implements Serializable {
    private static final Pattern FORM = Pattern.compile("%([-+ 0]*+)(\\d{0,3})(?:\\.(\\d{1,3}))?l?([dieEfgGs])");
    private static final int USUAL_PRECISION = 6;
    private static final int UNSET = -1;

    /** The value as it is. */
    static final Printf PLAIN = new Printf("", 0, UNSET, 's');

    static Printf parse(String text) {
        Matcher form = FORM.matcher(text.strip());
        if (!form.matches()) {
            throw new BadInputException("'" + text + "' is no format such as %10.4f, %.3e, %g, %5d or %-8s.");
        }
        return new Printf(
                form.group(1),
                form.group(2).isEmpty() ? 0 : Integer.parseInt(form.group(2)),
                form.group(3) == null ? UNSET : Integer.parseInt(form.group(3)),
                form.group(4).charAt(0));
    }

    boolean takesText() {
        return conversion == 's';
    }

    String format(String text) {
        String cut = precision == UNSET || !takesText() ? text : text.substring(0, Math.min(precision, text.length()));
        return flags.contains("-") ? Strings.padEnd(cut, width, ' ') : Strings.padStart(cut, width, ' ');
    }

    /** The value must be finite. */
    String format(double value) {
        boolean whole = conversion == 'd' || conversion == 'i';
        boolean negative = (whole ? Math.rint(value) : value) < 0;
        String sign = negative ? "-" : flags.contains("+") ? "+" : flags.contains(" ") ? " " : "";
        String digits = digits(new BigDecimal(Math.abs(value)));
        boolean zeros = flags.contains("0") && !flags.contains("-");
        return format(sign + (zeros ? Strings.padStart(digits, width - sign.length(), '0') : digits));
    }

    private String digits(BigDecimal size) {
        int places = precision == UNSET ? USUAL_PRECISION : precision;
        return switch (conversion) {
            case 'f' -> size.setScale(places, RoundingMode.HALF_EVEN).toPlainString();
            case 'e', 'E' -> scientific(rounded(size, places + 1), places);
            case 'g', 'G' -> shortest(size, Math.max(1, places));
            default -> Strings.padStart(size.setScale(0, RoundingMode.HALF_EVEN).toPlainString(), precision, '0');
        };
    }

    private String shortest(BigDecimal size, int significant) {
        BigDecimal bare = rounded(size, significant).stripTrailingZeros();
        return exponent(bare) < -4 || exponent(bare) >= significant
                ? scientific(bare, bare.precision() - 1)
                : bare.toPlainString();
    }

    private String scientific(BigDecimal size, int places) {
        int exponent = exponent(size);
        return size.movePointLeft(exponent)
                        .setScale(places, RoundingMode.HALF_EVEN)
                        .toPlainString()
                + (Character.isUpperCase(conversion) ? "E" : "e")
                + String.format(Locale.ROOT, "%+03d", exponent);
    }

    private static BigDecimal rounded(BigDecimal size, int significant) {
        return size.round(new MathContext(significant, RoundingMode.HALF_EVEN));
    }

    private static int exponent(BigDecimal size) {
        return size.precision() - size.scale() - 1;
    }
}
