package io.github.bfojava.engine.search.model;

import io.github.bfojava.engine.numeric.Rng;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.run.gate.Gate;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Parameter;
import io.github.bfojava.engine.search.Slice;
import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.search.fit.Metric;
import io.github.bfojava.engine.search.fit.Neighbour;
import io.github.bfojava.engine.search.fit.Pool;
import io.github.bfojava.engine.search.fit.Region;
import io.github.bfojava.engine.space.Scales;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Points for the workers that a solver leaves free. A model near the point that the solver waits for gives steps of
 * several lengths, and where those are running already, points beside its minimum that improve the next model. It
 * keeps no state, so a resumed run chooses as an unbroken one does.
 */
public final class Lookahead implements Gate.SpareSource {
    // The latest samples that are looked at, and the most coordinates for which a fit is quick.
    private static final int WINDOW = 100;
    private static final int WINDOW_PER_COORDINATE = 10;
    private static final int MOST_MODELLED = 50;

    // In radii: the lengths of the steps, and the least for which side points are placed, at a share of it.
    private static final double[] LENGTHS = {1, 2.5, 0.4};
    private static final double LEAST_STEP = 0.2;
    private static final double ASIDE = 0.5;
    private static final int SIDE_POINTS = 6;

    /** A step is as good as running if a known or running point is nearer to it than this share of its length. */
    private static final double CROWDED = 0.35;

    /** The noise of a noisy problem, in units of the kernel's. */
    private static final double NOISE = 0.3;

    // The last resort, as before the first value or when a finite problem has few points left.
    private static final int RANDOM_POINTS = 200;
    private static final int RANDOM_POINTS_NEARBY = 20;

    private final Task solver;
    private final long seed;

    public Lookahead(Task solver, long seed) {
        this.solver = solver;
        this.seed = seed;
    }

    @Override
    public Stream<double[]> candidates(double[] awaited, List<double[]> running, long number) {
        Task task = solver.with(new Rng(seed ^ (number << Integer.SIZE)), Parameter.defaults());
        Scales scales = new Scales(task.space());
        Slice slice = new Slice(task, task.space().numeric(), awaited);
        int n = slice.dimension();
        List<Sample> recent = task.gate().history().latest(window(n)).stream()
                .filter(sample -> sample.succeeded() && slice.holds(sample))
                .toList();
        double neighbourhood = 2 * reach(recent, awaited, scales);
        List<Sample> near = recent.stream()
                .filter(sample -> scales.distance(sample.x(), awaited) <= neighbourhood)
                .toList();
        Sample centre = near.stream().min(Sample.BEST_FIRST).orElse(Sample.rejected(awaited));
        // Every other worker looks as far as the solver does, since differences leave very tight clouds of points.
        double radius =
                Math.max(reach(recent, centre.x(), scales) / 2, number % 2 * scales.distance(centre.x(), awaited));
        Stream<double[]> guided;
        if (n > 0 && n <= MOST_MODELLED && recent.size() > n) {
            guided = modelled(slice, centre, new Region(new Metric(slice.select(scales.steps())), radius), running);
        } else {
            // Without a model, the way from a worse point to the best one is the best guess at a descent.
            guided = near.stream()
                    .skip(task.rng().index(near.size()))
                    .limit(1)
                    .map(worse -> Vectors.plus(
                            centre.x(), StrictMath.exp(task.rng().normal()), Vectors.minus(centre.x(), worse.x())));
        }
        Stream<double[]> nearby = IntStream.rangeClosed(1, n == 0 ? 0 : RANDOM_POINTS_NEARBY)
                .mapToObj(k -> slice.embed(Vectors.plus(
                        slice.of(centre),
                        k * radius,
                        Vectors.product(slice.select(scales.steps()), task.rng().direction(n)))));
        Stream<double[]> anywhere = Stream.generate(() -> scales.farFrom(awaited, Scales.FAR, task.rng()))
                .limit(RANDOM_POINTS);
        return Stream.concat(guided, Stream.concat(nearby, anywhere));
    }

    private static Stream<double[]> modelled(Slice slice, Sample centre, Region region, List<double[]> running) {
        Task task = slice.task();
        Pool pool = new Pool(slice, Math.max(0, task.gate().history().end() - window(slice.dimension())), 0);
        pool.refresh(centre, region);
        LocalModel model = Fitting.fit(
                slice,
                centre,
                region,
                pool,
                task.gate().isNoisy() ? NOISE : 0,
                new double[centre.constraints().length]);
        if (model == null) {
            return Stream.empty();
        }
        List<double[]> taken = Stream.concat(
                        Stream.concat(pool.nearest().stream(), pool.failures().stream())
                                .map(Neighbour::z),
                        running.stream().map(x -> model.offset(slice.select(x))))
                .toList();
        Proposal first = model.step(1);
        Stream<double[]> steps = Arrays.stream(LENGTHS)
                .mapToObj(length -> length == 1 ? first : model.step(length))
                .filter(step -> step.predictedGain() > 0 && gap(step.z(), taken) > CROWDED * step.length())
                .map(Proposal::point);
        double aside = ASIDE * Math.max(first.length(), LEAST_STEP);
        Stream<double[]> sides = Stream.generate(() ->
                        model.beside(first.z(), Vectors.times(aside, task.rng().direction(slice.dimension()))))
                .limit(SIDE_POINTS)
                .sorted(Comparator.comparingDouble(y -> -gap(model.offset(y), taken)));
        return Stream.concat(steps, sides).map(slice::embed);
    }

    private static int window(int dimension) {
        return WINDOW + WINDOW_PER_COORDINATE * Math.min(dimension, MOST_MODELLED);
    }

    /** The distance from x within which there are two other samples for each coordinate; 1 without any. */
    private static double reach(List<Sample> samples, double[] x, Scales scales) {
        return samples.stream()
                .mapToDouble(sample -> scales.distance(sample.x(), x))
                .filter(distance -> distance > 0)
                .sorted()
                .limit(2L * x.length)
                .max()
                .orElse(1);
    }

    private static double gap(double[] z, List<double[]> taken) {
        return taken.stream()
                .mapToDouble(other -> Vectors.distance(z, other))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }
}
