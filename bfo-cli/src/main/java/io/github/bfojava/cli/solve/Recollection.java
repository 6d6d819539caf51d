package io.github.bfojava.cli.solve;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The evaluations of a run, in memory, for its explanation. Unless all are needed, a long run's are thinned. Several
 * threads may use it.
 */
final class Recollection {
    /** About 30 MB. */
    private static final long MOST_NUMBERS = 4_000_000;

    /** What the objects of an evaluation weigh beside its numbers. */
    private static final int OVERHEAD = 30;

    private final Problem problem;
    private final boolean keepsAll;
    private List<Evaluation> evaluations = new ArrayList<>();
    private long numbers;

    Recollection(Problem problem, boolean keepsAll) {
        this.problem = problem;
        this.keepsAll = keepsAll;
    }

    synchronized void add(Evaluation evaluation) {
        evaluations.add(evaluation);
        numbers += size(evaluation);
        if (!keepsAll && numbers > MOST_NUMBERS) {
            thin();
        }
    }

    synchronized List<Evaluation> evaluations() {
        return List.copyOf(evaluations);
    }

    /** Keeps the first tenth, the best quarter, and every third of the others. */
    private void thin() {
        List<Evaluation> all = evaluations;
        Set<Integer> best = IntStream.range(0, all.size())
                .filter(k -> all.get(k).outcome().isFeasible())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        k -> problem.sense().sign() * all.get(k).outcome().value()))
                .limit(all.size() / 4)
                .collect(Collectors.toSet());
        evaluations = IntStream.range(0, all.size())
                .filter(k -> k < all.size() / 10 || k % 3 == 0 || best.contains(k))
                .mapToObj(all::get)
                .collect(Collectors.toCollection(ArrayList::new));
        numbers = evaluations.stream().mapToLong(this::size).sum();
    }

    private long size(Evaluation evaluation) {
        Outcome outcome = evaluation.outcome();
        return (long) OVERHEAD
                + evaluation.point().size()
                + outcome.residuals().length
                + outcome.terms().length
                + problem.constraints()
                + (long) OVERHEAD / 3 * outcome.outputs().size()
                + outcome.detail().length() / Double.BYTES;
    }
}
