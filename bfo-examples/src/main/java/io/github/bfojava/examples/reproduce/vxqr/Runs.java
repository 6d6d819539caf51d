package io.github.bfojava.examples.reproduce.vxqr;

import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.Variable;
import io.github.bfojava.engine.Optimizer;
import io.github.bfojava.examples.reproduce.lab.Figures;
import io.github.bfojava.examples.reproduce.lab.Lab;
import io.github.bfojava.profiles.Trace;
import io.github.bfojava.profiles.internal.chart.Axis;
import io.github.bfojava.profiles.internal.chart.Chart;
import io.github.bfojava.profiles.internal.chart.Style;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The runs of {@code vxqr} on one function, each with a seed and a uniform start of its own. */
record Runs(String function, int n, List<Supplier<Figures>> seeds) {
    static final double ZERO = 1e-14;
    static final double NEAR = 1e-6;

    /** The budget in multiples of n. */
    static final int BUDGET = 5000;

    private static final int PLOTTED_POINTS = 60;
    private static final double HIGHEST_PLOTTED = 1e14;

    /** A budget above {@link #BUDGET} serves only to reach {@link #NEAR}. */
    static Runs plan(Lab lab, String function, Problem problem, int repeats, double budget) {
        int n = problem.variables().size();
        return new Runs(
                function,
                n,
                IntStream.range(0, repeats)
                        .mapToObj(seed -> lab.plan(
                                function + ", n = " + n + ", seed " + seed,
                                n * n / 1000.0,
                                _ -> run(problem, seed, (long) (Math.max(BUDGET, budget) * n))))
                        .toList());
    }

    /** The errors after 5000 n evaluations, in rising order. */
    List<Double> errors() {
        return sorted(run -> run.get("error") <= ZERO ? 0 : run.get("error"));
    }

    /** The evaluations to an error of 1e-6 in multiples of n, in rising order. */
    List<Double> efforts() {
        return sorted(run -> run.get("effort"));
    }

    static double median(List<Double> sorted) {
        return sorted.get(sorted.size() / 2);
    }

    String plot(double published) {
        double budget = (double) BUDGET * n;
        Chart chart = new Chart(
                function + ", n = " + n,
                Axis.logarithmic("Evaluations", 1, budget, 10),
                Axis.logarithmic("Error", ZERO, HIGHEST_PLOTTED, 10),
                270,
                190);
        for (Supplier<Figures> run : seeds) {
            double[] errors = run.get().list("progress").stream()
                    .mapToDouble(error -> Math.max(ZERO, Math.min(Double.MAX_VALUE, error)))
                    .toArray();
            chart.steps("", Style.of(0).plain(), plotted(n).asDoubleStream().toArray(), errors);
        }
        return chart.dots("", Style.REFERENCE, 9, new double[] {budget}, new double[] {Math.max(ZERO, published)})
                .svg();
    }

    private List<Double> sorted(ToDoubleFunction<Figures> figure) {
        return seeds.stream()
                .map(run -> figure.applyAsDouble(run.get()))
                .sorted()
                .toList();
    }

    private static LongStream plotted(int n) {
        return IntStream.rangeClosed(0, PLOTTED_POINTS)
                .mapToLong(k -> Math.round(StrictMath.pow((double) BUDGET * n, (double) k / PLOTTED_POINTS)));
    }

    private static Figures run(Problem problem, int seed, long budget) {
        int n = problem.variables().size();
        Trace.Builder improvements = Trace.builder(problem.name(), "vxqr", n);
        Optimizer.builder()
                .solver("vxqr")
                .budget(budget)
                .target(ZERO)
                .seed(seed)
                .listener(progress -> {
                    improvements.add(
                            progress.evaluations(), progress.latest().outcome().value());
                    if (progress.evaluations() >= (long) BUDGET * n
                            && progress.latest().outcome().value() <= NEAR) {
                        progress.stop();
                    }
                })
                .build()
                .solve(withBoxAsScale(problem, seed));
        Trace trace = improvements.build();
        return new Figures()
                .put("error", trace.lowestWithin((long) BUDGET * n))
                .put("effort", trace.evaluationsToReach(NEAR) / n)
                .put("progress", plotted(n).mapToObj(trace::lowestWithin).toList());
    }

    /** As in section 2, the box only says where to start and how far to step: a quarter of its width. */
    private static Problem withBoxAsScale(Problem boxed, int seed) {
        // The first draws of Random hardly differ between neighbouring seeds.
        SplittableRandom random = new SplittableRandom(seed);
        Problem.Builder free = Problem.builder();
        for (Variable variable : boxed.variables()) {
            free.add(Variable.real(variable.name())
                    .withScale((variable.max() - variable.min()) / 4)
                    .withStart(random.nextDouble(variable.min(), variable.max())));
        }
        return free.build(Sense.MINIMIZE, boxed::evaluate);
    }
}
