package io.github.bfojava.engine.search.fit;

import io.github.bfojava.engine.numeric.Matrices;
import io.github.bfojava.engine.numeric.Spectrum;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.numeric.quadratic.HalfSpace;
import io.github.bfojava.engine.space.Box;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What the model step has learned, apart from its points: the trust region c + ΔTz with ‖z‖ ≤ 1, and the curvature of
 * each output with respect to u = Δz. It can be carried from one run to the next.
 */
public final class Region {
    // No step reaches a bound that is more radii away, and a larger radius would overflow when squared.
    private static final int WALL_REACH = 100;
    private static final double LARGEST_RADIUS = 1e100;

    // In learning a shape: the slope's weight beside a curvature, and the most that one logarithm counts.
    private static final double SLOPE_WEIGHT = 0.65;
    private static final double MOST_EXCESS = 2.2;

    private final Map<Integer, double[][]> curvatures = new HashMap<>();

    private Metric metric;
    private double radius;

    public Region(Metric metric, double radius) {
        this.metric = metric;
        this.radius = radius;
    }

    /** A copy with another radius. */
    public Region withRadius(double radius) {
        Region copy = new Region(metric, radius);
        copy.curvatures.putAll(curvatures);
        return copy;
    }

    /** The section of this region along some of its coordinates. */
    public Region restrictedTo(int[] coordinates) {
        return in(metric.section(coordinates), coordinates);
    }

    /** The same curvatures and radius with another metric. */
    public Region inMetric(Metric other) {
        return in(other, IntStream.range(0, metric.dimension()).toArray());
    }

    /** How far the region reaches in one coordinate. */
    public double reach(int k) {
        return radius * Vectors.norm(metric.row(k));
    }

    private Region in(Metric other, int[] coordinates) {
        double[][] axes = new double[coordinates.length][];
        Arrays.setAll(axes, j -> metric.offset(Vectors.scatter(other.axis(j), coordinates, metric.dimension())));
        Region region = new Region(other, radius);
        curvatures.forEach((output, curvature) -> region.curvatures.put(output, Matrices.congruence(axes, curvature)));
        return region;
    }

    public Metric metric() {
        return metric;
    }

    public double radius() {
        return radius;
    }

    /** The region's largest half-width, in units of the first scales. */
    public double size() {
        return radius * metric.reach();
    }

    /** The bounds near a centre, in z. */
    public List<HalfSpace> walls(Box box, double[] centre) {
        List<HalfSpace> walls = new ArrayList<>();
        for (int k = 0; k < centre.length; k++) {
            double[] row = metric.row(k);
            double far = WALL_REACH * radius * Vectors.norm(row);
            if (box.upper(k) - centre[k] <= far) {
                walls.add(new HalfSpace(row, (box.upper(k) - centre[k]) / radius));
            }
            if (centre[k] - box.lower(k) <= far) {
                walls.add(new HalfSpace(Vectors.times(-1, row), (centre[k] - box.lower(k)) / radius));
            }
        }
        return walls;
    }

    public void resize(double radius) {
        this.radius = Math.min(radius, LARGEST_RADIUS);
    }

    /** The step in x for a z. */
    public double[] step(double[] z) {
        return Vectors.times(radius, metric.step(z));
    }

    /** The gradient by z for one by x. */
    public double[] slope(double[] gradient) {
        return Vectors.times(radius, metric.slope(gradient));
    }

    /** The z for a step in x. */
    public double[] offset(double[] step) {
        return Vectors.times(1 / radius, metric.offset(step));
    }

    /** Changes the region by a factor along a unit vector in z, and keeps its volume. */
    public void stretch(double[] direction, double factor) {
        Region stretched = inMetric(metric.stretched(direction, factor));
        metric = stretched.metric;
        curvatures.putAll(stretched.curvatures);
    }

    /** An output's Hessian with respect to z, as a new matrix. */
    public double[][] curvature(int output) {
        double[][] known = curvatures.get(output);
        return known == null
                ? Matrices.zero(metric.dimension(), metric.dimension())
                : Matrices.times(radius * radius, known);
    }

    public void remember(int output, double[][] hessian) {
        curvatures.put(output, Matrices.times(1 / (radius * radius), hessian));
    }

    public void forget() {
        curvatures.clear();
    }

    /**
     * Shortens the axes along which the model curves most, and lengthens the others. The slope keeps curvature from
     * counting while it hardly affects the step.
     */
    public void learn(double[][] hessian, double slope, double rate) {
        Optional<Spectrum> spectrum = Spectrum.of(hessian);
        if (spectrum.isEmpty()) {
            return;
        }
        double[] logs = new double[hessian.length];
        // In a unit of their own, the logarithms do not even round differently under a factor on the objective.
        double unit = Matrices.norm(hessian) + slope;
        Arrays.setAll(logs, j -> StrictMath.log((Math.abs(spectrum.get().value(j)) + SLOPE_WEIGHT * slope) / unit));
        double clip = MOST_EXCESS;
        double[] excess = centred(Arrays.stream(centred(logs))
                .map(e -> Math.max(-clip, Math.min(clip, e)))
                .toArray());
        if (!Vectors.isFinite(excess)) {
            return;
        }
        double[][] axes = new double[logs.length][];
        Arrays.setAll(
                axes,
                j -> Vectors.times(
                        StrictMath.exp(-rate * excess[j]), spectrum.get().vector(j)));
        metric.withAxes(axes).ifPresent(changed -> {
            metric = changed;
            curvatures.replaceAll((_, curvature) -> Matrices.congruence(axes, curvature));
        });
    }

    private static double[] centred(double[] values) {
        double mean = Arrays.stream(values).sum() / values.length;
        return Arrays.stream(values).map(value -> value - mean).toArray();
    }
}
