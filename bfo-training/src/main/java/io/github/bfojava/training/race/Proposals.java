package io.github.bfojava.training.race;

import io.github.bfojava.api.Point;
import io.github.bfojava.engine.numeric.Rng;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Finds new candidates: first at random, then by bold leaps from the best, and more and more by the model alone. Left
 * to itself from the outset, the model settles on a broad plateau, and misses a narrow valley beside it.
 */
final class Proposals {
    /** The candidates are random during this share of the budget, up to so many for each parameter. */
    private static final double OPENING = 0.2;

    private static final int RANDOM_PER_PARAMETER = 2;

    /** After so many points that are known or forbidden, there is taken to be no other. */
    private static final int DRAWS = 1000;

    /** Leaps and walks set out from so many of the best. */
    private static final int PARENTS = 8;

    /** The chance of a leap and its reach, as multiples of the share of the budget that is left. */
    private static final double LEAP_CHANCE = 1.5;

    private static final double LEAP_REACH = 0.4;

    /** The model picks among so few leaps that it only spares the hopeless ones. */
    private static final int LEAPS = 3;

    /** A walk tries so many steps from the parents, and then twice as many from its best point. */
    private static final int STEPS = 20;

    /** A step reaches between these shares of the ranges. */
    private static final double LEAST_REACH = 0.01;

    private static final double MOST_REACH = 0.5;

    /** The standard errors that a leap is credited with. A walk draws fewer, which also keeps workers apart. */
    private static final double OPTIMISM = 2;

    private final Domain domain;
    private final Field field;

    Proposals(Domain domain, Field field) {
        this.domain = domain;
        this.field = field;
    }

    /** A new point, when this share of the budget is spent; empty if none is found. */
    Optional<Point> next(double spent, Rng rng) {
        List<Point> parents =
                field.ranking().stream().limit(PARENTS).map(each -> each.point).toList();
        Optional<Point> guided = Optional.empty();
        if (!parents.isEmpty() && (spent >= OPENING || field.size() > RANDOM_PER_PARAMETER * domain.dimension())) {
            guided = rng.uniform() < LEAP_CHANCE * (1 - spent)
                    ? leap(parents, LEAP_REACH * (1 - spent), rng)
                    : walk(parents, rng);
        }
        return guided.or(() -> fresh(() -> domain.random(rng)).findFirst());
    }

    private Optional<Point> leap(List<Point> parents, double reach, Rng rng) {
        return fresh(() -> domain.leap(any(parents, rng), reach, rng))
                .limit(LEAPS)
                .min(Comparator.comparingDouble(field.model.hopes(parents.getFirst(), OPTIMISM)));
    }

    private Optional<Point> walk(List<Point> parents, Rng rng) {
        ToDoubleFunction<Point> hopes = field.model.hopes(parents.getFirst(), OPTIMISM * rng.uniform());
        Optional<Point> best = Optional.empty();
        double lowest = Double.POSITIVE_INFINITY;
        for (int k = 0; k < 3 * STEPS; k++) {
            Point from = k < STEPS || best.isEmpty() ? any(parents, rng) : best.get();
            double reach = LEAST_REACH * StrictMath.pow(MOST_REACH / LEAST_REACH, rng.uniform());
            Optional<Point> point = domain.step(from, reach, rng).filter(each -> !field.has(each));
            double hope = point.map(hopes::applyAsDouble).orElse(lowest);
            if (hope < lowest) {
                lowest = hope;
                best = point;
            }
        }
        return best;
    }

    private Stream<Point> fresh(Supplier<Optional<Point>> draw) {
        return Stream.generate(draw).limit(DRAWS).flatMap(Optional::stream).filter(point -> !field.has(point));
    }

    private static Point any(List<Point> points, Rng rng) {
        return points.get(rng.index(points.size()));
    }
}
