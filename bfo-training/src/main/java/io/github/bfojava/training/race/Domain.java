package io.github.bfojava.training.race;

import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Rule;
import io.github.bfojava.engine.numeric.Rng;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.space.Chart;
import io.github.bfojava.engine.space.Scales;
import io.github.bfojava.engine.space.Space;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The parameters that may be tried: ways to draw them, which come up empty if no rule-abiding point is near. */
final class Domain {
    /** A wider range stands for none, and so many first steps around the start take its place. */
    private static final double WIDEST_RANGE = 1e9;

    private static final double WIDEST_LOG_RANGE = 50;
    private static final double STEPS_WITHOUT_RANGE = 10;

    /** The model wants coordinates of about 1 in size. */
    private static final double UNITS_PER_RANGE = 3;

    /** A step changes about so many numbers, and one category. */
    private static final int NUMBERS_PER_STEP = 3;

    private final Space space;
    private final Chart chart;
    private final double[] lows;
    private final double[] widths;

    Domain(Point start, List<Rule> rules) {
        space = new Space(
                Problem.builder().addAll(start.variables()).rules(rules).minimize(_ -> Double.NaN));
        Scales scales = new Scales(space);
        double[] centre = space.coordinates(start);
        lows = new double[centre.length];
        widths = new double[centre.length];
        for (int i = 0; i < centre.length; i++) {
            double width = space.box().width(i);
            boolean ranged = width < (space.isLogScaled(i) ? WIDEST_LOG_RANGE : WIDEST_RANGE);
            widths[i] = ranged ? width : STEPS_WITHOUT_RANGE * scales.step(i);
            lows[i] = ranged ? space.box().lower(i) : space.box().clip(i, centre[i] - widths[i] / 2);
        }
        chart = new Chart(space, scales.with(Vectors.times(1 / UNITS_PER_RANGE, widths)));
    }

    int dimension() {
        return space.dimension();
    }

    /** The length of a {@link #place}. */
    int places() {
        return chart.dimension();
    }

    boolean allows(Point point) {
        return space.contains(point);
    }

    /** Where the model sees a point. Numbers count from the middle of their ranges, where the inactive ones lie. */
    double[] place(Point point) {
        double[] x = space.coordinates(point);
        for (int i : space.numeric()) {
            x[i] = isActive(point, i) ? x[i] - lows[i] - widths[i] / 2 : 0;
        }
        return chart.place(x);
    }

    Optional<Point> random(Rng rng) {
        return allowed(
                IntStream.range(0, dimension()).mapToDouble(i -> random(i, rng)).toArray());
    }

    /** Changes all numbers by about this share of their ranges, and draws each category anew with this chance. */
    Optional<Point> leap(Point from, double reach, Rng rng) {
        double[] x = space.coordinates(from);
        for (int i = 0; i < x.length; i++) {
            if (!isActive(from, i) || (space.isCategorical(i) && rng.uniform() < reach)) {
                x[i] = random(i, rng);
            } else if (!space.isCategorical(i)) {
                double shift = shift(i, x[i], reach, rng);
                x[i] += space.box().contains(i, x[i] + shift) ? shift : -shift;
            }
        }
        return allowed(x);
    }

    /** Changes a few parameters. Unlike a leap, it often ends on a bound. */
    Optional<Point> step(Point from, double reach, Rng rng) {
        double[] x = space.coordinates(from);
        int active = space.where(i -> isActive(from, i)).length;
        for (int i = 0; i < x.length; i++) {
            boolean changes = rng.uniform() * active < (space.isCategorical(i) ? 1 : NUMBERS_PER_STEP);
            if (!isActive(from, i) || (changes && space.isCategorical(i))) {
                x[i] = random(i, rng);
            } else if (changes) {
                x[i] += shift(i, x[i], reach, rng);
            }
        }
        return allowed(x);
    }

    private boolean isActive(Point point, int i) {
        return point.isActive(space.position(i));
    }

    private double shift(int i, double value, double reach, Rng rng) {
        return rng.normal() * Math.max(reach * widths[i], space.spacing(i, value));
    }

    /** The ends of a discrete range are as likely as the values between them. */
    private double random(int i, Rng rng) {
        double high = space.box().clip(i, lows[i] + widths[i]);
        return rng.uniform(lows[i] - space.spacing(i, lows[i]) / 2, high + space.spacing(i, high) / 2);
    }

    private Optional<Point> allowed(double[] x) {
        return Optional.ofNullable(space.point(space.round(x))).filter(space.rules()::holdAt);
    }
}
