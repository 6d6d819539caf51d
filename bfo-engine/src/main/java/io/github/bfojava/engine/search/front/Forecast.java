package io.github.bfojava.engine.search.front;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What the models of a scene expect of points.
 *
 * @param objectives one without a model keeps the value of the scene's centre
 */
record Forecast(Scene scene, List<Optional<Surface>> objectives, List<Limit> limits) {
    /** An output that must be at most 0; see {@link Belief#chanceToHold}. */
    record Limit(Surface surface, double blur) {}

    /** A point with its objectives, and its chance to succeed and be feasible. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Prospect(double[] x, List<Belief> objectives, double chance) {
        /** The shares of the objectives, each so many deviations above its median. One number serves all. */
        double[] shares(Yardstick yardstick, double... deviations) {
            double[] shares = new double[objectives.size()];
            Arrays.setAll(shares, k -> yardstick.share(k, objectives.get(k).at(deviations[k % deviations.length])));
            return shares;
        }
    }

    List<Prospect> at(List<double[]> xs) {
        List<double[]> places = xs.stream().map(scene::place).toList();
        double[] chances = new double[xs.size()];
        Arrays.fill(chances, 1);
        for (Limit limit : limits) {
            List<Belief> beliefs = limit.surface().at(places);
            Arrays.setAll(chances, c -> chances[c] * beliefs.get(c).chanceToHold(limit.blur()));
        }
        List<List<Belief>> byObjective = new ArrayList<>();
        for (int k = 0; k < objectives.size(); k++) {
            List<Belief> constant =
                    Collections.nCopies(xs.size(), Belief.certain(scene.centre().objectives()[k]));
            byObjective.add(objectives.get(k).map(surface -> surface.at(places)).orElse(constant));
        }
        return IntStream.range(0, chances.length)
                .mapToObj(c -> new Prospect(
                        xs.get(c), byObjective.stream().map(all -> all.get(c)).toList(), chances[c]))
                .toList();
    }
}
