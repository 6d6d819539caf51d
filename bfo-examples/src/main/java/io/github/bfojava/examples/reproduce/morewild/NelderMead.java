package io.github.bfojava.examples.reproduce.morewild;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import io.github.bfojava.engine.numeric.Vectors;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * The simplex method from equal sides along the axes, with the rules of Higham's NMSMAX. It shrinks sooner than
 * those of today's libraries: a contraction must beat the second worst vertex, and not only the worst.
 */
final class NelderMead {
    private final Problem problem;
    private final int n;
    private final List<Vertex> simplex = new ArrayList<>();
    private long evaluations;

    @SuppressWarnings("ArrayRecordComponent") // It is never compared as a whole.
    private record Vertex(double[] x, double value) {}

    private NelderMead(Problem problem, double side) {
        this.problem = problem;
        double[] start = problem.start().toArray();
        n = start.length;
        simplex.add(vertex(start));
        for (int i = 0; i < n; i++) {
            simplex.add(vertex(Vectors.with(start, i, start[i] + side)));
        }
    }

    static void solve(Problem problem, long budget, double side) {
        NelderMead search = new NelderMead(problem, side);
        while (search.evaluations < budget) {
            search.step();
        }
    }

    private void step() {
        // NMSMAX reverses its list, so the later of two equal vertices is the better. Symmetric functions have many.
        simplex.sort(Comparator.comparingDouble(Vertex::value).reversed());
        Collections.reverse(simplex);
        Vertex best = simplex.getFirst();
        Vertex worst = simplex.get(n);
        double toBeat = simplex.get(n - 1).value();
        double[] centre = new double[n];
        simplex.subList(0, n).forEach(vertex -> Vectors.add(centre, 1.0 / n, vertex.x()));
        Vertex next = along(centre, worst, -1);
        if (next.value() < best.value()) {
            Vertex expanded = along(centre, next, 2);
            next = expanded.value() < best.value() ? expanded : next;
        } else if (next.value() >= toBeat) {
            next = along(centre, next.value() < worst.value() ? next : worst, 0.5);
        }
        if (next.value() < toBeat) {
            simplex.set(n, next);
        } else {
            simplex.subList(1, n + 1).replaceAll(vertex -> along(best.x(), vertex, 0.5));
        }
    }

    private Vertex along(double[] from, Vertex towards, double share) {
        return vertex(Vectors.plus(from, share, Vectors.minus(towards.x(), from)));
    }

    private Vertex vertex(double[] x) {
        evaluations++;
        Outcome outcome = problem.evaluate(problem.point(x));
        return new Vertex(x, outcome.isFailure() ? Double.POSITIVE_INFINITY : outcome.value());
    }
}
