package io.github.bfojava.engine.search.front;

import com.google.common.collect.EvictingQueue;
import io.github.bfojava.api.internal.pareto.Front;
import io.github.bfojava.engine.numeric.Rng;
import io.github.bfojava.engine.run.gate.History;
import io.github.bfojava.engine.run.gate.Sample;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;

/** The front so far, with the yardstick that measures it. It depends on the samples and their order alone. */
final class Coverage {
    /** Gains are judged among so many neighbours, so that their cost does not grow with the front. */
    private static final int NEIGHBOURS = 150;

    /** Models look at so many of the latest samples, besides those of the front near them. */
    private static final int REMEMBERED = 600;

    /** A large front hardly changes its yardstick, which is renewed after one sample for so many of its points. */
    private static final int POINTS_PER_RENEWAL = 50;

    // The youth of a front at first, and the simplex gradients in which it falls by the factor e.
    private static final double FIRST_YOUTH = 0.6;
    private static final double YOUNG_GRADIENTS = 8;

    private final History history;
    private final int gradient;
    private final Front<Sample> front = new Front<>(Sample::objectives);
    private final List<double[]> first = new ArrayList<>();
    private final Queue<double[]> latest;
    private Sample leastViolated;
    private Yardstick yardstick;
    private long successes;
    private long renewed;

    /** It has yet to be offered the start, which is any success. */
    Coverage(History history, Sample start) {
        this.history = history;
        gradient = start.x().length + 1;
        latest = EvictingQueue.create(2 * gradient);
        leastViolated = start;
        yardstick = new Yardstick(List.of(start.objectives()), first, latest, 0);
    }

    /** Takes in a sample. Gives its gain in hypervolume, or while none is feasible its share of the violation. */
    double offer(Sample sample) {
        if (!sample.succeeded()) {
            return 0;
        }
        if (successes++ < gradient) {
            first.add(sample.objectives());
        }
        latest.add(sample.objectives());
        double repaired =
                sample.violation() < leastViolated.violation() ? 1 - sample.violation() / leastViolated.violation() : 0;
        leastViolated = leastViolated.better(sample);
        List<Sample> before = sample.isFeasible() ? neighbours(sample) : List.of();
        boolean taken = sample.isFeasible() && front.offer(sample);
        if (successes - renewed > front.values().size() / POINTS_PER_RENEWAL) {
            renew();
        }
        return taken ? new Vicinity(yardstick, sample, before, true).gain(sample) : repaired;
    }

    boolean isEmpty() {
        return front.values().isEmpty();
    }

    /** A random point of the front, or else the one that is nearest to feasible. */
    Sample any(Rng rng) {
        return isEmpty() ? leastViolated : front.item(rng.index(front.values().size()));
    }

    /** The part of the front whose values are near those of a success. */
    Vicinity near(Sample centre) {
        return new Vicinity(
                yardstick, centre, neighbours(centre), front.values().size() <= NEIGHBOURS);
    }

    /** What a model near a part of the front may see, the latest last. */
    List<Sample> known(Vicinity vicinity) {
        List<Sample> recent = history.latest(REMEMBERED);
        Set<Sample> known = new LinkedHashSet<>(vicinity.samples());
        recent.forEach(known::remove);
        known.addAll(recent);
        return List.copyOf(known);
    }

    private List<Sample> neighbours(Sample centre) {
        double[] own = centre.objectives();
        return Nearest.indices(front.values(), NEIGHBOURS, other -> Nearest.squared(other, own, yardstick.units()))
                .mapToObj(front::item)
                .toList();
    }

    private void renew() {
        renewed = successes;
        double youth = FIRST_YOUTH * StrictMath.exp(-successes / (YOUNG_GRADIENTS * gradient));
        yardstick =
                new Yardstick(isEmpty() ? List.of(leastViolated.objectives()) : front.values(), first, latest, youth);
    }
}
