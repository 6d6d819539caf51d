package io.github.bfojava.multilevel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;

/** Looks for a better reply of one inner level than the one in an answer, since a local search may have missed it. */
final class Inspection {
    private static final int SAMPLES_PER_RESTART = 4;

    /** After a failed check, so many of the optima that it found are followed. */
    private static final int NEW_TRACKS = 3;

    private final Player player;
    private final Search search;
    private final Domain domain;
    private final Random random;

    Inspection(Player player, double[] answer, Random random) {
        this.player = player;
        this.random = random;
        domain = player.domain(answer);
        search = new Search(player, domain, Demand.OF_CHECK);
    }

    /**
     * The check that was passed. Empty if a better reply was found, which the level then follows.
     *
     * @param onBetter hears of a better reply, even if the run ends during the check
     */
    Optional<Check> run(Consumer<Reply> onBetter) {
        Reply claimed = player.reply(search);
        int known = search.optima().size();
        // A level that has shown several optima is likely to have more.
        int wanted = player.level().checks()
                + (player.hasRivalOptima() ? 2 * (player.tracks().size() - 1) : 0);
        List<double[]> samples = samples(claimed, wanted);
        List<Reply> starts;
        try {
            starts = starts(search.tryAll(samples), wanted);
            starts.forEach(start -> search.descend(domain.nearest(start.values()), radius(start)));
        } finally {
            if (isBeaten(claimed)) {
                onBetter.accept(search.best());
            }
        }
        if (!isBeaten(claimed)) {
            return Optional.of(new Check(player.number(), samples.size(), starts.size()));
        }
        // The runners-up may be the best at the next outer point.
        List<Reply> leaders = search.optima().stream()
                .skip(known)
                .sorted(Reply.BEST_FIRST)
                .limit(NEW_TRACKS)
                .toList();
        for (int k = leaders.size() - 1; k >= 0; k--) {
            player.follow(domain, leaders.get(k));
        }
        return Optional.empty();
    }

    private boolean isBeaten(Reply claimed) {
        return search.best().cost() < claimed.cost() && claimed.differsFrom(search.best(), Reply.SLIGHT);
    }

    /** The optima of other outer points, which may have been lost on the way here, and points across the domain. */
    private List<double[]> samples(Reply claimed, int restarts) {
        List<double[]> points = new ArrayList<>();
        player.tracks().stream().flatMap(track -> track.optima(domain)).forEachOrdered(point -> {
            if (points.size() < restarts
                    && !domain.isNear(point, claimed.values())
                    && points.stream().noneMatch(other -> domain.isNear(other, point))) {
                points.add(point);
            }
        });
        for (double[] point : domain.sample(SAMPLES_PER_RESTART * restarts, claimed.values(), random)) {
            if (points.stream().noneMatch(other -> Arrays.equals(other, point))) {
                points.add(point);
            }
        }
        return points;
    }

    /** In turn the best sample, and the two that are farthest from any better point, as near another optimum. */
    private List<Reply> starts(List<Reply> samples, int count) {
        List<Reply> byCost = new ArrayList<>(samples.stream()
                .filter(Reply::hasValue)
                .sorted(Reply.BEST_FIRST)
                .toList());
        Map<Reply, Double> isolation = new HashMap<>();
        byCost.forEach(sample -> isolation.put(sample, isolation(sample)));
        List<Reply> starts = new ArrayList<>();
        while (starts.size() < count && !byCost.isEmpty()) {
            Reply next = starts.size() % 3 == 0
                    ? byCost.getFirst()
                    : Collections.max(byCost, Comparator.comparing(isolation::get));
            byCost.remove(next);
            starts.add(next);
        }
        return starts;
    }

    /** Steps that are short enough not to leap to the nearest better point. */
    private double radius(Reply start) {
        double isolation = isolation(start);
        return Double.isFinite(isolation) ? Math.max(0.1, 0.4 * isolation) : 0.5;
    }

    private double isolation(Reply sample) {
        return search.seen().stream()
                .filter(other -> other.isBetterThan(sample))
                .mapToDouble(other -> domain.distance(other.values(), sample.values()))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }
}
