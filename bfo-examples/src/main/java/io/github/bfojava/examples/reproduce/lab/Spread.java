package io.github.bfojava.examples.reproduce.lab;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;

/** A figure in each of several runs that differ only by luck. */
public record Spread(List<Double> values) {
    public static <T> Spread of(List<T> runs, ToDoubleFunction<T> figure) {
        return new Spread(runs.stream().map(figure::applyAsDouble).toList());
    }

    public double mean() {
        return statistics().getAverage();
    }

    public long count(DoublePredicate test) {
        return values.stream().filter(test::test).count();
    }

    /** The mean, and the range if there is one. */
    public String text(DoubleFunction<String> format) {
        String range = format.apply(statistics().getMin()) + " to "
                + format.apply(statistics().getMax());
        return format.apply(mean()) + (values.size() > 1 ? " (" + range + ")" : "");
    }

    private DoubleSummaryStatistics statistics() {
        return values.stream().mapToDouble(Double::doubleValue).summaryStatistics();
    }
}
