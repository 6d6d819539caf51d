package io.github.bfojava.engine.run.gate;

import com.google.common.math.Stats;
import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Repeated evaluations of one point of a noisy problem. Those that failed are left out. */
public final class Draws {
    private final double[] x;
    private final List<Sample> samples;
    private final Problem problem;
    private final ConstraintUnits units;

    Draws(List<Sample> drawn, Problem problem, ConstraintUnits units) {
        x = drawn.getFirst().x();
        samples = drawn.stream().filter(Sample::succeeded).toList();
        this.problem = problem;
        this.units = units;
    }

    public List<Sample> samples() {
        return samples;
    }

    /** The point with the mean of each output; rejected if no draw succeeded. */
    public Sample mean() {
        if (samples.isEmpty()) {
            return Sample.rejected(x);
        }
        Evaluation last = samples.getLast().evaluation();
        Outcome mean = Outcome.ofObjectives(means(Outcome::objectives)).withConstraints(means(Outcome::constraints));
        // The outputs come last, or a goal would take the value from their means.
        Outcome whole = problem.assess(last.point(), mean).withOutputs(meanOutputs());
        return Sample.of(x, Evaluation.of(last.number(), last.point(), whole), problem.senses(), units);
    }

    /** The variance of some function of a draw; 0 without two draws. */
    public double variance(ToDoubleFunction<Sample> output) {
        return samples.size() < 2 ? 0 : of(output).sampleVariance();
    }

    /** The variance of each constraint; 0 where it is not known. */
    public double[] constraintVariances() {
        return IntStream.range(0, samples.isEmpty() ? 0 : samples.getFirst().constraints().length)
                .mapToDouble(j -> variance(sample -> sample.constraints()[j]))
                .map(variance -> Double.isFinite(variance) ? variance : 0)
                .toArray();
    }

    private double[] means(Function<Outcome, double[]> part) {
        List<double[]> rows = samples.stream()
                .map(sample -> part.apply(sample.evaluation().outcome()))
                .toList();
        return IntStream.range(0, rows.getFirst().length)
                .mapToDouble(
                        k -> Stats.of(rows.stream().mapToDouble(row -> row[k])).mean())
                .toArray();
    }

    private Map<String, Double> meanOutputs() {
        return samples.stream()
                .flatMap(sample -> sample.evaluation().outcome().outputs().entrySet().stream())
                .collect(Collectors.groupingBy(
                        Map.Entry::getKey, LinkedHashMap::new, Collectors.averagingDouble(Map.Entry::getValue)));
    }

    private Stats of(ToDoubleFunction<Sample> output) {
        return Stats.of(samples.stream().mapToDouble(output));
    }
}
