package io.github.bfojava.profiles.internal.chart;

import java.util.List;

/**
 * How a series looks. Colour, dashes and marker all differ, so no reader depends on colour alone.
 *
 * @param dashes SVG's {@code stroke-dasharray}
 * @param marker a path in relative coordinates around its centre; empty for none
 */
public record Style(String colour, String dashes, String marker) {
    /** The palette of Okabe and Ito for colour-blind readers, with a wine red for its yellow, which is faint. */
    private static final List<String> COLOURS =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#882255");

    private static final List<String> DASHES = List.of("none", "7 3", "2 2.5");
    private static final List<String> MARKERS = List.of(
            "m-3.3 0a3.3 3.3 0 1 0 6.6 0a3.3 3.3 0 1 0-6.6 0z",
            "m-3-3h6v6h-6z",
            "m0-4.2l4 7h-8z",
            "m0-4.2l4.2 4.2-4.2 4.2-4.2-4.2z",
            "m0 4.2l4-7h-8z");

    /** For a bound that the series are measured against. */
    public static final Style REFERENCE = new Style("#000000", "4 3", "");

    /** The style for a position in a list of series. The first 105 are all different. */
    public static Style of(int index) {
        return new Style(
                COLOURS.get(index % COLOURS.size()),
                DASHES.get(index / COLOURS.size() % DASHES.size()),
                MARKERS.get(index % MARKERS.size()));
    }

    /** This style without its marker. */
    public Style plain() {
        return new Style(colour, dashes, "");
    }
}
