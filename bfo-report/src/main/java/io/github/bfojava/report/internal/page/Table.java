package io.github.bfojava.report.internal.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Rows of text, shown as HTML or in a terminal. Columns hold numbers, set to the right, unless declared as text. */
public final class Table {
    private static final int LEAST_WIDTH = 5;

    private final List<String> header;
    private final List<List<String>> rows = new ArrayList<>();
    private final List<Set<Integer>> stressed = new ArrayList<>();
    private Set<Integer> textColumns = Set.of(0);

    public Table(List<String> header) {
        this.header = List.copyOf(header);
    }

    /** The columns to set to the left; by default the first. */
    public Table textColumns(Integer... columns) {
        textColumns = Set.of(columns);
        return this;
    }

    public Table add(List<String> cells) {
        return add(cells, Set.of());
    }

    /** Adds a row in which some columns stand out. */
    public Table add(List<String> cells, Set<Integer> stress) {
        rows.add(List.copyOf(cells));
        stressed.add(Set.copyOf(stress));
        return this;
    }

    /** Aligned lines, with the rows indented below the header. */
    public String text() {
        List<List<String>> lines = new ArrayList<>(List.of(header));
        for (List<String> row : rows) {
            List<String> indented = new ArrayList<>(row);
            indented.set(0, "  " + row.getFirst());
            lines.add(indented);
        }
        int[] widths = new int[header.size()];
        for (List<String> line : lines) {
            for (int i = 0; i < widths.length; i++) {
                widths[i] =
                        Math.max(Math.max(widths[i], LEAST_WIDTH), line.get(i).length());
            }
        }
        StringBuilder text = new StringBuilder();
        for (List<String> line : lines) {
            StringBuilder cells = new StringBuilder();
            for (int i = 0; i < widths.length; i++) {
                String padding = " ".repeat(widths[i] - line.get(i).length());
                cells.append(textColumns.contains(i) ? line.get(i) + padding : padding + line.get(i))
                        .append("  ");
            }
            text.append(cells.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }

    String html() {
        StringBuilder html = new StringBuilder("<div class=\"table\"><table>\n<thead>");
        appendRow(html, "th", header, Set.of());
        html.append("</thead><tbody>\n");
        for (int i = 0; i < rows.size(); i++) {
            appendRow(html, "td", rows.get(i), stressed.get(i));
        }
        return html.append("</tbody></table></div>\n").toString();
    }

    private void appendRow(StringBuilder html, String tag, List<String> cells, Set<Integer> stress) {
        html.append("<tr>");
        for (int i = 0; i < cells.size(); i++) {
            String text = Markup.escape(cells.get(i));
            html.append('<').append(tag).append(textColumns.contains(i) ? " class=\"text\">" : ">");
            html.append(stress.contains(i) ? "<b>" + text + "</b>" : text);
            html.append("</").append(tag).append('>');
        }
        html.append("</tr>\n");
    }
}
