package io.github.bfojava.engine.search.line;

import com.google.common.primitives.Doubles;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.run.gate.Gate;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.space.Space;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;

/** The best point of a greedy search by some merit. Every evaluation that goes through it may move it. */
public final class Incumbent {
    /** The number to minimize. */
    public interface Measure {
        double of(Sample sample);

        /** What each constraint adds to the value, if the number is such a sum. */
        default double[] penalties(Sample sample) {
            return new double[0];
        }
    }

    private static final int ROUNDING_ULPS = 64;

    private final Task task;
    private final Measure merit;
    private Sample best;
    private double value;

    public Incumbent(Task task, Measure merit, Sample start) {
        this.task = task;
        this.merit = merit;
        best = start;
        value = merit.of(start);
    }

    public Task task() {
        return task;
    }

    public Sample sample() {
        return best;
    }

    public double[] x() {
        return best.x();
    }

    public double value() {
        return value;
    }

    /** Whether the value is below an earlier one by more than rounding errors explain. */
    public boolean hasGainedOn(double earlier) {
        return earlier - value > ROUNDING_ULPS * Math.ulp(value);
    }

    public double meritOf(Sample sample) {
        return merit.of(sample);
    }

    /** The numbers whose squares add up to the merit; empty if the function gives no residuals. */
    public double[] residualsOf(Sample sample) {
        double[] own = sample.residuals();
        return own.length == 0
                ? own
                : Doubles.concat(
                        own,
                        Arrays.stream(merit.penalties(sample)).map(Math::sqrt).toArray());
    }

    /** The numbers that add up to the merit, for a sum of elements; see {@link Gate#termsOf}. */
    public double[] termsOf(Sample sample) {
        double[] terms = Doubles.concat(task.gate().termsOf(sample), merit.penalties(sample));
        return terms.length == task.space().elements().size() ? terms : new double[0];
    }

    /** Evaluates points at the same time. */
    public List<Sample> tryAll(List<double[]> points) {
        List<Sample> samples = points.isEmpty() ? List.of() : task.gate().evaluateAll(points);
        samples.forEach(this::offer);
        return samples;
    }

    private void offer(Sample sample) {
        double found = meritOf(sample);
        if (found < value) {
            best = sample;
            value = found;
        }
    }

    /** Takes note that the merit has changed. */
    public void revalue() {
        value = meritOf(best);
    }

    /** How far the value is below an earlier one; finite even if they are huge. */
    public double gainOn(double earlier) {
        return Math.min(Line.tamed(earlier) - Line.tamed(value), Double.MAX_VALUE);
    }

    /** The line through the best point. */
    public Line line(Direction direction) {
        return new Line(x(), value, direction);
    }

    /** A local search along a vector, whose first step is the vector itself. */
    public Line searchAlong(double[] vector) {
        Line line = line(Direction.of(vector));
        run(List.of(new LocalSearch(line, 1, LocalSearch.EVALUATIONS)));
        return line;
    }

    /** A thorough search along a direction of descent. Returns the multiple of the vector that it took. */
    public double searchFar(double[] vector) {
        Line line = line(Direction.of(vector));
        if (Vectors.isFinite(vector)) {
            run(List.of(new DescentSearch(line)));
        }
        return line.bestStep();
    }

    /**
     * Runs searches in the order of their numbers, each made when its turn comes. With several workers as many start
     * from one point and go on side by side.
     *
     * @param done hears of each search when it is over
     */
    public <S extends LineSearch> void searchEach(int count, IntFunction<S> searches, ObjIntConsumer<S> done) {
        for (int first = 0; first < count; first += task.batchSize()) {
            List<S> group = new ArrayList<>();
            for (int k = first; k < Math.min(count, first + task.batchSize()); k++) {
                group.add(searches.apply(k));
            }
            run(group);
            for (int k = 0; k < group.size(); k++) {
                done.accept(group.get(k), first + k);
            }
        }
    }

    /** Tries the neighbours in each discrete coordinate, and goes on in one while that gains. */
    public void pollDiscrete() {
        Space space = task.space();
        for (int i : space.discrete()) {
            double before;
            do {
                before = value;
                tryAll(space.neighbours(x(), i));
            } while (value < before && space.isCategorical(i));
        }
    }

    /** Tries what the user's search step proposes. */
    public void tryProposals(double stepSize) {
        tryAll(task.searchStep().apply(best, stepSize));
    }

    private void run(List<? extends LineSearch> searches) {
        double[] origin = x();
        List<LineSearch> running = new ArrayList<>(searches);
        while (!running.isEmpty()) {
            running = advance(running);
        }
        if (searches.stream().filter(search -> search.line().bestStep() != 0).count() > 1) {
            double[] together = origin.clone();
            searches.forEach(search -> search.line().addBestStepTo(together));
            searchSum(origin, together);
        }
    }

    /** Steps that each gain alone may overshoot together. */
    private void searchSum(double[] origin, double[] together) {
        double[] sum = Vectors.minus(together, origin);
        tryAll(List.of(together, Vectors.plus(origin, 0.5, sum)));
    }

    /** Evaluates the next steps of all searches in one batch, and returns the searches that had any. */
    private List<LineSearch> advance(List<LineSearch> searches) {
        List<LineSearch> running = new ArrayList<>();
        List<double[]> steps = new ArrayList<>();
        List<double[]> points = new ArrayList<>();
        for (LineSearch search : searches) {
            double[] next = search.next();
            if (next.length > 0) {
                running.add(search);
                steps.add(next);
                for (double step : next) {
                    points.add(search.line().point(step));
                }
            }
        }
        Iterator<Sample> samples = tryAll(points).iterator();
        for (int k = 0; k < running.size(); k++) {
            for (double step : steps.get(k)) {
                running.get(k).line().add(step, meritOf(samples.next()));
            }
        }
        return running;
    }
}
