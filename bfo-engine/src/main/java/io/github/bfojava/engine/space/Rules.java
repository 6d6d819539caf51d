package io.github.bfojava.engine.space;

import com.google.common.primitives.Ints;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Rule;
import io.github.bfojava.engine.numeric.Matrices;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.numeric.quadratic.HalfSpace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A problem's rules in the solver's coordinates: their slopes, and the nearby point that meets them. */
public final class Rules {
    /** Newton's steps toward the rules. A linear rule takes one, and a few more where bounds are met on the way. */
    private static final int MOST_STEPS = 30;

    // The relative width of the differences for a slope and for a curvature.
    private static final double SLOPE_WIDTH = 1e-6;
    private static final double CURVATURE_WIDTH = 1e-4;

    /** A sum may be off by this share of its terms. */
    private static final double ROUNDING = 1e-15;

    private final List<Rule> rules;
    private final int[][] reads;
    private final Axis[] axes;
    private final Box box;
    private final boolean onLattice;
    private final Function<double[], @Nullable Point> points;

    Rules(List<Rule> rules, Axis[] axes, Box box, boolean onLattice, Function<double[], @Nullable Point> points) {
        this.rules = rules;
        this.axes = axes;
        this.box = box;
        this.onLattice = onLattice;
        this.points = points;
        reads = rules.stream()
                .map(rule -> Set.copyOf(rule.variables()))
                .map(names -> IntStream.range(0, axes.length)
                        .filter(i ->
                                onLattice || names.contains(axes[i].variable().name()))
                        .toArray())
                .toArray(int[][]::new);
    }

    public boolean isEmpty() {
        return rules.isEmpty();
    }

    public boolean holdAt(@Nullable Point point) {
        for (Rule rule : rules) {
            if (point == null || rule.violation(point) > 0) {
                return false;
            }
        }
        return point != null;
    }

    /** The rules that apply at x. */
    public List<Tangent> at(double[] x) {
        Point point = rules.isEmpty() ? null : points.apply(x);
        List<Tangent> tangents = new ArrayList<>();
        for (int r = 0; point != null && r < rules.size(); r++) {
            Rule rule = rules.get(r);
            if (rule.appliesTo(point)) {
                tangents.add(new Tangent(r, rule, rule.value(point), slopes(r, x, point), x));
            }
        }
        return tangents;
    }

    /** A rule's second derivatives by the real coordinates; empty if it is linear in them. */
    public Optional<double[][]> curvature(Tangent tangent, double[] x) {
        int r = tangent.index;
        int[] reals =
                Arrays.stream(reads[r]).filter(i -> axes[i].isContinuous()).toArray();
        if (rules.get(r).isLinear()
                && Arrays.stream(reals).noneMatch(i -> axes[i].variable().isLogScaled())) {
            return Optional.empty();
        }
        double[][] hessian = Matrices.zero(x.length, x.length);
        for (int i : reals) {
            double width = CURVATURE_WIDTH * axes[i].size(x[i]);
            double[] y = Vectors.with(x, i, box.contains(i, x[i] + width) ? x[i] + width : box.clip(i, x[i] - width));
            Point there = points.apply(y);
            double[] change = Vectors.minus(there == null ? tangent.slopes() : slopes(r, y, there), tangent.slopes());
            for (int j : reals) {
                hessian[i][j] += change[j] / (y[i] - x[i]) / 2;
                hessian[j][i] += change[j] / (y[i] - x[i]) / 2;
            }
        }
        return Optional.of(hessian).filter(_ -> Double.isFinite(Matrices.norm(hessian)));
    }

    /** A point near x that meets the rules, if one is found; else x. Discrete values change only if they must. */
    double[] repair(double[] x) {
        return rules.isEmpty()
                ? x
                : repair(x, _ -> false).or(() -> repair(x, _ -> true)).orElse(x);
    }

    /** The ways to meet the rules again after a discrete move: by the real coordinates, or else with one more. */
    Stream<double[]> responses(double[] x, int moved) {
        return rules.isEmpty()
                ? Stream.of(x)
                : repair(x, _ -> false)
                        .map(Stream::of)
                        .orElseGet(() -> IntStream.range(0, x.length)
                                .filter(j -> j != moved
                                        && axes[j].isOrdinal()
                                        && Arrays.stream(reads)
                                                .anyMatch(own -> Ints.contains(own, moved) && Ints.contains(own, j)))
                                .boxed()
                                .flatMap(j -> repair(x, i -> i == j).stream()));
    }

