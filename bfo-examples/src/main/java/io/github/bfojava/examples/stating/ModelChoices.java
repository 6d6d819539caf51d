package io.github.bfojava.examples.stating;

import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Seeded choices among three to eight models, each with real, logarithmic and integer settings of its own. Some share
 * settings, and some have a further choice inside. How a model does at its start says little of its floor. The least
 * value is 0.
 */
final class ModelChoices {
    private final Random random;
    private final String name;
    private final List<Variable> variables = new ArrayList<>();
    private final List<Leaf> leaves = new ArrayList<>();

    /** A model, or one of its kinds, with its loss: a floor plus a function of a rotated offset from its optimum. */
    private record Leaf(
            String model, String kind, double floor, int shape, List<Setting> settings, List<double[]> mixing) {
        boolean isChosenAt(Point point) {
            return point.choice("model").equals(model)
                    && (kind.isEmpty() || point.choice(model + "-kind").equals(kind));
        }

        double loss(Point point) {
            double sum = 0;
            for (double[] row : mixing) {
                double z = IntStream.range(0, row.length)
                        .mapToDouble(i -> row[i] * settings.get(i).offset(point))
                        .sum();
                sum += shape == 0 ? Math.abs(z) / 2 : shape == 1 ? Math.cosh(z) - 1 : z * z;
            }
            return floor + (shape == 3 ? Math.log1p(sum) : sum);
        }
    }

    private record Setting(Variable variable, double optimum) {
        double offset(Point point) {
            double value = point.real(variable.name());
            return variable.isLogScaled()
                    ? Math.log10(value / optimum) / 2
                    : 2 * (value - optimum) / (variable.max() - variable.min());
        }
    }

    ModelChoices(int seed) {
        random = new Random(1_000_003L * seed + 17);
        name = "choices/" + seed;
        List<String> models =
                IntStream.range(0, 3 + seed % 6).mapToObj(k -> "m" + k).toList();
        variables.add(Variable.categorical("model", models));
        List<Variable> shared = settings("shared", seed % 3, variable -> variable);
        for (String model : models) {
            List<Variable> own = new ArrayList<>(shared);
            own.addAll(settings(model, 1 + random.nextInt(3), variable -> variable.when("model", model)));
            if (random.nextInt(4) > 0) {
                addLeaf(model, "", own);
                continue;
            }
            variables.add(Variable.categorical(model + "-kind", "a", "b").when("model", model));
            addLeaf(model, "a", own);
            own.addAll(settings(model + "-b", 1, variable -> variable.when(model + "-kind", "b")));
            addLeaf(model, "b", own);
        }
    }

    Problem problem() {
        double lowest = leaves.stream().mapToDouble(Leaf::floor).min().orElseThrow();
        return Problem.builder()
                .name(name)
                .addAll(variables)
                .minimize(point -> leaves.stream()
                                .filter(leaf -> leaf.isChosenAt(point))
                                .findFirst()
                                .orElseThrow()
                                .loss(point)
                        - lowest);
    }

    private List<Variable> settings(String owner, int count, UnaryOperator<Variable> condition) {
        List<Variable> added = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            String own = owner + "-" + k;
            added.add(
                    switch (random.nextInt(4)) {
                        case 0 -> Variable.integer(own, 1, 12);
                        case 1 -> Variable.real(own, 1e-4, 1).withLogScale();
                        default -> Variable.real(own, 0, 1);
                    });
            variables.add(condition.apply(added.get(k)));
        }
        return added;
    }

    private void addLeaf(String model, String kind, List<Variable> own) {
        List<Setting> settings = own.stream()
                .map(variable -> new Setting(
                        variable,
                        variable.isLogScaled()
                                ? Math.pow(10, -4 * random.nextDouble())
                                : variable.nearest(random.nextDouble(variable.min(), variable.max()))))
                .toList();
        List<double[]> mixing = new ArrayList<>();
        for (int i = 0; i < settings.size(); i++) {
            mixing.add(random.doubles(settings.size(), -0.7, 0.7).toArray());
            mixing.get(i)[i] += 1.5;
        }
        leaves.add(new Leaf(model, kind, random.nextDouble(), random.nextInt(4), settings, mixing));
    }
}
