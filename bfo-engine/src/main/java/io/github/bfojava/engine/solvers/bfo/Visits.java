package io.github.bfojava.engine.solvers.bfo;

import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.run.gate.Sample;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What the recursion remembers of the subspaces that it has searched. Release 2.0 remembers nothing. */
interface Visits {
    /** The best point of a subspace, and the step size that its search has reached. */
    record Visit(Sample best, double stepSize) {}

    static Visits under(Rules rules, int[] discrete) {
        return switch (rules) {
            case OWN -> new Solved();
            case RELEASE_1 -> new Polled(discrete);
            case RELEASE_2 -> (_, _) -> Optional.empty();
        };
    }

    /** What is known of the subspace where the fixed coordinates are those of x. */
    Optional<Visit> find(double[] x, BitSet fixed);

    /** Notes that a poll found nothing better than its centre. */
    default void polled(Sample centre, double[] steps) {}

    /** Notes the end of a subspace's search. */
    default void solved(double[] x, BitSet fixed, Sample best, double[] steps) {}

    private static Map<Integer, Double> subspace(double[] x, IntStream coordinates) {
        return coordinates.boxed().collect(Collectors.toMap(i -> i, i -> x[i]));
    }

    /** Ours: a subspace is known once it has been searched itself. */
    final class Solved implements Visits {
        private final Map<Map<Integer, Double>, Visit> visits = new HashMap<>();

        @Override
        public Optional<Visit> find(double[] x, BitSet fixed) {
            return Optional.ofNullable(visits.get(subspace(x, fixed.stream())));
        }

        @Override
        public void solved(double[] x, BitSet fixed, Sample best, double[] steps) {
            visits.put(subspace(x, fixed.stream()), new Visit(best, Vectors.maxNorm(steps)));
        }
    }

    /** Release 1.01: the first discrete values that were polled in a subspace stand for all of it. */
    final class Polled implements Visits {
        private final int[] discrete;
        private final Map<Map<Integer, Double>, Visit> visits = new LinkedHashMap<>();

        Polled(int[] discrete) {
            this.discrete = discrete;
        }

        @Override
        public Optional<Visit> find(double[] x, BitSet fixed) {
            return visits.values().stream()
                    .filter(visit -> fixed.stream().allMatch(i -> visit.best.x()[i] == x[i]))
                    .findFirst();
        }

        @Override
        public void polled(Sample centre, double[] steps) {
            visits.merge(
                    subspace(centre.x(), Arrays.stream(discrete)),
                    new Visit(centre, Vectors.maxNorm(steps)),
                    (earlier, latest) -> earlier.best.isBetterThan(centre) ? earlier : latest);
        }
    }
}
