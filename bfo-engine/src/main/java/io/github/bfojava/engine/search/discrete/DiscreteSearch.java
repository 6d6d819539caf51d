package io.github.bfojava.engine.search.discrete;

import com.google.common.collect.Lists;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Part;
import io.github.bfojava.engine.search.Slice;
import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.search.fit.Metric;
import io.github.bfojava.engine.search.fit.Region;
import io.github.bfojava.engine.search.local.FirstSteps;
import io.github.bfojava.engine.search.local.Refinement;
import io.github.bfojava.engine.search.model.LocalModel;
import io.github.bfojava.engine.search.trust.TrustRegion;
import io.github.bfojava.engine.space.Scales;
import io.github.bfojava.engine.space.Space;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** A local search over discrete and continuous variables. */
public final class DiscreteSearch {
    /** For a search that may change every coordinate. */
    public static final int NONE_HELD = -1;

    /** The pairs of steps that are tried at first, for each single step. */
    private static final double FEW_PAIRS = 0.7;

    /** The {@link Refinement#HOPE} of the recursion's short searches, whose models have few points. */
    private static final double SHORT_HOPE = 12;

    // Rounds for each free coordinate: before the recursion, and in each of its short searches.
    private static final long DEEPENING_ROUNDS = 8;
    private static final long SHORT_ROUNDS = 4;

    // The pairs of the last glance, for each single step. Without real variables they are all that is left to try.
    private static final int PAIRS_WITHOUT_REALS = 6;
    private static final int PAIRS = 2;

    // Coordinates respond to a move if their spacing is below a share of it, and within a radius near its size.
    private static final double FINER = 0.3;
    private static final double WIDEST_RESPONSE = 0.5;
    private static final double RESPONSE = 0.8;

    private final Task task;
    private final Space space;
    private final Scales scales;
    private final int held;
    private final int[] numeric;
    private final int[] discrete;
    private final int reals;
    private final long since;
    private final Set<List<Double>> visited = new HashSet<>();
    private Region whole;

    @SuppressWarnings("NullAway.Init") // Set first thing in run.
    private Refinement current;

    private Sample best;

    /**
     * Starts at a sample that succeeded, and uses the history from the given index on.
     *
     * @param held a discrete coordinate that keeps its value, so that a restart cannot fall back to where it came from
     */
    public DiscreteSearch(Task task, Scales scales, Sample start, double radius, int held, long since) {
        this.task = task;
        this.held = held;
        this.since = since;
        space = task.space();
        this.scales = scales;
        numeric = space.where(i -> !space.isCategorical(i) && i != held);
        discrete = space.discrete();
        reals = space.continuous().length;
        whole = new Region(new Metric(scales.steps(numeric)), radius);
        best = start;
    }

    /** Takes the first steps in each ordered coordinate; if asked, from the best of the other categories. */
    public Sample open(boolean triesCategories) {
        double[] steps = Vectors.times(whole.radius(), scales.steps(numeric));
        Arrays.setAll(steps, k -> Math.max(steps[k], space.spacing(numeric[k], best.x()[numeric[k]])));
        if (triesCategories) {
            for (int i : space.categorical()) {
                best = task.gate().evaluateAll(space.neighbours(best.x(), i)).stream()
                        .reduce(best, Sample::better);
            }
        }
        Slice slice = new Slice(task, numeric, best.x());
        best = FirstSteps.take(slice, slice.of(best), steps);
        return best;
    }

    /** The continuous search at the best setting of the discrete variables, after {@link #run}. */
    public Refinement refinement() {
        return current;
    }

    /** The best sample when no move helps, or when the search has no hope to beat a rival. */
    public Sample run(Sample rival) {
        Sample from;
        do {
            Relaxation relaxation = new Relaxation(task, best, numeric, whole, since);
            relaxation.settle(Long.MAX_VALUE, best, 0);
            current = relaxation.refinement();
            current.advance(reals + 2L);
            best = current.best();
            from = best;
            boolean known = rival.isBetterThan(best) && key(rival).equals(key(best));
            if (known && !current.advance(Long.MAX_VALUE, rival, Refinement.HOPE)) {
                return best;
            }
            if (!glance(FEW_PAIRS)) {
                from = deepen(rival);
            }
            extend(from);
        } while (best.isBetterThan(from));
        return best;
    }

