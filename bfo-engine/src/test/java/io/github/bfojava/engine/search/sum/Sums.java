package io.github.bfojava.engine.search.sum;

import static io.github.bfojava.engine.contract.Functions.square;

import io.github.bfojava.api.Element;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Variable;
import java.util.stream.IntStream;

/** The problems of Porcelli and Toint's table, in their usual forms. */
enum Sums {
    ARWHEAD,
    BROYDN3D,
    ENGVAL,
    ROSENBR,
    TRIDIA;

    Problem problem(int n) {
        Problem.Builder builder = Problem.builder();
        for (int i = 0; i < n; i++) {
            builder.add(Variable.real("x" + i).withStart(start(i)));
        }
        int count = this == ROSENBR ? n / 2 : this == ARWHEAD || this == ENGVAL ? n - 1 : n;
        return builder.minimizeSum(
                IntStream.range(0, count).mapToObj(i -> element(i, n)).toList());
    }

    private double start(int i) {
        return switch (this) {
            case ARWHEAD, TRIDIA -> 1;
            case BROYDN3D -> -1;
            case ENGVAL -> 2;
            case ROSENBR -> i % 2 == 0 ? -1.2 : 1;
        };
    }

    private Element element(int i, int n) {
        return switch (this) {
            case ARWHEAD, ENGVAL ->
                Element.of(v -> square(v[0] * v[0] + v[1] * v[1]) - 4 * v[0] + 3, i, this == ENGVAL ? i + 1 : n - 1);
            case BROYDN3D -> {
                int left = i > 0 ? 1 : 0;
                int right = i < n - 1 ? 1 : 0;
                yield Element.of(
                        v -> square((3 - 2 * v[1]) * v[1] - left * v[0] - 2 * right * v[2] + 1),
                        i - left,
                        i,
                        i + right);
            }
            case ROSENBR -> Element.of(v -> 100 * square(v[1] - v[0] * v[0]) + square(1 - v[0]), 2 * i, 2 * i + 1);
            case TRIDIA ->
                i == 0
                        ? Element.of(v -> square(v[0] - 1), 0)
                        : Element.of(v -> (i + 1) * square(2 * v[1] - v[0]), i - 1, i);
        };
    }
}
