package io.github.bfojava.engine.search.moves;

import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.search.line.Incumbent;
import io.github.bfojava.engine.space.Box;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One iteration of limited-memory BFGS on a difference gradient, projected on the bounds. If the function gives
 * residuals, the same differences give a Gauss-Newton step, which goes first.
 */
public final class QuasiNewton implements Move {
    /** A Gauss-Newton step that leaves more than this share of the value is followed by a BFGS step. */
    private static final double POOR_FIT = 0.8;
    /** A difference spans at least so many representable numbers. */
    private static final double LEAST_ULPS = 1e4;
    /** A coordinate is on its bound within this share of its unit. */
    private static final double ON_BOUND = 1e-6;

    // Marquardt's rule.
    private static final double FIRST_DAMPING = 1e-3;
    private static final double LONG = 0.7;
    private static final double SHORT = 0.3;
    private static final double DAMPING_FACTOR = 10;
    private static final double LEAST_DAMPING = 1e-12;
    private static final double MOST_DAMPING = 1e3;

    // In widths: a shorter step owes its gain to the error of the differences.
    private static final double SHORTEST_IF_CENTRAL = 0.01;
    private static final int SHORTEST = 10;

    private final Incumbent incumbent;
    private final int[] coordinates;
    private final double[] scales;
    private final AxisSweep axes;
    private final boolean hasIntegers;
    private final Secants secants = new Secants();
    private final DifferenceWidth width = new DifferenceWidth();

    private double[] curvatureUnits;
    private @Nullable Differences last;

    private int failures;
    private double damping = FIRST_DAMPING;

    QuasiNewton(Incumbent incumbent, int[] coordinates, double[] scales, AxisSweep axes) {
        this.incumbent = incumbent;
        this.coordinates = coordinates;
        this.scales = Vectors.select(scales, coordinates);
        this.axes = axes;
        hasIntegers = !Arrays.stream(coordinates).allMatch(incumbent.task().space()::isContinuous);
        curvatureUnits = this.scales;
    }

    @Override
    public void reopen() {
        last = null;
        failures = 0;
        width.reset();
    }

    @Override
    public void run() {
        if (secants.isEmpty()) {
            curvatureUnits = Secants.balanced(scales, axes.curvatures(coordinates));
        }
        double[] units = secants.roundness(scales) > secants.roundness(curvatureUnits) ? scales : curvatureUnits;
        if (failures > 0 || !width.isChosen()) {
            width.next(incumbent, coordinates, units);
        }
        boolean gained = iterate(units);
        failures = gained ? 0 : failures + 1;
        if (!gained) {
            last = null;
        }
        if (failures > 1) {
            secants.clear();
        }
    }

    @Override
    public boolean isSpent(boolean atSmoothMinimum) {
        return failures >= 2;
    }

    /** Whether differences of two widths have failed, the second where the function is smooth. */
    boolean isAtSmoothMinimum() {
        return failures >= 2 && width.isSmooth();
    }

    /** Whether the step gained, and was long enough for the differences to have shown the way. */
    private boolean iterate(double[] units) {
        double[] start = select(incumbent.x());
        double before = incumbent.value();
        Differences now = new Differences(incumbent, coordinates, widths(units), width.isCentral() || hasIntegers);
        if (last != null) {
            secants.add(
                    Vectors.minus(start, select(last.centre().x())), Vectors.minus(now.gradient(), last.gradient()));
        }
        last = now;
        double[] free = freeUnits(now, units);
        double probed = incumbent.value();
        if (now.columns().length > 0) {
            double length = search(GaussNewton.step(now.columns(), incumbent.residualsOf(now.centre()), free, damping));
            adaptDamping(length);
        }
        if (now.columns().length == 0 || incumbent.value() > POOR_FIT * before) {
            search(secants.step(now.gradient(), free));
        }
        double shortest = width.value() * (width.isCentral() ? SHORTEST_IF_CENTRAL : SHORTEST);
        double[] end = select(incumbent.x());
        return incumbent.hasGainedOn(probed)
                && IntStream.range(0, end.length).anyMatch(k -> Math.abs(end[k] - start[k]) > shortest * units[k]);
    }

    /** Marquardt's rule, by the share of the Gauss-Newton step that the line search took. */
    private void adaptDamping(double taken) {
        double factor = taken > LONG ? 1 / DAMPING_FACTOR : taken > SHORT ? 1 : DAMPING_FACTOR;
        damping = Math.max(LEAST_DAMPING, Math.min(MOST_DAMPING, damping * factor));
    }

    private double[] widths(double[] units) {
        double[] widths = select(incumbent.x());
        Arrays.setAll(widths, k -> {
            double least = Math.max(
                    incumbent.task().space().spacing(coordinates[k], widths[k]), LEAST_ULPS * Math.ulp(widths[k]));
            return Math.max(least, width.value() * units[k]);
        });
        return widths;
    }

    /** The units, with 0 for each coordinate that the gradient pushes against its bound. */
    private double[] freeUnits(Differences now, double[] units) {
        Box box = incumbent.task().space().box();
        double[] free = new double[coordinates.length];
        double[] x = select(now.centre().x());
        Arrays.setAll(free, k -> isHeld(box, coordinates[k], x[k], now.gradient()[k], units[k]) ? 0 : units[k]);
        return free;
    }

    /** Whether a slope pushes coordinate i against a bound that it has all but reached. */
    public static boolean isHeld(Box box, int i, double x, double slope, double unit) {
        return Math.abs(x - (slope > 0 ? box.lower(i) : box.upper(i))) <= ON_BOUND * unit;
    }

    /** Searches along a step, and returns the multiple of it that was taken. */
    private double search(double[] step) {
        return incumbent.searchFar(Vectors.scatter(step, coordinates, incumbent.x().length));
    }

    private double[] select(double[] x) {
        return Vectors.select(x, coordinates);
    }
}
