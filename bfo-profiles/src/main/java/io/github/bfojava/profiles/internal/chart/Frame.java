package io.github.bfojava.profiles.internal.chart;

import io.github.bfojava.api.internal.text.Words;
import java.util.List;

/** The box of a plot with its axes, and the pixel at which each value lies. */
final class Frame {
    /** A generous width of a character, since no font is at hand to measure. */
    static final double CHARACTER = 6.6;

    static final int TOP = 30;

    /** The room between the box and the ends of the axes, so that what lies at an end stays visible. */
    private static final int INSET = 6;

    private static final int PIXELS_PER_TICK = 45;
    private static final int BELOW = 44;

    final int left;
    final int width;
    private final int height;
    private final Axis x;
    private final Axis y;
    private final List<Axis.Tick> xTicks;
    private final List<Axis.Tick> yTicks;

    Frame(Axis x, Axis y, int width, int height) {
        this.x = x;
        this.y = y;
        this.width = width;
        this.height = height;
        yTicks = y.ticks(Math.max(4, height / PIXELS_PER_TICK));
        left = 32 + (int) widest(yTicks);
        int most = width / PIXELS_PER_TICK;
        while (most > 2 && x.ticks(most).size() * (widest(x.ticks(most)) + 8) > width) {
            most--;
        }
        xTicks = x.ticks(most);
    }

    double x(double value) {
        return left + INSET + (width - 2 * INSET) * x.share(value);
    }

    double y(double value) {
        return TOP + height - INSET - (height - 2 * INSET) * y.share(value);
    }

    /** The right edge, with room for the last tick's text. */
    int right() {
        return left + width + (int) Math.max(8, widest(xTicks) / 2 - INSET);
    }

    int bottom() {
        return TOP + height + BELOW;
    }

    void draw(Svg svg) {
        StringBuilder grid = new StringBuilder();
        for (Axis.Tick tick : xTicks) {
            grid.append(Svg.moveTo(x(tick.value()), TOP)).append('v').append(height);
            svg.text(x(tick.value()), TOP + height + 16, "text-anchor=\"middle\"", tick.text());
        }
        for (Axis.Tick tick : yTicks) {
            grid.append(Svg.moveTo(left, y(tick.value()))).append('h').append(width);
            svg.text(left - 6, y(tick.value()) + 4, "text-anchor=\"end\"", tick.text());
        }
        svg.path(grid, "fill=\"none\" stroke=\"#e6e6e6\"");
        svg.path(
                Svg.moveTo(left, TOP) + "h" + width + "v" + height + "h" + -width + "z",
                "fill=\"none\" stroke=\"#555555\"");
        String centred = "text-anchor=\"middle\" font-size=\"13\"";
        svg.text(left + width / 2.0, TOP + height + 35, centred, Words.shorten(x.label, (int) (width / CHARACTER)));
        svg.text(-TOP - height / 2.0, 15, centred + " transform=\"rotate(-90)\"", y.label);
    }

    private static double widest(List<Axis.Tick> ticks) {
        return CHARACTER
                * ticks.stream().mapToInt(tick -> tick.text().length()).max().orElse(0);
    }
}
