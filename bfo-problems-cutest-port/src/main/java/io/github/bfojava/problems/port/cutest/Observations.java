package io.github.bfojava.problems.port.cutest;

import static io.github.bfojava.problems.port.kit.Maths.square;
import static io.github.bfojava.problems.port.kit.Maths.tabulate;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** Pairs (t, y) from a resource of this package, which holds a line of credit, a header and then a pair a line. */
final class Observations {
    private final double[] abscissas;
    private final double[] values;

    private Observations(List<String[]> rows) {
        abscissas = tabulate(rows.size(), i -> Double.parseDouble(rows.get(i)[0]));
        values = tabulate(rows.size(), i -> Double.parseDouble(rows.get(i)[1]));
    }

    static Observations read(String name) {
        try (InputStream stream = Objects.requireNonNull(Observations.class.getResourceAsStream(name), name)) {
            String text = new String(stream.readAllBytes(), StandardCharsets.UTF_8);
            return new Observations(
                    text.lines().skip(2).map(line -> line.split(",", 2)).toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The sum of a function of t and y over the pairs. */
    double total(DoubleBinaryOperator term) {
        double total = 0;
        for (int i = 0; i < values.length; i++) {
            total += term.applyAsDouble(abscissas[i], values[i]);
        }
        return total;
    }

    /** The sum of the squared errors of a model of y. */
    double squaredError(DoubleUnaryOperator model) {
        return total((t, y) -> square(model.applyAsDouble(t) - y));
    }
}
