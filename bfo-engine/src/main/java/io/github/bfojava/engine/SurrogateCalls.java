package io.github.bfojava.engine;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.Trial;
import io.github.bfojava.api.spi.Evaluator;
import io.github.bfojava.engine.evaluation.CallerEvaluator;
import io.github.bfojava.engine.evaluation.PoolEvaluator;
import io.github.bfojava.engine.gate.Gate;
import io.github.bfojava.engine.gate.Sample;
import io.github.bfojava.engine.solver.Surrogate;
import io.github.bfojava.engine.space.Space;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Calls a problem's surrogate, and counts the calls. They pass by the gate, since they cost no budget and give no
 * result, and they run on this machine whatever evaluates the objective.
 */
final class SurrogateCalls implements Surrogate, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(SurrogateCalls.class);
    private static final int REMEMBERED_NUMBERS = 1 << 20;
    /** What a remembered point takes besides its values, in numbers. */
    private static final int OVERHEAD = 20;

    private final Problem surrogate;
    private final Space space;
    private final Gate gate;
    private final Settings settings;
    private final Evaluator evaluator;
    private final Map<Point, Outcome> known = new LinkedHashMap<>();
    private long calls;
    private boolean warned;

    SurrogateCalls(Problem surrogate, Space space, Gate gate, Settings settings) {
        this.surrogate = surrogate;
        this.space = space;
        this.gate = gate;
        this.settings = settings;
        int threads = Math.min(settings.workers(), Runtime.getRuntime().availableProcessors());
        evaluator = threads == 1 ? new CallerEvaluator() : new PoolEvaluator(threads, () -> false);
    }

    long calls() {
        return calls;
    }

    @Override
    public boolean isPresent() {
        return true;
    }

    @Override
    public List<double[]> order(List<double[]> trials) {
        return trials.size() < 2 ? trials : sorted(trials, sample -> true);
    }

    @Override
    public List<double[]> promising(List<double[]> trials, double[] x, double threshold) {
        if (trials.isEmpty()) {
            return trials;
        }
        Sample here = samples(List.of(x)).get(0);
        double limit = here.value() + threshold * Math.abs(here.value());
        return sorted(
                trials,
                sample -> sample.violation() == here.violation()
                        ? sample.value() <= limit || here.value() == Double.POSITIVE_INFINITY
                        : sample.violation() < here.violation());
    }

    @Override
    public Optional<double[]> optimum(long budget) {
        Result result = Optimizer.builder()
                .solver(settings.solver())
                .seed(settings.seed())
                .workers(settings.workers())
                .evaluator(evaluator)
                .budget(budget)
                .restarts(0)
                .tolerance(settings.solver().algorithm().defaultTolerance(false))
                .listener(progress -> {
                    calls++;
                    remember(progress.latest().point(), progress.latest().outcome());
                    gate.checkLimits();
                })
                .build()
                .solve(surrogate);
        return result.best().map(best -> space.coordinates(best.point()));
    }

    @Override
    public void close() {
        if (evaluator instanceof PoolEvaluator pool) {
            pool.close();
        }
    }

    private List<double[]> sorted(List<double[]> trials, Predicate<Sample> kept) {
        return samples(trials).stream()
                .filter(kept)
                .sorted(Sample.BEST_FIRST)
                .map(Sample::x)
                .toList();
    }

    /** The surrogate at the nearest allowed points. Each sample keeps the array that was given. */
    private List<Sample> samples(List<double[]> xs) {
        gate.checkLimits();
        List<Optional<Point>> points = new ArrayList<>();
        Map<Point, Trial> unknown = new LinkedHashMap<>();
        for (double[] x : xs) {
            Point point = gate.allowed(space.round(x));
            points.add(Optional.ofNullable(point));
            if (point != null && !known.containsKey(point)) {
                unknown.putIfAbsent(point, Trial.of(calls + unknown.size() + 1, point));
            }
        }
        Map<Point, Outcome> fresh = evaluate(List.copyOf(unknown.values()));
        List<Sample> samples = new ArrayList<>();
        for (int k = 0; k < xs.size(); k++) {
            Point point = points.get(k).orElse(null);
            Outcome outcome = point == null ? null : fresh.getOrDefault(point, known.get(point));
            samples.add(
                    point == null || outcome == null
                            ? Sample.rejected(xs.get(k))
                            : Sample.of(xs.get(k), Evaluation.of(0, point, outcome), surrogate.sense()));
        }
        unknown.keySet().forEach(point -> remember(point, Objects.requireNonNull(fresh.get(point))));
        return samples;
    }

    private Map<Point, Outcome> evaluate(List<Trial> trials) {
        Map<Point, Outcome> fresh = new ConcurrentHashMap<>();
        try {
            evaluator.evaluate(surrogate, trials, (trial, outcome) -> fresh.put(trial.point(), outcome));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            gate.checkLimits();
        } finally {
            calls += fresh.size();
        }
        return fresh;
    }

    private void remember(Point point, Outcome outcome) {
        if (outcome.isFailure() && !warned) {
            warned = true;
            LOG.warn("The surrogate failed at {}, and such points are tried last: {}", point, outcome);
        }
        if (outcome.status() != Outcome.Status.CUT_OFF) {
            known.put(point, outcome);
        }
        if (known.size() > REMEMBERED_NUMBERS / (point.size() + OVERHEAD)) {
            known.remove(known.keySet().iterator().next());
        }
    }
}
