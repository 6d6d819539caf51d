package io.github.bfojava.engine.auto.continuous;

import io.github.bfojava.engine.auto.kink.CuttingPlanes;
import io.github.bfojava.engine.auto.model.Metric;
import io.github.bfojava.engine.auto.model.Region;
import io.github.bfojava.engine.auto.model.Smoothing;
import io.github.bfojava.engine.auto.model.TrustRegion;
import io.github.bfojava.engine.auto.rough.Simplex;
import io.github.bfojava.engine.gate.Sample;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.solver.Slice;
import io.github.bfojava.engine.solver.Task;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A local search over the continuous variables of one slice. It can be paused and taken up again. */
public final class Refinement {
    private final Slice slice;
    private TrustRegion models;
    private final Guesses guesses;
    private Sample best;
    private boolean modelsEnded;
    private boolean finished;

    /** Starts at a sample that succeeded, and uses the history from the given index on. */
    public Refinement(Slice slice, Region region, Sample start, long since) {
        this.slice = slice;
        models = new TrustRegion(slice, region, start, since);
        guesses = new Guesses(slice);
        best = start;
        modelsEnded = slice.dimension() == 0;
        finished = modelsEnded;
    }

    public Sample best() {
        return best;
    }

    public Region region() {
        return models.region();
    }

    public boolean hasKinks() {
        return models.hasFoundKinks();
    }

    /** Takes a sample of the slice that was found by other means. */
    public void offer(Sample sample) {
        models.offer(sample);
        best = sample.isBetterThan(best) ? sample : best;
    }

    /** Takes model steps until they end, or the given number of rounds is spent. */
    public void advance(long rounds) {
        advance(rounds, best, 0);
    }

    /**
     * Takes model steps until they end, or the given number of rounds is spent, or they have no hope to beat a rival.
     *
     * @param hope by how many times a model may underrate the gain that is left
     * @return false if there is no hope
     */
    public boolean advance(long rounds, Sample rival, double hope) {
        for (long round = 0; round < rounds && !modelsEnded; round++) {
            modelsEnded = !models.iterate();
            offer(models.best());
            guesses.tryAt(best, region().size()).ifPresent(this::offer);
            if (rival.isFeasible() && best.isFeasible() && best.value() - hope * models.promise() > rival.value()) {
                return false;
            }
        }
        return true;
    }

    /** Searches on from the best sample as if differences below a level were noise. */
    public void smooth() {
        if (slice.dimension() == 0 || best.constraints().length > 0) {
            return;
        }
        Task task = slice.task();
        List<Sample> latest = task.gate().history().latest(1000).stream()
                .filter(sample -> sample.succeeded() && slice.holds(sample) && sample.value() > best.value())
                .toList();
        double scatter = Vectors.median(latest.stream()
                .skip(Math.max(0, latest.size() - 3 * slice.dimension() - 5))
                .mapToDouble(sample -> sample.value() - best.value())
                .toArray());
        double noise = Math.max(
                scatter,
                1e-3 * Math.abs(best.value()) * StrictMath.exp(task.rng().normal()));
        Metric metric = region().metric();
        double radius = Vectors.median(latest.stream()
                .filter(sample -> sample.value() > best.value() + 5 * noise)
                .sorted(Comparator.comparingDouble(Sample::value))
                .limit(slice.dimension() + 3L)
                .mapToDouble(sample -> Vectors.norm(metric.offset(Vectors.minus(slice.of(sample), slice.of(best)))))
                .toArray());
        if (!(noise > 0)) {
            return;
        }
        Region region = new Region(metric, radius > 0 ? radius : 1);
        long since = task.gate().history().end();
        Sample found = new Smoothing(slice, region, best, noise, since).run();
        if (found.isBetterThan(best)) {
            best = found;
            models = new TrustRegion(slice, region.withRadius(0.3 * region.radius()), best, since);
            modelsEnded = false;
            advance(Long.MAX_VALUE);
        }
    }

    /** After the model steps: what suits the objective if they have stalled. */
    public void finish() {
        if (finished || models.hasConverged() || best.constraints().length > 0) {
            return;
        }
        finished = true;
        Metric metric = region().metric();
        double[] steps =
                IntStream.range(0, slice.dimension()).mapToDouble(metric::scale).toArray();
        if (models.hasFoundKinks() || Texture.near(slice, best, steps) == Texture.SMOOTH_PIECES) {
            offer(new CuttingPlanes(slice, best, metric, Math.max(0.1, 2 * region().radius()))
                    .run(slice.task().gate().best().orElseThrow()));
        } else {
            smooth();
            offer(new Simplex(slice, best, metric, 0.1).run());
        }
    }
}