    /** Takes Newton's steps. After each, the discrete coordinate that it moves most is rounded and held. */
    private Optional<double[]> repair(double[] x, IntPredicate mayRound) {
        double[] units = new double[x.length];
        Arrays.setAll(
                units,
                i -> axes[i].isContinuous() || (axes[i].isOrdinal() && mayRound.test(i))
                        ? axes[i].size(axes[i].start())
                        : 0);
        double[] y = x.clone();
        for (int step = 0; step < MOST_STEPS; ) {
            List<Tangent> tangents = at(y);
            double[] move = move(y, tangents, units, Math.scalb(ROUNDING, step));
            boolean holds = holdAt(points.apply(y));
            if (!Vectors.isFinite(move) || Vectors.maxNorm(move) == 0 || (holds && isExact(tangents))) {
                return Optional.of(y).filter(_ -> holds);
            }
            int coarse = IntStream.range(0, y.length)
                    .filter(i -> axes[i].isOrdinal() && move[i] != 0)
                    .boxed()
                    .max(Comparator.comparingDouble(i -> Math.abs(move[i]) / axes[i].spacing(y[i])))
                    .orElse(-1);
            if (coarse >= 0 && !holds) {
                double rounded = axes[coarse].round(y[coarse] + move[coarse]);
                y[coarse] = rounded != y[coarse] ? rounded : axes[coarse].shift(rounded, Math.signum(move[coarse]));
                units[coarse] = 0;
            } else {
                Arrays.setAll(y, i -> axes[i].isContinuous() ? box.clip(i, y[i] + move[i]) : y[i]);
                step++;
            }
        }
        return Optional.of(y).filter(_ -> holdAt(points.apply(y)));
    }

    /** Points that wandered within an equality's tolerance would be noise to a model. */
    private static boolean isExact(List<Tangent> tangents) {
        return tangents.stream()
                .allMatch(tangent -> !tangent.rule().isEquality()
                        || Math.abs(tangent.room(1)) <= MOST_STEPS * ROUNDING * tangent.size);
    }

    /** The shortest move onto the tangents. A coordinate that it would take out of the box stays on that bound. */
    private double[] move(double[] x, List<Tangent> tangents, double[] firstUnits, double margin) {
        double[] units = firstUnits.clone();
        double[] held = new double[x.length];
        while (true) {
            List<HalfSpace> walls = new ArrayList<>();
            for (Tangent tangent : tangents) {
                double inside = tangent.rule().isEquality() ? 0 : margin * tangent.size;
                for (int side = -1; side <= 1; side += 2) {
                    double[] slopes = Vectors.times(side, tangent.slopes());
                    walls.add(new HalfSpace(
                            Vectors.product(slopes, units), tangent.room(side) - Vectors.dot(slopes, held) - inside));
                }
            }
            double[] move =
                    Vectors.plus(held, 1, Vectors.product(HalfSpace.nearest(new double[x.length], walls), units));
            int[] outside = IntStream.range(0, x.length)
                    .filter(i -> units[i] > 0 && !box.contains(i, x[i] + move[i]))
                    .toArray();
            if (outside.length == 0) {
                return move;
            }
            for (int i : outside) {
                held[i] = box.clip(i, x[i] + move[i]) - x[i];
                units[i] = 0;
            }
        }
    }

    private double[] slopes(int r, double[] x, Point point) {
        Rule rule = rules.get(r);
        Map<String, Double> coefficients = rule.coefficients();
        double[] slopes = new double[x.length];
        for (int i : reads[r]) {
            Axis axis = axes[i];
            if (rule.isLinear() && !onLattice) {
                slopes[i] = coefficients.getOrDefault(axis.variable().name(), 0.0) * axis.slope(x[i]);
            } else if (axis.isContinuous() || axis.isOrdinal()) {
                double width = SLOPE_WIDTH * axis.size(x[i]);
                double up = axis.isContinuous() ? box.clip(i, x[i] + width) : axis.shift(x[i], 1);
                double down = axis.isContinuous() ? box.clip(i, x[i] - width) : axis.shift(x[i], -1);
                double slope =
                        (valueAt(rule, Vectors.with(x, i, up), point) - valueAt(rule, Vectors.with(x, i, down), point))
                                / (up - down);
                slopes[i] = Double.isFinite(slope) ? slope : 0;
            }
        }
        return slopes;
    }

    private double valueAt(Rule rule, double[] x, Point otherwise) {
        return rule.value(Objects.requireNonNullElse(points.apply(x), otherwise));
    }
}
