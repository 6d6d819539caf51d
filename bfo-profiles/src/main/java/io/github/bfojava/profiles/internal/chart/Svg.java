package io.github.bfojava.profiles.internal.chart;

import io.github.bfojava.report.internal.page.Markup;

/** Collects the elements of a drawing. */
final class Svg {
    private final StringBuilder elements = new StringBuilder();

    /** A coordinate, to a tenth of a pixel. */
    static String pixel(double value) {
        long tenths = Math.round(10 * value);
        return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString((double) tenths / 10);
    }

    static String moveTo(double x, double y) {
        return "M" + pixel(x) + " " + pixel(y);
    }

    void path(CharSequence data, String attributes) {
        if (!data.isEmpty()) {
            elements.append("<path d=\"" + data + "\" " + attributes + "/>\n");
        }
    }

    void text(double x, double y, String attributes, String text) {
        elements.append("<text x=\"" + pixel(x) + "\" y=\"" + pixel(y) + "\" " + attributes + ">")
                .append(Markup.escape(text))
                .append("</text>\n");
    }

    String finish(String description, int width, int height) {
        String size = "width=\"" + width + "\" height=\"" + height + "\"";
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" " + size + " viewBox=\"0 0 " + width + " " + height
                + "\" font-family=\"Arial, sans-serif\" font-size=\"12\" fill=\"#222222\""
                + " role=\"img\" aria-label=\"" + Markup.escape(description) + "\">\n<rect " + size
                + " fill=\"#ffffff\"/>\n" + elements + "</svg>\n";
    }
}
