package io.github.bfojava.engine.run.gate;

import io.github.bfojava.api.Point;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The latest evaluations, in order and by point. Its size is bounded by a rule that does not depend on the machine, so
 * that a run takes the same path everywhere.
 */
public final class History {
    private static final long MOST_BYTES = 1L << 28;
    /** About what the objects of one sample take besides their numbers. */
    private static final long BYTES_PER_SAMPLE = 300;

    private final List<Sample> samples = new ArrayList<>();
    private PointIndex byPoint = new PointIndex(samples);
    private long forgotten;
    private long bytes;

    /** The index of the oldest sample still held. */
    public long first() {
        return forgotten;
    }

    /** The number of samples ever added, which is the index of the next. */
    public long end() {
        return forgotten + samples.size();
    }

    /** The sample with an index from {@link #first} to before {@link #end}. */
    public Sample get(long index) {
        return samples.get((int) (index - forgotten));
    }

    /** Up to the given number of the latest samples, oldest first. */
    public List<Sample> latest(int count) {
        return List.copyOf(samples.subList(Math.max(0, samples.size() - count), samples.size()));
    }

    /** The samples from an index on, as far as they are still held. */
    public List<Sample> since(long index) {
        return latest((int) Math.min(samples.size(), end() - index));
    }

    @Nullable
    Sample find(Point point) {
        return byPoint.find(point);
    }

    int distinctPoints() {
        return byPoint.size();
    }

    void add(Sample sample) {
        samples.add(sample);
        // An evaluation that was cut off must not hide a whole one.
        if (sample.answers(Double.POSITIVE_INFINITY)
                || isCutOffOrUnknown(sample.evaluation().point())) {
            byPoint.add(samples.size() - 1);
        }
        bytes += footprint(sample);
        if (bytes > MOST_BYTES) {
            List<Sample> oldest = samples.subList(0, samples.size() / 4);
            for (Sample old : oldest) {
                bytes -= footprint(old);
            }
            forgotten += oldest.size();
            oldest.clear();
            byPoint = new PointIndex(samples);
        }
    }

    private boolean isCutOffOrUnknown(Point point) {
        Sample known = find(point);
        return known == null || !known.answers(Double.POSITIVE_INFINITY);
    }

    /** Each number but the terms is held twice: as the user has it, and as the solver does. */
    private static long footprint(Sample sample) {
        return BYTES_PER_SAMPLE
                + 16L * (sample.evaluation().point().size() + sample.constraints().length + sample.residuals().length)
                + 8L * sample.terms().length;
    }
}
