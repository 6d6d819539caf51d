package io.github.bfojava.engine.search.front;

import io.github.bfojava.engine.numeric.Rng;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Task;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A random search in a scene for the points of which the models expect most. */
final class Prospector {
    // The candidates of the first round and of each later one: a number, and more for each coordinate.
    private static final int FIRST = 40;
    private static final int FIRST_EACH = 4;
    private static final int LATER = 6;
    private static final double LATER_EACH = 1.5;
    private static final int ROUNDS = 5;

    // The shares of the first candidates that lie anywhere, between neighbours on the front, and beyond them.
    private static final double ANYWHERE = 0.1;
    private static final double BETWEEN = 0.28;
    private static final double BEYOND = 0.12;

    /** A near scene's candidates are made from so many points of the front. */
    private static final int NEAR_SEEDS = 12;

    // A later round's candidates come from so many leaders, and lie nearer to them by a factor each round.
    private static final int LEADERS = 4;
    private static final double NARROWING = 0.72;

    private final Task task;
    private final Rng rng;
    private final Jumps jumps;
    private final Scene scene;
    private final List<Pick> picks = new ArrayList<>();

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Pick(double[] x, double worth) {}

    Prospector(Task task, Jumps jumps, Scene scene) {
        this.task = task;
        this.jumps = jumps;
        this.scene = scene;
        rng = task.rng();
    }

    /** The candidates that may gain, the worthiest first. */
    Stream<double[]> search(Vicinity vicinity, Forecast forecast, ExpectedGain gain) {
        int n = task.space().dimension();
        List<Sample> front = vicinity.samples().isEmpty() ? List.of(scene.centre()) : vicinity.samples();
        List<Sample> seeds =
                scene.isWhole() ? front : Nearest.of(front, NEAR_SEEDS, sample -> scene.remoteness(sample.x()));
        double[] units = vicinity.yardstick().units();
        judge(Stream.generate(() -> first(seeds, units)).limit(FIRST + FIRST_EACH * (long) n), forecast, gain);
        double size = scene.unit() / 2;
        for (int round = 0; round < ROUNDS; round++, size *= NARROWING) {
            double largest = size;
            judge(Stream.generate(() -> later(largest)).limit((long) (LATER + LATER_EACH * n)), forecast, gain);
        }
        return picks.stream().filter(pick -> pick.worth() > 0).map(Pick::x);
    }

    private double[] first(List<Sample> seeds, double[] units) {
        Sample seed = seeds.get(rng.index(seeds.size()));
        double kind = rng.uniform();
        if (kind < ANYWHERE && scene.isWhole()) {
            return jumps.anywhere(seed.x());
        }
        if (kind > ANYWHERE + BETWEEN + BEYOND || seeds.size() == 1) {
            return jumps.nudged(seed.x(), scene.unit());
        }
        List<Sample> neighbours = Nearest.of(
                seeds,
                2 + rng.index(2 * units.length),
                other -> Nearest.squared(other.objectives(), seed.objectives(), units));
        double share = kind < ANYWHERE + BETWEEN ? (rng.uniform() + rng.uniform()) / 2 : -2 * rng.uniform();
        return jumps.along(seed.x(), neighbours.getLast().x(), share);
    }

    /** A nudge of a leader, or a step of differential evolution (Storn and Price, 1997), which follows ridges. */
    private double[] later(double size) {
        if (rng.index(3) > 0) {
            return jumps.nudged(picks.get(rng.index(rng.index(LEADERS) + 1)).x(), size);
        }
        double[] follower = picks.get(LEADERS + rng.index(2 * LEADERS)).x();
        return jumps.shifted(
                picks.getFirst().x(),
                rng.uniform(),
                Vectors.minus(picks.get(rng.index(LEADERS)).x(), follower));
    }

    private void judge(Stream<double[]> candidates, Forecast forecast, ExpectedGain gain) {
        for (Forecast.Prospect prospect :
                forecast.at(candidates.map(this::inside).toList())) {
            double worth = gain.of(prospect);
            picks.add(new Pick(prospect.x(), Double.isNaN(worth) ? Double.NEGATIVE_INFINITY : worth));
        }
        picks.sort(Comparator.comparingDouble(pick -> -pick.worth()));
    }

    private double[] inside(double[] x) {
        double remoteness = scene.remoteness(x);
        return task.space().round(remoteness > 1 ? jumps.along(x, scene.centre().x(), 1 - 1 / remoteness) : x);
    }
}