    /** Ever more costly ways to find a better move. Gives the sample that the move starts from. */
    private Sample deepen(Sample rival) {
        current.advance(DEEPENING_ROUNDS * reals, rival, Refinement.HOPE);
        if (current.hasKinks() && !rival.isBetterThan(current.best())) {
            current.finish();
        }
        best = current.best();
        Sample from = best;
        if (rival.isBetterThan(best) || (Part.RECURSION.isIn(task) && recurse())) {
            return from;
        }
        current.advance(Long.MAX_VALUE);
        current.finish();
        best = current.best();
        from = best;
        glance(reals == 0 ? PAIRS_WITHOUT_REALS : PAIRS);
        return from;
    }

    private List<double[]> moves(double pairs) {
        Slice slice = new Slice(task, numeric, best.x());
        double coarsest = Arrays.stream(slice.discrete())
                .mapToDouble(this::coarseness)
                .max()
                .orElse(0);
        Region plain = whole.inMetric(new Metric(scales.steps(numeric))).withRadius(coarsest);
        Optional<LocalModel> model =
                coarsest > 0 ? new TrustRegion(slice, plain, best, since).model() : Optional.empty();
        return new Moves(slice, i -> i != held, best, model).with(pairs);
    }

    /** Tries each move once, until one is better. */
    private boolean glance(double pairs) {
        return tryEach(moves(pairs), new ArrayList<>());
    }

    private boolean tryEach(List<double[]> moves, List<Sample> samples) {
        Sample centre = best;
        for (List<double[]> batch : Lists.partition(moves, task.batchSize())) {
            List<Sample> evaluated = task.gate().evaluateAll(batch);
            samples.addAll(evaluated);
            best = evaluated.stream().reduce(best, Sample::better);
            if (best.isBetterThan(centre)) {
                return true;
            }
        }
        return false;
    }

    /** BFO's recursion: each move with a short search in the coordinates that are finer. True if one is better. */
    private boolean recurse() {
        List<Sample> starts = new ArrayList<>();
        if (tryEach(moves(FEW_PAIRS), starts)) {
            return true;
        }
        starts.removeIf(start -> !start.succeeded());
        starts.sort(Sample.BEST_FIRST);
        visited.add(key(best));
        for (Sample start : starts) {
            Sample reached = visited.add(key(start)) ? shortSearch(start) : start;
            if (reached.isBetterThan(best)) {
                best = reached;
                return true;
            }
        }
        return false;
    }

    private Sample shortSearch(Sample start) {
        double move = size(best, start);
        int[] finer = IntStream.range(0, numeric.length)
                .filter(k -> coarseness(numeric[k]) < FINER * move)
                .toArray();
        double radius = Math.min(WIDEST_RESPONSE, RESPONSE * move);
        Region region = finer.length == reals
                ? current.region().withRadius(radius)
                : whole.restrictedTo(finer).withRadius(radius);
        Relaxation relaxation = new Relaxation(
                task, start, Arrays.stream(finer).map(k -> numeric[k]).toArray(), region, since);
        long rounds = SHORT_ROUNDS * finer.length + SHORT_ROUNDS;
        if (relaxation.settle(rounds, best, SHORT_HOPE)) {
            relaxation.refinement().advance(rounds, best, SHORT_HOPE);
        }
        return relaxation.best();
    }

    /** Doubles a move while that helps, and gives the next relaxation a region of the move's size. */
    private void extend(Sample from) {
        boolean ordered = Arrays.stream(space.categorical()).allMatch(i -> from.x()[i] == best.x()[i]);
        for (Sample reached = from; ordered && best.isBetterThan(reached); ) {
            reached = best;
            best = best.better(task.gate().evaluate(Vectors.plus(best.x(), 1, Vectors.minus(best.x(), from.x()))));
        }
        whole = whole.withRadius(Math.min(1, size(from, best)));
    }

    /** The largest discrete change between two samples, in units of the scales. A change of category counts 1. */
    private double size(Sample from, Sample to) {
        return Arrays.stream(discrete)
                .filter(i -> from.x()[i] != to.x()[i])
                .mapToDouble(i -> space.isCategorical(i) ? 1 : Math.abs(from.x()[i] - to.x()[i]) / scales.step(i))
                .max()
                .orElse(1);
    }

    /** The distance to a coordinate's next value, in units of its scale. */
    private double coarseness(int i) {
        return space.spacing(i, best.x()[i]) / scales.step(i);
    }

    private List<Double> key(Sample sample) {
        return Arrays.stream(discrete).mapToObj(i -> sample.x()[i] + 0.0).toList();
    }
}
