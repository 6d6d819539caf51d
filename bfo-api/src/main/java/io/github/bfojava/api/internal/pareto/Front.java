package io.github.bfojava.api.internal.pareto;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Sense;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The items that no other beats in one objective without losing in another. All objectives are minimized. Of items
 * with equal values, the first stays.
 *
 * @param <T> what has the values
 */
public final class Front<T> {
    private final Function<T, double[]> valuesOf;
    private final List<T> items = new ArrayList<>();
    private final List<double[]> values = new ArrayList<>();

    public Front(Function<T, double[]> valuesOf) {
        this.valuesOf = valuesOf;
    }

    /** The front of the feasible ones among some evaluations. */
    public static Front<Evaluation> of(List<Sense> senses, Iterable<Evaluation> evaluations) {
        Front<Evaluation> front = new Front<>(evaluation -> minimized(senses, evaluation.outcome()));
        for (Evaluation evaluation : evaluations) {
            if (evaluation.outcome().isFeasible()) {
                front.offer(evaluation);
            }
        }
        return front;
    }

    /** The objectives of an outcome that has values, each turned into one to minimize. */
    public static double[] minimized(List<Sense> senses, Outcome outcome) {
        double[] values = outcome.objectives();
        // Adding zero turns -0.0 into 0.0.
        Arrays.setAll(values, k -> senses.get(k).sign() * values[k] + 0.0);
        return values;
    }

    /** Whether the first is nowhere above the second. */
    public static boolean covers(double[] first, double[] second) {
        for (int k = 0; k < first.length; k++) {
            if (first[k] > second[k]) {
                return false;
            }
        }
        return true;
    }

    /** Takes an item in, unless another covers it, and drops those that it beats. True if it was taken. */
    public boolean offer(T item) {
        double[] offered = valuesOf.apply(item);
        // Only an item before it in this order can cover it, and it can beat only those after it.
        int found = Collections.binarySearch(values, offered, Arrays::compare);
        int place = -found - 1;
        for (int i = place - 1; i >= 0; i--) {
            if (covers(values.get(i), offered)) {
                return false;
            }
        }
        if (found >= 0) {
            return false;
        }
        for (int i = values.size() - 1; i >= place; i--) {
            if (covers(offered, values.get(i))) {
                values.remove(i);
                items.remove(i);
            }
        }
        values.add(place, offered);
        items.add(place, item);
        return true;
    }

    /** A copy of the items, from the best in the first objective to the worst. */
    public List<T> items() {
        return List.copyOf(items);
    }

    /** One of the {@link #items}, without a copy of them. */
    public T item(int index) {
        return items.get(index);
    }

    /** The values of the {@link #items}, as a view. */
    public List<double[]> values() {
        return Collections.unmodifiableList(values);
    }

    /**
     * The item whose worst objective is least bad, with each measured from its best to its worst value on the front.
     * The sum of the objectives decides a tie.
     */
    public Optional<T> balanced() {
        if (items.isEmpty()) {
            return Optional.empty();
        }
        Extent extent = Extent.of(values);
        int balanced = 0;
        double leastWorst = Double.POSITIVE_INFINITY;
        double leastSum = Double.POSITIVE_INFINITY;
        // Listeners ask after each evaluation, so this must stay quick for thousands of points.
        for (int i = 0; i < values.size(); i++) {
            double worst = 0;
            double sum = 0;
            for (double share : extent.shares(values.get(i))) {
                worst = Math.max(worst, share);
                sum += share;
            }
            if (worst < leastWorst || (worst == leastWorst && sum < leastSum)) {
                balanced = i;
                leastWorst = worst;
                leastSum = sum;
            }
        }
        return Optional.of(items.get(balanced));
    }
}
