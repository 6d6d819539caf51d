package io.github.bfojava.engine.auto.discrete;

import io.github.bfojava.engine.auto.model.LocalModel;
import io.github.bfojava.engine.auto.model.Proposal;
import io.github.bfojava.engine.gate.Sample;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.solver.Slice;
import io.github.bfojava.engine.space.Space;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The discrete moves from a point, in the order in which a model expects them to pay. */
final class Moves {
    private Moves() {}

    /** One step in each ordinal coordinate and the best few pairs of steps, after the continuous ones respond. */
    static List<double[]> ordinal(Slice numeric, Sample centre, Optional<LocalModel> model) {
        Space space = numeric.task().space();
        List<double[]> singles = new ArrayList<>();
        Arrays.stream(space.ordinal()).forEach(i -> singles.addAll(space.neighbours(centre.x(), i)));
        if (model.isEmpty()) {
            return singles;
        }
        List<Proposal> ranked = new ArrayList<>(responses(numeric, model.get(), singles));
        List<double[]> pairs = new ArrayList<>();
        for (int a = 0; a < singles.size(); a++) {
            double[] first = Vectors.minus(singles.get(a), centre.x());
            for (double[] second : singles.subList(0, a)) {
                if (Vectors.dot(first, Vectors.minus(second, centre.x())) == 0) {
                    pairs.add(Vectors.plus(second, 1, first));
                }
            }
        }
        while (pairs.size() > 200) {
            pairs.remove(numeric.task().rng().index(pairs.size()));
        }
        responses(numeric, model.get(), pairs).stream()
                .limit((long) (0.5 * singles.size()))
                .forEach(ranked::add);
        ranked.sort(Comparator.comparingDouble(proposal -> -proposal.predictedGain()));
        return ranked.stream().map(proposal -> numeric.embed(proposal.point())).toList();
    }

    /** Each change of one category. */
    static List<double[]> categorical(Space space, Sample centre) {
        return Arrays.stream(space.categorical())
                .boxed()
                .flatMap(i -> space.neighbours(centre.x(), i).stream())
                .toList();
    }

    private static List<Proposal> responses(Slice numeric, LocalModel model, List<double[]> moves) {
        return moves.stream()
                .map(move -> model.response(numeric.select(move), 2))
                .sorted(Comparator.comparingDouble(proposal -> -proposal.predictedGain()))
                .toList();
    }
}
