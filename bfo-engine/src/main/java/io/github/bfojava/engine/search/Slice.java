package io.github.bfojava.engine.search;

import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.space.Box;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/** Some coordinates of the space, with the others held at the values of one point. */
public final class Slice {
    private final Task task;
    private final int[] coordinates;
    private final int[] held;
    private final double[] base;
    private final Box box;
    private UnaryOperator<Sample> view = sample -> sample;

    public Slice(Task task, int[] coordinates, double[] base) {
        this.task = task;
        this.coordinates = coordinates;
        this.base = base;
        BitSet free = new BitSet();
        Arrays.stream(coordinates).forEach(free::set);
        held = task.space().where(i -> !free.get(i));
        box = task.space().box(base).select(coordinates);
    }

    /** This slice for a search that knows only one number; see {@link Sample#judgedBy}. */
    public Slice judgedBy(ToDoubleFunction<Sample> merit) {
        Slice judged = new Slice(task, coordinates, base);
        judged.view = sample -> sample.judgedBy(merit);
        return judged;
    }

    /** A sample as this slice's own evaluations show it. One that a rule has moved out of the slice is of no use. */
    public Sample view(Sample sample) {
        return holds(sample) ? view.apply(sample) : Sample.rejected(sample.x());
    }

    public Task task() {
        return task;
    }

    public int dimension() {
        return coordinates.length;
    }

    /** The index in the whole space of one of this slice's coordinates. */
    public int coordinate(int k) {
        return coordinates[k];
    }

    /** The indices in the whole space of this slice's discrete coordinates. */
    public int[] discrete() {
        return Arrays.stream(coordinates)
                .filter(i -> !task.space().isContinuous(i))
                .toArray();
    }

    public Box box() {
        return box;
    }

    /** A sample's coordinates in this slice. */
    public double[] of(Sample sample) {
        return Vectors.select(sample.x(), coordinates);
    }

    /** A point's coordinates in this slice. */
    public double[] select(double[] x) {
        return Vectors.select(x, coordinates);
    }

    public boolean holds(Sample sample) {
        for (int i : held) {
            if (sample.x()[i] != base[i]) {
                return false;
            }
        }
        return true;
    }

    /** The point of the whole space. */
    public double[] embed(double[] y) {
        double[] x = base.clone();
        for (int k = 0; k < y.length; k++) {
            x[coordinates[k]] = y[k];
        }
        return x;
    }

    public boolean isKnown(double[] y) {
        return task.gate().isKnown(embed(y));
    }

    public Sample evaluate(double[] y) {
        return view(task.gate().evaluate(embed(y)));
    }

    public List<Sample> evaluateAll(List<double[]> ys) {
        return task.gate().evaluateAll(ys.stream().map(this::embed).toList()).stream()
                .map(this::view)
                .toList();
    }
}
