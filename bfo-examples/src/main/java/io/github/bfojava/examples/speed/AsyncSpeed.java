package io.github.bfojava.examples.speed;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.StopReason;
import io.github.bfojava.api.Trial;
import io.github.bfojava.api.Variable;
import io.github.bfojava.api.spi.ProblemCatalog;
import io.github.bfojava.engine.AskTell;
import io.github.bfojava.engine.Optimizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What workers that never wait gain {@code auto} when run times are uneven, and how ask/tell's own time grows. Run it
 * from the checkout's root.
 */
public final class AsyncSpeed {
    private static final int WORKERS = 8;
    private static final int SEEDS = 5;
    private static final double TAU = 1e-5;
    private static final int GRADIENTS = 100;
    private static final double MEDIAN_MILLIS = 20;

    private final Problem problem;
    private final Optimizer.Builder optimizer;
    private final Random durations;
    private double clock;

    private record Running(Trial trial, double end) {}

    private AsyncSpeed(Problem problem, double lowest, int seed) {
        this.problem = problem;
        durations = new Random(31L * problem.name().hashCode() + seed);
        optimizer = Optimizer.builder()
                .seed(seed)
                .workers(WORKERS)
                .budget(WORKERS * GRADIENTS * (problem.variables().size() + 1L))
                .target(lowest + TAU * (problem.evaluate(problem.start()).value() - lowest));
    }

    /** Prints a line for each measure. */
    public static void main(String[] args) {
        compareOnASimulatedClock();
        if (args.length == 0) {
            System.out.printf(
                    Locale.ROOT,
                    "Busy on real threads: %.0f%% in rounds, %.0f%% asynchronously%n",
                    busy(false),
                    busy(true));
            askAndTell(2000);
            for (int points = 2000; points <= 16_000; points *= 2) {
                System.out.printf(Locale.ROOT, "Ask/tell of %d points: %.0f µs for each%n", points, askAndTell(points));
            }
        }
    }

    private static void compareOnASimulatedClock() {
        ProblemCatalog catalog = ProblemCatalog.load();
        Map<String, Double> lowest = Savings.peersBest();
        List<String> ids = Stream.of("cutest", "morewild-smooth")
                .flatMap(suite -> catalog.suite(suite).stream())
                .toList();
        List<double[]> times = IntStream.range(0, SEEDS * ids.size())
                .parallel()
                .mapToObj(k -> {
                    String id = ids.get(k / SEEDS);
                    Supplier<AsyncSpeed> run =
                            () -> new AsyncSpeed(catalog.problem(id), lowest.getOrDefault(id, Double.NaN), k % SEEDS);
                    return new double[] {run.get().inRounds(), run.get().asynchronously()};
                })
                .toList();
        double logs = times.stream()
                .mapToDouble(both -> Math.log(both[0] / both[1]))
                .filter(Double::isFinite)
                .average()
                .orElseThrow();
        System.out.printf(
                Locale.ROOT,
                "%.2f times as fast as rounds; solved %d of %d, against %d%n",
                Math.exp(logs),
                times.stream().filter(both -> Double.isFinite(both[1])).count(),
                times.size(),
                times.stream().filter(both -> Double.isFinite(both[0])).count());
    }

    /** When the target is met; infinite if never. Each trial goes to the first free worker. */
    private double inRounds() {
        Map<Long, Double> ends = new HashMap<>();
        Result result = optimizer
                .evaluator((_, trials, results) -> {
                    PriorityQueue<Double> free = new PriorityQueue<>(Collections.nCopies(WORKERS, clock));
                    for (Trial trial : trials) {
                        double end = free.remove() + duration(durations);
                        free.add(end);
                        ends.put(trial.number(), end);
                        results.accept(trial, valueOnly(trial));
                    }
                    clock = Collections.max(free);
                })
                .build()
                .solve(problem);
        return result.stopReason() == StopReason.TARGET
                ? ends.getOrDefault(result.best().orElseThrow().number(), clock)
                : Double.POSITIVE_INFINITY;
    }

    /** Ask/tell is an asynchronous run whose clock the caller keeps. */
    private double asynchronously() {
        PriorityQueue<Running> running = new PriorityQueue<>(Comparator.comparingDouble(Running::end));
        try (AskTell run = optimizer.build().askTell(problem)) {
            while (run.result().isEmpty()) {
                run.ask(WORKERS - running.size())
                        .forEach(trial -> running.add(new Running(trial, clock + duration(durations))));
                Running first = running.poll();
                if (first != null) {
                    clock = first.end();
                    run.tell(first.trial().number(), valueOnly(first.trial()));
                }
            }
            return run.result().orElseThrow().stopReason() == StopReason.TARGET ? clock : Double.POSITIVE_INFINITY;
        }
    }

    private Outcome valueOnly(Trial trial) {
        return Outcome.of(problem.evaluate(trial).value());
    }

    /** The workers' share of the time in the objective, in percent. */
    private static double busy(boolean async) {
        AtomicLong inside = new AtomicLong();
        Problem sleeping = valley().build(Sense.MINIMIZE, trial -> {
            long started = System.nanoTime();
            Thread.sleep(Math.round(MEDIAN_MILLIS * duration(new Random(7919 * trial.number()))));
            inside.addAndGet(System.nanoTime() - started);
            return Outcome.of(OwnCost.chainedRosenbrock(trial.point().toArray()));
        });
        long started = System.nanoTime();
        Optimizer.builder().workers(WORKERS).async(async).budget(2000).build().solve(sleeping);
        return 100.0 * inside.get() / (System.nanoTime() - started) / WORKERS;
    }

    /** Microseconds for each point, with the answers in random order. */
    private static double askAndTell(int points) {
        Random order = new Random(1);
        List<Trial> open = new ArrayList<>();
        long started = System.nanoTime();
        try (AskTell run =
                Optimizer.builder().workers(WORKERS).budget(points).build().askTell(valley().minimize(_ -> 0))) {
            for (open.addAll(run.ask(WORKERS)); !open.isEmpty(); open.addAll(run.ask(WORKERS - open.size()))) {
                Trial trial = open.remove(order.nextInt(open.size()));
                run.tell(trial.number(), OwnCost.chainedRosenbrock(trial.point().toArray()));
                if (run.best().isEmpty()) {
                    throw new IllegalStateException("An answer was lost.");
                }
            }
        }
        return (System.nanoTime() - started) / 1e3 / points;
    }

    private static Problem.Builder valley() {
        return Problem.builder()
                .addAll(IntStream.range(0, 6)
                        .mapToObj(i -> Variable.real("x" + i).withStart(-1))
                        .toList());
    }

    /** Log-normal with σ = 1. */
    private static double duration(Random random) {
        return Math.exp(random.nextGaussian());
    }
}
