package io.github.bfojava.multilevel;

import io.github.bfojava.api.Point;
import io.github.bfojava.api.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The values that a level may take at one point of the outer levels. Arrays hold the values of all levels. */
final class Domain {
    private final double[] outer;
    private final int from;
    private final List<Variable> variables;
    private final Ruler ruler;

    Domain(double[] outer, int from, List<Variable> variables, Ruler ruler) {
        this.outer = outer;
        this.from = from;
        this.variables = variables;
        this.ruler = ruler;
    }

    int size() {
        return variables.size();
    }

    double distance(double[] a, double[] b) {
        return ruler.distance(a, b, from, from + size());
    }

    double outerDistance(Domain other) {
        return ruler.distance(outer, other.outer, 0, from);
    }

    double[] outerStepTo(Domain other) {
        return IntStream.range(0, from)
                .mapToDouble(i -> ruler.step(outer, other.outer, i))
                .toArray();
    }

    /** The positions of this level's continuous variables that lie more than a margin inside their bounds. */
    int[] interior(double[] values, double margin) {
        return IntStream.range(from, from + size())
                .filter(i -> Ruler.isContinuous(variables.get(i - from)))
                .filter(i ->
                        shifted(values, i, -margin)[i] > variables.get(i - from).min()
                                && shifted(values, i, margin)[i]
                                        < variables.get(i - from).max())
                .toArray();
    }

    /** A point with the variable at one position moved, as far as its bounds allow. */
    double[] shifted(double[] values, int i, double length) {
        Variable variable = variables.get(i - from);
        double[] point = values.clone();
        if (length != 0) {
            point[i] = Ruler.value(variable, Ruler.coordinate(variable, values[i]) + length * ruler.unit(i));
        }
        return point;
    }

    boolean isContinuous() {
        return variables.stream().allMatch(Ruler::isContinuous);
    }

    /** The points a short step away along each axis. */
    List<double[]> poll(double[] centre, double length) {
        return IntStream.range(from, from + size())
                .boxed()
                .flatMap(i -> Stream.of(shifted(centre, i, -length), shifted(centre, i, length)))
                .filter(point -> !Arrays.equals(point, centre))
                .toList();
    }

    /** Whether two replies count as the same optimum. */
    boolean isNear(double[] a, double[] b) {
        return distance(a, b) < Ruler.NEAR && isSameWhereDiscrete(a, b);
    }

    boolean isSameWhereDiscrete(double[] a, double[] b) {
        return IntStream.range(0, size())
                .allMatch(i -> Ruler.isContinuous(variables.get(i)) || a[from + i] == b[from + i]);
    }

    /** The outer values, with the allowed values of this level that are nearest to the given ones. */
    double[] nearest(double[] values) {
        return with(i -> variables.get(i).nearest(values[from + i]));
    }

    /** What a point is to this level, whatever the inner levels have made of it. */
    List<Double> key(double[] values) {
        return Arrays.stream(nearest(values), from, from + size()).boxed().toList();
    }

    /** A reply from another domain, moved into this one. What lay on a bound follows that bound. */
    double[] follow(double[] reply, Domain earlier) {
        return with(i -> {
            Variable now = variables.get(i);
            Variable then = earlier.variables.get(i);
            double value = reply[from + i];
            double bound = value == then.min() ? now.min() : value == then.max() ? now.max() : value;
            return now.nearest(then.min() < then.max() && Double.isFinite(bound) ? bound : value);
        });
    }

    /** The outer values with a solver's point. */
    double[] of(Point own) {
        return with(own::get);
    }

    /** This level's variables for a solver, whose first steps are a fraction of a typical change. */
    List<Variable> forSolver(double[] start, double radius) {
        List<Variable> started = new ArrayList<>();
        for (int i = 0; i < size(); i++) {
            Variable variable = variables.get(i).withStart(start[from + i]);
            boolean scaled = variable.type() != Variable.Type.CATEGORICAL && !Double.isNaN(radius);
            started.add(scaled ? variable.withScale(radius * ruler.unit(from + i)) : variable);
        }
        return started;
    }

    /**
     * Points across the domain: a Latin hypercube, of which a third is moved to corners, since worst cases often lie
     * there. Where a bound is missing, they lie around a centre, with heavy tails.
     */
    List<double[]> sample(int count, double[] centre, Random random) {
        List<double[]> points = Stream.generate(outer::clone).limit(count).toList();
        List<Integer> strata = new ArrayList<>(IntStream.range(0, count).boxed().toList());
        int allCorners = 1 << Math.min(size(), Integer.SIZE - 2);
        int corners = Math.min(count / 3, allCorners);
        for (int i = 0; i < size(); i++) {
            Variable variable = variables.get(i);
            Collections.shuffle(strata.subList(0, count - corners), random);
            for (int k = 0; k < count; k++) {
                int corner = k - (count - corners);
                boolean high = corners == allCorners ? (corner >> i & 1) == 1 : random.nextBoolean();
                double share = corner < 0 ? (strata.get(k) + random.nextDouble()) / (count - corners) : high ? 1 : 0;
                points.get(k)[from + i] = at(variable, share, centre[from + i], ruler.unit(from + i));
            }
        }
        return points;
    }

    private static double at(Variable variable, double share, double centre, double unit) {
        double width = Ruler.width(variable);
        if (!Double.isFinite(width)) {
            double away = 4 * unit * StrictMath.tan(0.9 * Math.PI * (share - 0.5));
            return Ruler.value(variable, Ruler.coordinate(variable, centre) + away);
        }
        if (share == 0 || share == 1) {
            return variable.nearest(share == 0 ? variable.min() : variable.max());
        }
        // So that the first and last of a few values are as likely as the others.
        double margin = Ruler.isContinuous(variable) || variable.isLogScaled() || variable.isOrdered()
                ? 0
                : variable.step().orElse(1) / 2;
        return Ruler.value(
                variable, Ruler.coordinate(variable, variable.min()) - margin + share * (width + 2 * margin));
    }

    private double[] with(IntToDoubleFunction own) {
        double[] values = outer.clone();
        for (int i = 0; i < size(); i++) {
            values[from + i] = own.applyAsDouble(i);
        }
        return values;
    }
}
