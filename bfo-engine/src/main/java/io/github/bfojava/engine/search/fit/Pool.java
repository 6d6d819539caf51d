package io.github.bfojava.engine.search.fit;

import com.google.common.primitives.Doubles;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.run.gate.History;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Parameter;
import io.github.bfojava.engine.search.Slice;
import io.github.bfojava.engine.search.Task;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The samples of a slice that are nearest to a moving centre. It is bounded, so no step scans the whole history. */
public final class Pool {
    /** Programs report failure by numbers such as 1e20: so many times farther off than the first values are. */
    private static final double FAILURE_DISTANCE = 1e14;

    // A fit's time grows with the cube of its points. A regression needs more of them than an interpolation.
    private static final int MOST_POINTS = 100;
    private static final double REGRESSION_GROWTH = 1.5;
    private static final int REGRESSION_EXTRA = 6;
    private static final int LEAST_PER_COORDINATE = 3;
    private static final int EXTRA_POINTS = 10;

    // Samples beyond a model's are kept for when the centre moves.
    private static final double RESERVE = 1.3;
    private static final int RESERVE_PER_COORDINATE = 10;

    // In radii. Nearer points only repeat the centre, and farther ones would overflow the kernel.
    private static final double NEAREST = 1e-6;
    private static final double FARTHEST = 1e20;

    // A worst value that repeats stands for failure if it rises so many times higher than the next.
    private static final int APART = 10;

    private final Slice slice;
    private final double near;
    private final int size;
    private final int capacity;
    private final int[] discrete;
    private final List<Neighbour> neighbours = new ArrayList<>();
    private final List<Neighbour> successes = new ArrayList<>();
    private final List<Neighbour> failures = new ArrayList<>();

    private long next;

    /**
     * A pool of the samples from the given index of the history on.
     *
     * @param near within this distance the latest samples come first, rather than the nearest
     */
    public Pool(Slice slice, long since, double near) {
        this.slice = slice;
        this.near = near;
        int n = slice.dimension();
        size = near > 0
                ? (int) Math.min(MOST_POINTS, REGRESSION_GROWTH * modelSize(slice.task(), n) + REGRESSION_EXTRA)
                : modelSize(slice.task(), n);
        capacity = (int) (RESERVE * size + RESERVE_PER_COORDINATE * n);
        next = since;
        discrete = slice.discrete();
    }

    /** Adds a sample that is older than those which the pool takes from the history. */
    public void add(Sample sample) {
        if (slice.holds(sample)) {
            neighbours.add(new Neighbour(sample, slice.of(sample), 0));
        }
    }

    /** Takes in the new samples, and sorts all by their distance from the centre. */
    public void refresh(Sample centre, Region region) {
        History history = slice.task().gate().history();
        for (next = Math.max(next, history.first()); next < history.end(); next++) {
            Sample sample = history.get(next);
            if (slice.holds(sample)) {
                neighbours.add(new Neighbour(sample, slice.of(sample), next));
            }
        }
        double[] origin = slice.of(centre);
        neighbours.forEach(neighbour -> neighbour.locate(origin, region));
        neighbours.sort((a, b) -> a.distance() < near && b.distance() < near
                ? Long.compare(b.index(), a.index())
                : Double.compare(a.distance(), b.distance()));
        thin();
        if (neighbours.size() > capacity) {
            neighbours.subList(capacity, neighbours.size()).clear();
        }
        double sentinel = sentinel(centre);
        successes.clear();
        failures.clear();

        for (Neighbour neighbour : neighbours) {
            Sample sample = neighbour.sample();
            if (neighbour.distance() > NEAREST && neighbour.distance() < FARTHEST) {
                (isUsable(sample) && sample.value() < sentinel ? successes : failures).add(neighbour);
            }
        }
    }

    /** The samples with a value, nearest first, without the centre. */
    public List<Neighbour> successes() {
        return successes;
    }

    /** The successes that a model uses. */
    public List<Neighbour> nearest() {
        return successes.subList(0, Math.min(successes.size(), size));
    }

    /** Whether a constraint has the centre's value wherever it holds, and so no slope to follow. */
    public boolean isLevel(int j, Sample centre) {
        double level = centre.constraints()[j];
        boolean repeats = false;
        for (Neighbour neighbour : successes) {
            double value = neighbour.sample().constraints()[j];
            if (value <= 0 && value != level) {
                return false;
            }
            repeats |= value == level;
        }
        return level <= 0 && repeats;
    }

    public List<Neighbour> failures() {
        return failures;
    }

    /** Whether a sample failed, or has a value that only stands for failure. */
    public boolean isFailure(Sample sample, Sample centre) {
        return !isUsable(sample) || sample.value() >= sentinel(centre);
    }

    /** Keeps one setting of the discrete coordinates from crowding out what is known about the others. */
    private void thin() {
        if (discrete.length > 0 && discrete.length < slice.dimension()) {
            int most = modelSize(slice.task(), slice.dimension() - discrete.length);
            Map<List<Double>, Integer> counts = new HashMap<>();
            neighbours.removeIf(neighbour -> counts.merge(
                            Doubles.asList(Vectors.select(neighbour.sample().x(), discrete)), 1, Integer::sum)
                    > most);
        }
    }

    /** The number of points that an interpolating model of n coordinates uses. */
    private static int modelSize(Task task, int n) {
        return (int) Math.min(
                Math.max(MOST_POINTS, LEAST_PER_COORDINATE * n),
                Parameter.MODEL_POINTS.of(task) * (n + 1) * (n + 2) / 2 + EXTRA_POINTS);
    }

    private static boolean isUsable(Sample sample) {
        return sample.succeeded() && Vectors.isFinite(sample.constraints());
    }

    /** The least value that stands for failure: a huge one, or a worst value that repeats far above all others. */
    private double sentinel(Sample centre) {
        double worst = Double.NEGATIVE_INFINITY;
        double second = Double.NEGATIVE_INFINITY;
        int repeats = 0;
        for (Neighbour neighbour : neighbours) {
            double value = neighbour.sample().succeeded() ? neighbour.sample().value() : centre.value();
            if (value > worst) {
                second = worst;
                worst = value;
                repeats = 0;
            } else if (value == worst) {
                repeats++;
            } else {
                second = Math.max(second, value);
            }
        }
        boolean apart = second > centre.value() && worst - centre.value() > APART * (second - centre.value());
        double descent = slice.task().descentTo(centre);
        double usual = descent > 0 ? descent : second - centre.value();
        double huge = usual > 0 ? centre.value() + FAILURE_DISTANCE * usual : Double.POSITIVE_INFINITY;
        return repeats > 0 && apart ? worst : huge;
    }
}
