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
import io.github.bfojava.engine.space.Space;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Points for the workers that a solver leaves free. A model around the point that the solver waits for gives steps of
 * several lengths, and where those are running already, points beside its minimum that improve the next model. It
 * keeps no state, so a resumed run chooses as an unbroken one does.
 */
public final class Lookahead implements Gate.SpareSource {
    private static final int MOST_MODELLED = 50;

    /** The latest samples that are looked at: some, and more for each coordinate. */
    private static final int WINDOW = 100;

    private static final int WINDOW_PER_COORDINATE = 10;

    /** The lengths of the steps, in radii. */
    private static final double[] LENGTHS = {1, 2.5, 0.4};

    /** A step is as good as running if a known or running point is nearer to it than this share of its length. */
    private static final double CROWDED = 0.35;

    private static final int SIDE_POINTS = 6;
    private static final int RANDOM_POINTS = 200;
    private static final int RANDOM_POINTS_NEARBY = 20;

    /** The noise of a noisy problem, in units of the kernel's. */
    private static final double NOISE = 0.3;

    // The radius as a share of the nearest points' reach, and a side point's distance as a share of the step.
    private static final double CLOUD_SHARE = 0.5;
    private static final double ASIDE = 0.5;
    private static final double LEAST_STEP = 0.2;

    private final Task solver;
    private final long seed;

    public Lookahead(Task solver, long seed) {
        this.solver = solver;
        this.seed = seed;
    }

    @Override
    public Stream<double[]> candidates(double[] awaited, List<double[]> running, long number) {
        Task task = solver.with(new Rng(seed ^ (number << Integer.SIZE)), Parameter.defaults());
        Space space = task.space();
        Scales scales = new Scales(space);
        Slice slice = new Slice(task, space.numeric(), awaited);
        double[] steps = scales.steps(space.numeric());
        int n = slice.dimension();
        int window = WINDOW + WINDOW_PER_COORDINATE * Math.min(n, MOST_MODELLED);
        List<Sample> near = task.gate().history().latest(window).stream()
                .filter(sample -> sample.succeeded() && slice.holds(sample))
                .map(sample -> Map.entry(distance(slice.of(sample), slice.select(awaited), steps), sample))
                .sorted(Map.Entry.comparingByKey())
                .limit(2L * n + 2)
                .map(Map.Entry::getValue)
                .toList();
        Sample centre = near.stream().min(Sample.BEST_FIRST).orElse(Sample.rejected(awaited));
        double[] from = slice.of(centre);
        // Differences and probes lie far closer together than any step that is worth a worker.
        double radius = Math.max(
                distance(from, slice.select(awaited), steps),
                near.size() < 2 ? 1 : distance(from, slice.of(near.get(near.size() - 1)), steps) * CLOUD_SHARE);
        Stream<double[]> guided = Stream.empty();
        if (n > 0 && n <= MOST_MODELLED && near.size() > n && radius > 0) {
            Region region = new Region(new Metric(steps), radius);
            Pool pool = new Pool(slice, Math.max(0, task.gate().history().end() - window), 0);
            pool.refresh(centre, region);
            LocalModel model = Fitting.fit(
                    slice,
                    centre,
                    region,
                    pool,
                    task.gate().isNoisy() ? NOISE : 0,
                    new double[centre.constraints().length]);
            if (model != null) {
                List<double[]> taken = new ArrayList<>(
                        pool.nearest().stream().map(Neighbour::z).toList());
                taken.addAll(pool.failures().stream().map(Neighbour::z).toList());
                running.forEach(x -> taken.add(model.offset(slice.select(x))));
                guided = guided(model, taken, task.rng()).map(slice::embed);
            }
        } else if (near.size() > 1) {
            // Without a model, the way from a worse point to the best one is the best guess at a descent.
            double[] descent = Vectors.minus(
                    centre.x(), near.get(task.rng().index(near.size())).x());
            guided =
                    Stream.of(Vectors.plus(centre.x(), StrictMath.exp(task.rng().normal()), descent));
        }
        return Stream.concat(
                guided,
                IntStream.range(0, RANDOM_POINTS)
                        .mapToObj(attempt -> attempt < RANDOM_POINTS_NEARBY && n > 0
                                ? slice.embed(Vectors.plus(
                                        from,
                                        (1 + attempt) * radius,
                                        Vectors.product(steps, task.rng().direction(n))))
                                : scales.farFrom(awaited, Scales.FAR, task.rng())));
    }

    private static Stream<double[]> guided(LocalModel model, List<double[]> taken, Rng rng) {
        Proposal first = model.step(1);
        Stream<double[]> steps = Arrays.stream(LENGTHS)
                .mapToObj(length -> length == 1 ? first : model.step(length))
                .filter(step -> step.predictedGain() > 0 && gap(step.z(), taken) > CROWDED * step.length())
                .map(Proposal::point);
        double aside = ASIDE * Math.max(first.length(), LEAST_STEP);
        Stream<double[]> sides = Stream.generate(() ->
                        model.beside(first.z(), Vectors.times(aside, rng.direction(first.z().length))))
                .limit(SIDE_POINTS)
                .sorted(Comparator.comparingDouble(y -> -gap(model.offset(y), taken)));
        return Stream.concat(steps, sides);
    }

    private static double gap(double[] z, List<double[]> taken) {
        return taken.stream()
                .mapToDouble(other -> Vectors.distance(z, other))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private static double distance(double[] a, double[] b, double[] steps) {
        return Vectors.scaledNorm(Vectors.minus(a, b), steps);
    }
}
