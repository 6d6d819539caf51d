package io.github.bfojava.training.race;

import io.github.bfojava.api.Point;
import io.github.bfojava.engine.numeric.gaussian.Posterior;
import io.github.bfojava.engine.numeric.gaussian.Regressor;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A Gaussian process of the scores. It trusts each candidate's mean as far as its number of runs warrants. */
final class Model {
    /** A fit takes the cube of this in time. */
    private static final int MOST_CANDIDATES = 120;

    /** Among fewer candidates, each new one may change what the kernel should be, so it learns twice as fast. */
    private static final int FEW_CANDIDATES = 80;

    /** The process smooths over narrow valleys, so a candidate's own runs must be able to overrule it. */
    private static final double DOUBT = 0.4;

    private final Domain domain;
    private final Regressor regressor;
    private Optional<Posterior> posterior = Optional.empty();

    Model(Domain domain) {
        this.domain = domain;
        regressor = new Regressor(domain.places(), 0);
    }

    void fit(List<Candidate> ranking, Yardstick yardstick) {
        List<Candidate> chosen = thinned(ranking);
        List<Belief> scores = chosen.stream().map(yardstick::measure).toList();
        posterior = regressor.fit(
                chosen.stream().map(each -> domain.place(each.point)).toArray(double[][]::new),
                scores.stream().mapToDouble(Belief::mean).toArray(),
                scores.stream().mapToDouble(Belief::variance).toArray(),
                chosen.size() < FEW_CANDIDATES ? 2 : 1);
    }

    Belief expect(Point point) {
        return posterior
                .map(process -> {
                    Posterior.Prediction height = at(process, point);
                    double slope = process.warp().shift() * StrictMath.exp(height.mean());
                    double variance = slope * slope * (height.variance() + process.ripple());
                    return new Belief(process.warp().inverse(height.mean()), variance + DOUBT);
                })
                .orElse(Belief.NONE);
    }

    /**
     * Rates points, the lower the better: by the mean, less so many standard errors of the difference from a rival. A
     * near copy of the rival thus gets no credit, since it would teach nothing.
     */
    ToDoubleFunction<Point> hopes(Point rival, double errors) {
        if (posterior.isEmpty()) {
            return _ -> 0;
        }
        Posterior process = posterior.get();
        Posterior.Prediction known = at(process, rival);
        return point -> {
            Posterior.Prediction height = at(process, point);
            double variance = height.variance() + known.variance() - 2 * process.covariance(height, known);
            return height.mean() - errors * Math.sqrt(Math.max(0, variance));
        };
    }

    private Posterior.Prediction at(Posterior process, Point point) {
        return process.at(List.of(domain.place(point))).get(0);
    }

    /** The best, and as many from all over the rest, without which poor regions would be tried again. */
    private List<Candidate> thinned(List<Candidate> ranking) {
        int half = MOST_CANDIDATES / 2;
        int rest = ranking.size() - half;
        return rest <= half
                ? ranking
                : IntStream.range(0, 2 * half)
                        .mapToObj(i -> ranking.get(i < half ? i : half + (i - half) * rest / half))
                        .toList();
    }
}
