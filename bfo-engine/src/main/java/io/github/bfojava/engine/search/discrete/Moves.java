package io.github.bfojava.engine.search.discrete;

import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Slice;
import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.search.model.LocalModel;
import io.github.bfojava.engine.search.model.Proposal;
import io.github.bfojava.engine.space.Space;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;

/** The discrete moves from a point, in the order in which a model expects them to pay. */
final class Moves {
    private static final int MOST_PAIRS = 300;

    private final Task task;
    private final Sample centre;
    private final Slice numeric;
    private final Optional<LocalModel> model;
    private final List<double[]> steps = new ArrayList<>();
    private final List<double[]> categories = new ArrayList<>();

    /** Moves of the ordinal coordinates in a slice, and of the categorical ones that pass a test. */
    Moves(Slice numeric, IntPredicate isFree, Sample centre, Optional<LocalModel> model) {
        this.numeric = numeric;
        this.centre = centre;
        this.model = model;
        task = numeric.task();
        Space space = task.space();
        Arrays.stream(numeric.discrete()).forEach(i -> steps.addAll(space.neighbours(centre.x(), i)));
        Arrays.stream(space.categorical())
                .filter(isFree)
                .forEach(i -> categories.addAll(space.neighbours(centre.x(), i)));
    }

    /** One step in each ordinal coordinate, some of the pairs of steps, and each change of one category. */
    List<double[]> with(double pairs) {
        List<double[]> moves = new ArrayList<>();
        if (model.isPresent()) {
            List<Proposal> ranked = new ArrayList<>(responses(steps));
            responses(pairs()).stream().limit((long) (pairs * steps.size())).forEach(ranked::add);
            ranked.sort(Comparator.comparingDouble(proposal -> -proposal.predictedGain()));
            ranked.forEach(proposal -> moves.add(numeric.embed(proposal.point())));
        } else {
            moves.addAll(steps);
        }
        moves.addAll(categories);
        return task.surrogate().order(moves);
    }

    private List<double[]> pairs() {
        List<double[]> pairs = new ArrayList<>();
        int count = steps.size();
        boolean all = count * (count - 1L) / 2 <= MOST_PAIRS;
        for (int k = 0; k < (all ? count * count : MOST_PAIRS); k++) {
            int a = all ? k / count : task.rng().index(count);
            int b = all ? k % count : task.rng().index(count);
            double[] first = Vectors.minus(steps.get(a), centre.x());
            if ((a < b || !all) && Vectors.dot(first, Vectors.minus(steps.get(b), centre.x())) == 0) {
                pairs.add(Vectors.plus(steps.get(b), 1, first));
            }
        }
        return pairs;
    }

    /** The moves after the continuous coordinates have responded, best first. */
    private List<Proposal> responses(List<double[]> moves) {
        return moves.stream()
                .map(move -> model.orElseThrow().response(numeric.select(move), 2))
                .sorted(Comparator.comparingDouble(proposal -> -proposal.predictedGain()))
                .toList();
    }
}
