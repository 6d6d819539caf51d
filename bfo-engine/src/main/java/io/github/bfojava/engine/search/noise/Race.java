package io.github.bfojava.engine.search.noise;

import io.github.bfojava.engine.run.gate.Draws;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Task;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** BFO's poll of discrete neighbours under noise: they are drawn ever more often, until one is clearly better. */
public final class Race {
    /** A difference of so many standard errors is clear. */
    private static final double CLEAR = 1.5;

    private static final int MOST_DRAWS = 8;

    private Race() {}

    /** A neighbour in some coordinates whose mean merit is clearly lower, given the deviation of one merit. */
    public static Optional<Sample> betterNeighbour(
            Task task, Sample centre, int[] coordinates, ToDoubleFunction<Sample> merit, double noise) {
        List<Sample> field = new ArrayList<>(List.of(centre));
        for (int i : coordinates) {
            field.addAll(task.gate().evaluateAll(task.space().neighbours(centre.x(), i)));
        }
        for (int count = 1; field.size() > 1; count *= 2) {
            double clear = CLEAR * noise * Math.sqrt(2.0 / count);
            double standard = field.get(0).judgedBy(merit).value();
            List<Sample> rivals = new ArrayList<>(field.subList(1, field.size()));
            rivals.removeIf(rival -> !(rival.judgedBy(merit).value() < standard + clear));
            rivals.sort(Comparator.comparingDouble(merit));
            // A first draw may be an old one, and a lucky one.
            if (count > 1 && !rivals.isEmpty() && merit.applyAsDouble(rivals.getFirst()) < standard - clear) {
                return Optional.of(rivals.getFirst());
            }
            if (rivals.isEmpty() || count == MOST_DRAWS) {
                break;
            }
            rivals.add(0, centre);
            List<Sample> leaders = rivals.subList(0, Math.min(rivals.size(), Math.max(2, 1 + (field.size() + 1) / 2)));
            field = task.gate().draw(leaders, 2 * count).stream()
                    .map(Draws::mean)
                    .toList();
        }
        return Optional.empty();
    }
}
