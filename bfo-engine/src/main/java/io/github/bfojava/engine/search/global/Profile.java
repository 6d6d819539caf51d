package io.github.bfojava.engine.search.global;

import com.google.common.primitives.Doubles;
import io.github.bfojava.engine.numeric.Rng;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.space.Space;
import java.util.Arrays;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;

/** What is known along one coordinate: by how much the value rises above that at the centre. */
final class Profile {
    /** A gain is sought of this share of the median rise. Rises count up to a multiple of that, as failures do. */
    private static final double AIM = 1e-3;

    private static final double HIGHEST = 10;

    /** A parabola's promise is doubled, since dips are sharper than three points show. */
    private static final double HOPE = 2;

    /** A gap is split within this share of its middle. */
    private static final double JITTER = 0.1;

    private final Space space;
    private final int coordinate;
    private final double lower;
    private final double upper;
    private final NavigableMap<Double, Double> rises = new TreeMap<>();

    Profile(Window window, int coordinate) {
        space = window.task().space();
        this.coordinate = coordinate;
        lower = window.lower(coordinate);
        upper = window.upper(coordinate);
        add(window.centre()[coordinate], 0);
    }

    int coordinate() {
        return coordinate;
    }

    void add(double t, double rise) {
        rises.put(t + 0.0, rise);
    }

    /** Takes note that the centre now has this value of the coordinate. */
    void moveTo(double t) {
        double level = rises.getOrDefault(t + 0.0, 0.0);
        rises.replaceAll((_, rise) -> rise - level);
    }

    /** Where to look next; empty if no value is left. */
    OptionalDouble next(Rng rng) {
        double[] t = Doubles.toArray(rises.keySet());
        double[] y = Doubles.toArray(rises.values());
        double median = Vectors.median(Arrays.stream(y)
                .filter(rise -> rise > 0 && Double.isFinite(rise))
                .toArray());
        double usual = median > 0 ? median : 1;
        double lowest = Doubles.min(y);
        double[] heights = Arrays.stream(y)
                .map(rise -> AIM + Math.min(HIGHEST, (rise - lowest) / usual))
                .toArray();
        OptionalDouble vertex = vertex(t, heights);
        return vertex.isPresent() ? vertex : easiestGap(t, heights, rng);
    }

    /** The vertex of the parabola, through a dip and its neighbours, that goes deepest below 0. */
    private OptionalDouble vertex(double[] t, double[] y) {
        OptionalDouble chosen = OptionalDouble.empty();
        double deepest = 0;
        for (int k = 1; k + 1 < t.length; k++) {
            double left = (y[k] - y[k - 1]) / (t[k] - t[k - 1]);
            double bend = ((y[k + 1] - y[k]) / (t[k + 1] - t[k]) - left) / (t[k + 1] - t[k - 1]);
            double vertex = (t[k - 1] + t[k] - left / bend) / 2;
            double bottom = y[k] - HOPE * bend * (vertex - t[k]) * (vertex - t[k]);
            if (y[k] < y[k - 1] && y[k] < y[k + 1] && bottom < deepest && isNew(vertex)) {
                deepest = bottom;
                chosen = OptionalDouble.of(space.round(coordinate, vertex));
            }
        }
        return chosen;
    }

    /** STEP: a point in the gap where the least curvature would reach 0. */
    private OptionalDouble easiestGap(double[] t, double[] y, Rng rng) {
        OptionalDouble chosen = OptionalDouble.empty();
        double easiest = Double.POSITIVE_INFINITY;
        for (int k = 0; k <= t.length; k++) {
            double from = k == 0 ? lower : t[k - 1];
            double to = k == t.length ? upper : t[k];
            double difficulty =
                    (Math.sqrt(y[Math.max(0, k - 1)]) + Math.sqrt(y[Math.min(t.length - 1, k)])) / (to - from);
            double middle = (from + to) / 2 + (to - from) * rng.uniform(-JITTER, JITTER);
            if (to > from && difficulty < easiest && isNew(middle)) {
                easiest = difficulty;
                chosen = OptionalDouble.of(space.round(coordinate, middle));
            }
        }
        return chosen;
    }

    private boolean isNew(double t) {
        return Double.isFinite(t) && !rises.containsKey(space.round(coordinate, t) + 0.0);
    }
}
