package io.github.bfojava.cli.answer;

import io.github.bfojava.api.internal.text.Numbers;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A number amid text, where a unit or punctuation may follow it. */
final class PrintedNumber {
    private static final Pattern START = Pattern.compile(
            "\\h*+(?:tensor\\(|np\\.\\w++\\(|[\"'$])?+([-+\u2212]?+(?:"
                    + "(?:\\d*+\\.\\d++[-+]\\d{3}(?!\\d))|(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[ed][-+]?\\d++)?+"
                    + "|(?:infinity|inf|nan|true|false)\\b))",
            Pattern.CASE_INSENSITIVE);

    /** After these, the digits are not the whole number: 1,5 and 12:30 and 1m30s and 0xFF and 4.7k and 1.#INF. */
    private static final Pattern GOES_ON =
            Pattern.compile("[-+.,:/'_^*]\\d|\\p{L}++\\d|x\\p{XDigit}|#|(?:[kMGunp\u00b5]|(?i:meg))\\b");

    private PrintedNumber() {}

    /** Empty if no number begins at the index; NaN if one does that could be misread. True is 1, and false is 0. */
    static OptionalDouble at(String text, int index) {
        Matcher start = START.matcher(text).region(index, text.length());
        if (!start.lookingAt()) {
            return OptionalDouble.empty();
        }
        if (GOES_ON.matcher(text).region(start.end(), text.length()).lookingAt()) {
            return OptionalDouble.of(Double.NaN);
        }
        String word = start.group(1);
        return OptionalDouble.of(Numbers.parse(word).orElse(word.equalsIgnoreCase("true") ? 1 : 0));
    }
}
