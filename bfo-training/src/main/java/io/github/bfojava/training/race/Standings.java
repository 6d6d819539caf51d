package io.github.bfojava.training.race;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.engine.numeric.Vectors;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a race has shown so far. */
public final class Standings {
    private final Field field;

    Standings(Field field) {
        this.field = field;
    }

    /** The best parameters. */
    public Point leader() {
        return field.leader().point;
    }

    /** The number of candidates that have a run. */
    public int trials() {
        return field.tried().size();
    }

    /** The leader, and then those that lasted longest against it. */
    public List<Point> best(int count) {
        Stream<Candidate> others = field.ranking().stream()
                .filter(each -> !each.wasCapped())
                .sorted(Comparator.comparingInt(each -> -each.runs.size()));
        return Stream.concat(Stream.of(field.leader()), others)
                .distinct()
                .limit(count)
                .sorted(Comparator.comparing((Candidate each) -> each != field.leader())
                        .thenComparingDouble(each -> each.score.mean()))
                .map(each -> each.point)
                .toList();
    }

    /** The cases that both a candidate and the leader have run. */
    public List<Integer> shared(Point candidate) {
        return field.enter(candidate).runs.keySet().stream()
                .filter(field.leader().runs::containsKey)
                .toList();
    }

    /** A candidate's outcomes on cases that it has run. */
    public List<Outcome> outcomes(Point candidate, Collection<Integer> cases) {
        Map<Integer, Outcome> runs = field.enter(candidate).runs;
        return cases.stream()
                .map(number -> Objects.requireNonNull(runs.get(number)))
                .toList();
    }

    /** Their costs, which are minimized, and include the charges for failures. */
    public double[] costs(Point candidate, List<Integer> cases) {
        List<Outcome> outcomes = outcomes(candidate, cases);
        return IntStream.range(0, cases.size())
                .mapToDouble(i -> field.costs.of(cases.get(i), outcomes.get(i)))
                .toArray();
    }

    /**
     * The model's account of the gain. From the start, the change that gains most is made first, and so on up to the
     * leader (ablation, after Fawcett and Hoos). A parameter that is inactive at either end goes with the change that
     * switches it.
     *
     * @return each changed parameter with its share of the gain; empty if the model sees no gain
     */
    public Map<String, Double> changes() {

        Point start = field.start.point;
        Point leader = leader();
        double[] values = IntStream.range(0, start.size())
                .mapToDouble(i -> (start.isActive(i) ? start : leader).get(i))
                .toArray();
        List<Integer> open = new ArrayList<>(IntStream.range(0, start.size())
                .filter(i -> start.isActive(i) && leader.isActive(i) && start.get(i) != leader.get(i))
                .boxed()
                .toList());
        double level = excess(values);
        double gain = level - excess(leader.toArray());
        Map<String, Double> shares = new LinkedHashMap<>();
        while (gain > 0 && !open.isEmpty()) {
            Integer next = Collections.min(
                    open, Comparator.comparingDouble(i -> excess(Vectors.with(values, i, leader.get(i)))));
            open.remove(/* element */ next);
            values[next] = leader.get(next);
            shares.put(start.variables().get(next).name(), (level - excess(values)) / gain);
            level = excess(values);
        }
        return shares;
    }

    private double excess(double[] values) {
        return field.yardstick.excess(
                field.model.expect(Point.of(leader().variables(), values)).mean());
    }
}
