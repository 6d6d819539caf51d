package io.github.bfojava.problems.sif.cards;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.internal.text.Numbers;
import java.util.List;

/** A data line, as its code (field 1), fields 2 to 6, and the expression (field 7) that overlaps the last three. */
public final class Card {
    private static final int[] FIRST_COLUMN = {2, 5, 15, 25, 40, 50};
    private static final int[] LAST_COLUMN = {3, 14, 24, 36, 49, 61};
    private static final int LAST_EXPRESSION_COLUMN = 65;
    private static final int LAST_FORTRAN_COLUMN = 72;

    private final String file;
    private final int line;
    private final String[] fields = {"", "", "", "", "", "", ""};
    private final double[] numbers = {Double.NaN, Double.NaN};
    private boolean marked;

    Card(String file, int line) {
        this.file = file;
        this.line = line;
    }

    static Card fixed(String file, int line, String whole) {
        Card card = new Card(file, line);
        card.marked = whole.contains("$-PARAMETER");
        String text = whole.substring(0, commentStart(whole)).stripTrailing();
        if (columns(text, 1, LAST_COLUMN[2]).indexOf('\t') >= 0) {
            throw card.error("a tab hides the columns that the fields are in. Use spaces");
        }
        for (int i = 0; i < FIRST_COLUMN.length; i++) {
            card.fields[i] = columns(text, FIRST_COLUMN[i], LAST_COLUMN[i]).strip();
        }
        boolean overruns =
                !columns(text, LAST_EXPRESSION_COLUMN + 1, LAST_FORTRAN_COLUMN).isBlank();
        card.fields[6] = columns(text, FIRST_COLUMN[3], overruns ? text.length() : LAST_EXPRESSION_COLUMN);
        return card;
    }

    static Card free(String file, int line, List<String> strings, boolean marked) {
        Card card = new Card(file, line);
        card.marked = marked;
        for (int i = 0; i < Math.min(strings.size(), FIRST_COLUMN.length); i++) {
            card.fields[i] = strings.get(i);
        }
        card.fields[6] = card.fields[3];
        return card;
    }

    /** A dollar sign may be part of a name, but never begins one. */
    private static int commentStart(String text) {
        for (int at = text.indexOf('$'); at > 0; at = text.indexOf('$', at + 1)) {
            int column = at + 1;
            if (column == FIRST_COLUMN[2] || column == FIRST_COLUMN[4] || text.charAt(at - 1) <= ' ') {
                return at;
            }
        }
        return text.length();
    }

    private static String columns(String text, int first, int last) {
        return text.substring(Math.min(first - 1, text.length()), Math.min(last, text.length()));
    }

    /** Field 1. */
    public String code() {
        return fields[0];
    }

    /** The text of a field, numbered as in the reference document; empty if it is blank. */
    public String field(int number) {
        return fields[number - 1];
    }

    /** Whether a field is not blank. */
    public boolean has(int number) {
        return !field(number).isEmpty();
    }

    /** The text of a field that must not be blank. */
    public String name(int number) {
        if (!has(number)) {
            throw error("a name is missing in " + place(number));
        }
        return field(number);
    }

    /** The number in field 4 or 6. As in Fortran, blanks do not count, and a blank field is 0. */
    public double number(int number) {
        int slot = number == 4 ? 0 : 1;
        if (Double.isNaN(numbers[slot])) {
            String text = field(number).replace(" ", "").replaceFirst("(?<=[\\d.])(?=[+-])", "e");
            double value = text.isEmpty() ? 0 : Numbers.parse(text).orElse(Double.NaN);
            if (!Double.isFinite(value)) {
                throw error("'" + field(number) + "' in " + place(number) + " is not a number");
            }
            numbers[slot] = value;
        }
        return numbers[slot];
    }

    /** Whether the file offers this line's value to be changed, with {@code $-PARAMETER}. */
    public boolean isMarkedAsParameter() {
        return marked;
    }

    /** The refusal of this line. */
    public BadInputException error(String cause) {
        return new BadInputException(file + ", line " + line + ": " + cause + ".");
    }

    /** The refusal of this line's code. */
    public BadInputException unknownCode(Heading section) {
        return error("the code '" + code() + "' in columns 2-3 has no meaning under " + section);
    }

    private static String place(int number) {
        return "columns " + FIRST_COLUMN[number - 1] + "-" + LAST_COLUMN[number - 1];
    }
}
