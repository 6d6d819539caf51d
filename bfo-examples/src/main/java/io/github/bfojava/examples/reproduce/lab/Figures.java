package io.github.bfojava.examples.reproduce.lab;

import com.google.common.base.Splitter;
import io.github.bfojava.profiles.CostTable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** What a job has found: numbers by name, which is all that has to be kept for a resume. */
public final class Figures {
    private static final String SEPARATOR = "|";

    private final Map<String, Double> values = new LinkedHashMap<>();

    public Figures put(String name, double value) {
        values.put(name, value);
        return this;
    }

    public Figures put(String name, CostTable costs) {
        for (String problem : costs.problems()) {
            for (String solver : costs.solvers()) {
                put(String.join(SEPARATOR, name, problem, solver), costs.cost(problem, solver));
            }
        }
        return this;
    }

    public Figures put(String name, List<Double> list) {
        IntStream.range(0, list.size()).forEach(k -> put(name + SEPARATOR + k, list.get(k)));
        return this;
    }

    public double get(String name) {
        return Objects.requireNonNull(values.get(name), name);
    }

    public List<Double> list(String name) {
        return IntStream.iterate(0, k -> values.containsKey(name + SEPARATOR + k), k -> k + 1)
                .mapToObj(k -> get(name + SEPARATOR + k))
                .toList();
    }

    public CostTable costs(String name) {
        CostTable.Builder table = CostTable.builder();
        values.forEach((key, cost) -> {
            if (key.startsWith(name + SEPARATOR)) {
                List<String> parts = Splitter.on(SEPARATOR).splitToList(key);
                table.cost(parts.get(1), parts.get(2), cost);
            }
        });
        return table.build();
    }

    Map<String, Double> all() {
        return values;
    }
}
