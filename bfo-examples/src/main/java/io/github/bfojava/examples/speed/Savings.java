package io.github.bfojava.examples.speed;

import com.google.common.math.Stats;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.StopReason;
import io.github.bfojava.api.Trial;
import io.github.bfojava.api.spi.Evaluator;
import io.github.bfojava.api.spi.ProblemCatalog;
import io.github.bfojava.engine.Optimizer;
import io.github.bfojava.profiles.Trace;
import io.github.bfojava.profiles.TraceFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What several workers, and residuals, save {@code auto}: its rounds to τ = 1e-5 of the peers' best value, beside those
 * of one worker that sees values only. Run it from the checkout's root.
 */
public final class Savings {
    private static final double TAU = 1e-5;
    private static final int GRADIENTS = 100;

    private final ProblemCatalog catalog = ProblemCatalog.load();
    private final Map<String, Double> lowest = peersBest();

    private Savings() {}

    /** The lowest value that a peer has found for each problem. */
    static Map<String, Double> peersBest() {
        return TraceFiles.read(Path.of("benchmarks", "peers.csv.gz")).stream()
                .collect(Collectors.toMap(
                        Trace::problem, trace -> trace.lowestWithin(GRADIENTS * (trace.dimension() + 1L)), Math::min));
    }

    /** Prints a line for each comparison. */
    public static void main(String[] args) {
        Savings savings = new Savings();
        List<String> smooth = savings.catalog.suite("morewild-smooth");
        List<String> both = Stream.concat(smooth.stream(), savings.catalog.suite("cutest").stream())
                .toList();
        double[] alone = savings.rounds(both, 1, false);
        print("residuals", alone, savings.rounds(smooth, 1, true));
        for (int workers : new int[] {2, 4, 8, 32}) {
            print(workers + " workers", alone, savings.rounds(both, workers, false));
        }
    }

    /** The geometric mean is over the problems that both have solved. The second may have only the first problems. */
    private static void print(String name, double[] before, double[] after) {
        Stats logs = Stats.of(IntStream.range(0, after.length)
                .filter(i -> Double.isFinite(before[i] + after[i]))
                .mapToDouble(i -> Math.log(before[i] / after[i])));
        System.out.printf(
                Locale.ROOT,
                "%-10s %4.1f times fewer rounds; solved %d of %d, against %d%n",
                name,
                Math.exp(logs.mean()),
                solved(after, after.length),
                after.length,
                solved(before, after.length));
    }

    private static long solved(double[] rounds, int count) {
        return IntStream.range(0, count).filter(i -> Double.isFinite(rounds[i])).count();
    }

    private double[] rounds(List<String> ids, int workers, boolean residuals) {
        return ids.parallelStream()
                .mapToDouble(id -> rounds(id, workers, residuals))
                .toArray();
    }

    /** Infinite if the problem is not solved in 100(n + 1) rounds. */
    private double rounds(String id, int workers, boolean residuals) {
        Problem problem = catalog.problem(id);
        double best = lowest.getOrDefault(id, Double.NaN);
        long most = GRADIENTS * (problem.variables().size() + 1L);
        Counter counter = new Counter(workers, residuals);
        StopReason stop = Optimizer.builder()
                .budget(most * workers)
                .target(best + TAU * (problem.evaluate(problem.start()).value() - best))
                .workers(workers)
                .evaluator(counter)
                .build()
                .solve(problem)
                .stopReason();
        return stop == StopReason.TARGET && counter.rounds <= most ? counter.rounds : Double.POSITIVE_INFINITY;
    }

    /** A batch that is larger than the workers are many takes several rounds. */
    private static final class Counter implements Evaluator {
        private final int workers;
        private final boolean residuals;
        private int rounds;

        Counter(int workers, boolean residuals) {
            this.workers = workers;
            this.residuals = residuals;
        }

        @Override
        public void evaluate(Problem problem, List<Trial> trials, BiConsumer<Trial, Outcome> results) {
            rounds += (trials.size() + workers - 1) / workers;
            for (Trial trial : trials) {
                Outcome outcome = problem.evaluate(trial);
                results.accept(trial, residuals || outcome.isFailure() ? outcome : Outcome.of(outcome.value()));
            }
        }
    }
}
