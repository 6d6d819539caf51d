package io.github.bfojava.problems.sif.model;

import io.github.bfojava.problems.sif.compile.Loop;
import io.github.bfojava.problems.sif.compile.LoopPlan;
import io.github.bfojava.problems.sif.compile.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Arranges a sum of terms for speed: those of one shape are summed by a loop that is compiled for it. */
public final class FastSum {
    /** Fewer terms do not repay the compiling of a loop. */
    private static final int FEWEST_ROWS = 16;

    /** The JVM never compiles a method of more than 8000 bytes to machine code. */
    private static final int LARGEST_BODY = 1200;

    private static final int MOST_PARTS = 32;
    private static final int MOST_LOOPS = 200;

    private final Map<LoopPlan, Loop> loops = new HashMap<>();

    private FastSum() {}

    /** The sum as a function of a point with so many variables. */
    public static ToDoubleFunction<double[]> of(List<Term> terms, int size) {
        SharedElements shared = new SharedElements(terms, size);
        ToDoubleFunction<double[]> sum =
                new FastSum().sum(terms.stream().map(shared::substitute).toList());
        return x -> sum.applyAsDouble(shared.extend(x));
    }

    private ToDoubleFunction<double[]> sum(List<Term> terms) {
        List<ToDoubleFunction<double[]>> pieces = new ArrayList<>();
        Map<Shape, List<Term>> tables = new LinkedHashMap<>();
        for (Term term : terms) {
            if (term.parts() > MOST_PARTS) {
                pieces.add(longTerm(term));
            } else {
                tables.computeIfAbsent(shape(term), _ -> new ArrayList<>()).add(term);
            }
        }
        tables.forEach((shape, rows) -> {
            if (rows.size() >= FEWEST_ROWS && shape.size() <= LARGEST_BODY && loops.size() < MOST_LOOPS) {
                pieces.add(loop(shape, rows));
            } else {
                rows.forEach(term -> pieces.add(term::value));
            }
        });
        return x -> {
            double total = 0;
            for (int i = 0; i < pieces.size(); i++) {
                total += pieces.get(i).applyAsDouble(x);
            }
            return total;
        };
    }

    /** The argument of a long term is a sum in its own right. */
    private ToDoubleFunction<double[]> longTerm(Term term) {
        ToDoubleFunction<double[]> inner = sum(term.split(1));
        return x -> term.outerDerivative(0, inner.applyAsDouble(x) - term.constant());
    }

    private static Shape shape(Term term) {
        List<Shape.Inner> elements = new ArrayList<>();
        for (Term.Weighted part : term.elements()) {
            TypeFunction function = part.element().function;
            elements.add(new Shape.Inner(function.routine(), function.variables()));
        }
        return new Shape(
                term.outer() == null ? null : term.outer().function.routine(),
                term.linear().size(),
                elements);
    }

    private ToDoubleFunction<double[]> loop(Shape shape, List<Term> terms) {
        int rows = terms.size();
        int[][] indices = new int[indices(terms.getFirst()).length][rows];
        double[][] numbers = new double[numbers(terms.getFirst()).length][rows];
        for (int row = 0; row < rows; row++) {
            int[] rowIndices = indices(terms.get(row));
            for (int column = 0; column < indices.length; column++) {
                indices[column][row] = rowIndices[column];
            }
            double[] rowNumbers = numbers(terms.get(row));
            for (int column = 0; column < numbers.length; column++) {
                numbers[column][row] = rowNumbers[column];
            }
        }
        Loop loop = loops.computeIfAbsent(LoopPlan.compress(shape, indices, numbers), LoopPlan::compile);
        return x -> loop.sum(x, indices, numbers, rows);
    }

    /** A term's row of indices, in the order that {@link Shape} states. */
    private static int[] indices(Term term) {
        IntStream.Builder row = IntStream.builder();
        for (int k = 0; k < term.linear().size(); k++) {
            row.add(term.linear().index(k));
        }
        term.elements().forEach(part -> Arrays.stream(part.element().variables).forEach(row));
        return row.build().toArray();
    }

    /** A term's row of numbers, in the order that {@link Shape} states. */
    private static double[] numbers(Term term) {
        DoubleStream.Builder row = DoubleStream.builder();
        for (int k = 0; k < term.linear().size(); k++) {
            row.add(term.linear().value(k));
        }
        for (Term.Weighted part : term.elements()) {
            Arrays.stream(part.element().parameters).forEach(row);
            row.add(part.weight());
        }
        row.add(term.constant());
        if (term.outer() != null) {
            Arrays.stream(term.outer().parameters).forEach(row);
        }
        return row.add(term.factor()).build().toArray();
    }
}
