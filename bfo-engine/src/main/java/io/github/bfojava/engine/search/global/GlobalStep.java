package io.github.bfojava.engine.search.global;

import io.github.bfojava.engine.numeric.gaussian.Normal;
import io.github.bfojava.engine.numeric.gaussian.Posterior;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.space.Scales;
import io.github.bfojava.engine.space.Space;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Steps to where the global model expects the most gain, as far from known points as the {@link Stance} says. */
public final class GlobalStep {
    /** A point that is nearer to a known one than the gap is worth less by this power of the ratio. */
    private static final int CROWDING = 8;

    /** The share of the ripples' variance that counts as a hope of gain. */
    private static final double LUCK = 0.1;

    /** The doubt is greatest on the bounds, which would draw most steps there. So each new bound costs this factor. */
    private static final double ON_BOUND = 0.3;

    private final Task task;
    private final Scales scales;
    private final GlobalModel model;
    private final Stance stance;

    /** Points for the workers, and the gain that is expected of the first. */
    public record Plan(List<double[]> points, double gain) {}

    public GlobalStep(Task task, Scales scales) {
        this.task = task;
        this.scales = scales;
        model = new GlobalModel(task, scales);
        stance = new Stance(task);
    }

    /** Without a model, as on a plateau, or a new point in the window, the points are random and promise nothing. */
    public Plan plan() {
        Window window = new Window(task, scales, task.best().x(), stance.reach());
        return model.in(window)
                .flatMap(forecast -> plan(window, forecast))
                .orElseGet(() -> new Plan(
                        Stream.generate(() -> scales.farFrom(window.centre(), Scales.FAR, task.rng()))
                                .limit(task.batchSize())
                                .toList(),
                        0));
    }

    public void take(Plan plan) {
        Sample before = task.best();
        stance.note(before, task.gate().evaluateAll(plan.points()));
    }

    private Optional<Plan> plan(Window window, Forecast forecast) {
        Posterior values = forecast.values();
        double best =
                values.warp().of(Math.max(task.best().value(), values.warp().least()));
        List<Forecast.Prospect> fresh =
                Prospecting.in(
                                window,
                                forecast,
                                each -> gain(values, each, each.height().variance(), best))
                        .stream()
                        .filter(each -> !task.gate().isKnown(each.x()))
                        .limit(task.batchSize() == 1 ? 1 : Long.MAX_VALUE)
                        .toList();
        if (fresh.isEmpty()) {
            return Optional.empty();
        }
        Field field = new Field(values, fresh, false);
        List<double[]> points = new ArrayList<>();
        double record = best;
        while (points.size() < Math.min(task.batchSize(), fresh.size())) {
            // A running point is believed to reach its mean.
            double toBeat = record;
            Forecast.Prospect next = field.take(c ->
                    points.contains(field.get(c).x()) ? -1 : gain(values, field.get(c), field.variance(c), toBeat));
            points.add(next.x());
            record = Math.min(record, next.height().mean());
        }
        return Optional.of(new Plan(
                points, gain(values, fresh.getFirst(), fresh.getFirst().height().variance(), best)));
    }

    /** The expected improvement on a height, in the objective's unit; the chance alone until a point is feasible. */
    private double gain(Posterior values, Forecast.Prospect prospect, double variance, double record) {
        Sample best = task.best();
        if (!best.isFeasible()) {
            return prospect.chance();
        }
        double deviation = Math.sqrt(variance + LUCK * values.ripple());
        double fall = deviation * Normal.excess((record - prospect.height().mean()) / deviation);
        double gain = -values.warp().shift() * StrictMath.exp(record) * StrictMath.expm1(-fall);
        Space space = task.space();
        double[] x = prospect.x();
        for (int i = 0; i < x.length; i++) {
            gain *= space.isContinuous(i) && !space.box().surrounds(i, x[i]) && x[i] != best.x()[i] ? ON_BOUND : 1;
        }
        return prospect.chance() * room(values, prospect) * gain;
    }

    private double room(Posterior values, Forecast.Prospect prospect) {
        double wanted = stance.gap();
        return wanted > 0 ? StrictMath.pow(Math.min(1, values.gap(prospect.place()) / wanted), CROWDING) : 1;
    }
}
