package io.github.bfojava.files.internal;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import io.github.bfojava.api.internal.text.Numbers;
import java.io.Writer;

/** Writes CSV in which text stays text, even when a spreadsheet would take it for a formula. */
public final class Cells {
    private static final String FORMULA_STARTS = "=+-@\t\r";

    private Cells() {}

    /** Flush it when done; the caller closes the writer. */
    public static CsvWriter writer(Writer out) {
        return CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
    }

    /** Text with the apostrophe that spreadsheets take to mean text, if it needs one. */
    public static String guarded(String text) {
        return looksLikeFormula(text) ? "'" + text : text;
    }

    /** Undoes {@link #guarded}. */
    public static String unguarded(String cell) {
        return cell.startsWith("'") && looksLikeFormula(cell) ? cell.substring(1) : cell;
    }

    /** Apostrophes are looked past, so that text which already has one also comes back as it was. */
    private static boolean looksLikeFormula(String text) {
        int first = 0;
        while (first < text.length() && text.charAt(first) == '\'') {
            first++;
        }
        return first < text.length()
                && FORMULA_STARTS.indexOf(text.charAt(first)) >= 0
                && !Double.isFinite(Numbers.parse(text.substring(first)).orElse(Double.NaN));
    }
}
