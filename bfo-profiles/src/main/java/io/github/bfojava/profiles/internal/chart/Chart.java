package io.github.bfojava.profiles.internal.chart;

import io.github.bfojava.api.internal.text.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Step curves and dots over two axes. What falls on one pixel is drawn once, so any amount of data stays small. */
public final class Chart {
    private static final int LEGEND_ROW = 19;
    private static final int LEGEND_SAMPLE = 30;
    private static final int LONGEST_LABEL = 48;
    private static final int MARKERS_PER_CURVE = 5;
    private static final int DOT_GRID = 3;
    private static final int FIRST_EAST_ASIAN = 0x2e80;

    private final String title;
    private final Frame frame;
    private final List<Series> series = new ArrayList<>();

    private record Series(String label, Style style, CharSequence path, CharSequence markers, int dotSize) {}

    /** A chart whose box has the given size in pixels. */
    public Chart(String title, Axis x, Axis y, int width, int height) {
        this.title = title;
        frame = new Frame(x, y, width, height);
    }

    /**
     * Adds a curve that takes each y at its x and keeps it until the next. Earlier series lie on top.
     *
     * @param label for the legend; empty for no entry
     */
    public Chart steps(String label, Style style, double[] xs, double[] ys) {
        StringBuilder path = new StringBuilder();
        StringBuilder markers = new StringBuilder();
        double spacing = (double) frame.width / MARKERS_PER_CURVE;
        // The golden ratio staggers the markers, so that curves which coincide can still be told apart.
        double marker = frame.left + spacing * (0.1 + 0.85 * (series.size() * 0.618 % 1));
        double level = 0;
        for (int i = 0; i < xs.length; i++) {
            double x = frame.x(xs[i]);
            for (; marker < x; marker += spacing) {
                if (!path.isEmpty() && !style.marker().isEmpty()) {
                    markers.append(Svg.moveTo(marker, level)).append(style.marker());
                }
            }
            boolean lastOnPixel = i + 1 == xs.length || Math.round(2 * frame.x(xs[i + 1])) != Math.round(2 * x);
            if (i == 0 || lastOnPixel) {
                level = frame.y(ys[i]);
                path.append(i == 0 ? Svg.moveTo(x, level) : "H" + Svg.pixel(x) + "V" + Svg.pixel(level));
            }
        }
        series.add(new Series(label, style, path, markers, 0));
        return this;
    }

    /** Adds dots of a diameter in pixels. */
    public Chart dots(String label, Style style, int size, double[] xs, double[] ys) {
        StringBuilder path = new StringBuilder();
        Set<Long> taken = new HashSet<>();
        for (int i = 0; i < xs.length; i++) {
            double x = frame.x(xs[i]);
            double y = frame.y(ys[i]);
            if (taken.add(Math.round(x / DOT_GRID) * 10_000 + Math.round(y / DOT_GRID))) {
                path.append(Svg.moveTo(Math.rint(x), Math.rint(y))).append("h.1");
            }
        }
        if (xs.length > 0) {
            series.add(new Series(label, style, path, "", size));
        }
        return this;
    }

    /** The drawing, which can stand alone or in a page. */
    public String svg() {
        Svg svg = new Svg();
        frame.draw(svg);
        for (int i = series.size() - 1; i >= 0; i--) {
            draw(svg, series.get(i), series.get(i).path(), series.get(i).markers());
        }
        int width = frame.right();
        int y = Frame.TOP + 8;
        for (Series entry : series) {
            if (!entry.label().isEmpty()) {
                width = Math.max(width, drawLegend(svg, entry, frame.right() + 6, y));
                y += LEGEND_ROW;
            }
        }
        String heading = Words.shorten(title, (int) ((width - frame.left) / Frame.CHARACTER));
        svg.text(frame.left, Frame.TOP - 10, "font-size=\"13\" font-weight=\"bold\"", heading);
        return svg.finish(title, width, Math.max(frame.bottom(), y));
    }

    /** Returns where the entry ends. */
    private static int drawLegend(Svg svg, Series entry, int x, int y) {
        String centre = Svg.moveTo(x + LEGEND_SAMPLE / 2.0, y);
        String marker = entry.style().marker();
        if (entry.dotSize() > 0) {
            draw(svg, entry, centre + "h.1", "");
        } else {
            draw(svg, entry, Svg.moveTo(x, y) + "h" + LEGEND_SAMPLE, marker.isEmpty() ? "" : centre + marker);
        }
        String label = Words.shorten(entry.label(), LONGEST_LABEL);
        svg.text(x + LEGEND_SAMPLE + 6, y + 4, "", label);
        return x + LEGEND_SAMPLE + 12 + label.chars().map(Chart::widthOf).sum();
    }

    /** Names of solvers are often in capitals, which are wider than {@link Frame#CHARACTER}. */
    private static int widthOf(int character) {
        boolean isWidest = "MWmw@%".indexOf(character) >= 0 || character >= FIRST_EAST_ASIAN;
        return isWidest ? 12 : Character.isUpperCase(character) ? 9 : 7;
    }

    private static void draw(Svg svg, Series entry, CharSequence path, CharSequence markers) {
        Style style = entry.style();
        String stroke = "fill=\"none\" stroke=\"" + style.colour() + "\" stroke-width=\"";
        svg.path(
                path,
                entry.dotSize() > 0
                        ? stroke + entry.dotSize() + "\" stroke-linecap=\"round\""
                        : stroke + "1.7\" stroke-dasharray=\"" + style.dashes() + "\"");
        svg.path(markers, "fill=\"" + style.colour() + "\" stroke=\"#ffffff\" stroke-width=\"0.6\"");
    }
}
