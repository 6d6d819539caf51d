package io.github.bfojava.report.internal.page;

/** Text for HTML and SVG. */
public final class Markup {
    private Markup() {}

    /** Text that stays text in an element or in an attribute. What XML forbids becomes U+FFFD. */
    public static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF&&[^\\n\\t]]", "\uFFFD");
    }
}
