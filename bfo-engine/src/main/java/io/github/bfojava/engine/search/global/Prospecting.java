package io.github.bfojava.engine.search.global;

import io.github.bfojava.engine.numeric.Rng;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.run.gate.Sample;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A random search of a window for the point that is worth most by a forecast. It evaluates nothing. */
final class Prospecting {
    // The first points, and the shares that lie anywhere and around the best samples. The rest are near the centre.
    private static final int FIRST_POINTS = 20;
    private static final int FIRST_PER_COORDINATE = 4;
    private static final double ANYWHERE = 0.3;
    private static final double AT_LEADERS = 0.3;
    private static final int LEADERS = 10;

    // Later rounds move the worthiest few points, at random or along their differences from the next ones.
    private static final int ROUNDS = 8;
    private static final int POINTS = 5;
    private static final double POINTS_PER_COORDINATE = 1.5;
    private static final int WORTHIEST = 4;
    private static final double DIFFERENCE = 0.6;

    // A random move is log-uniform below a share of the reach, which falls with each round.
    private static final double FIRST_MOVE = 0.4;
    private static final double LATER_MOVE = 0.18;
    private static final double MOVE_RANGE = 2.2;
    private static final double NARROWING = 0.82;

    private record Find(Forecast.Prospect prospect, double worth) {}

    private final Window window;
    private final Forecast forecast;
    private final ToDoubleFunction<Forecast.Prospect> worth;
    private final Rng rng;
    private final List<Find> finds = new ArrayList<>();

    private Prospecting(Window window, Forecast forecast, ToDoubleFunction<Forecast.Prospect> worth) {
        this.window = window;
        this.forecast = forecast;
        this.worth = worth;
        rng = window.task().rng();
    }

    /** All points that were looked at, the worthiest first. */
    static List<Forecast.Prospect> in(Window window, Forecast forecast, ToDoubleFunction<Forecast.Prospect> worth) {
        Prospecting search = new Prospecting(window, forecast, worth);
        int n = window.centre().length;
        List<Sample> leaders = forecast.samples().stream()
                .sorted(Sample.BEST_FIRST)
                .limit(LEADERS)
                .toList();
        search.look(Stream.concat(
                Stream.of(window.centre()),
                Stream.generate(() -> search.first(leaders)).limit(FIRST_POINTS + (long) FIRST_PER_COORDINATE * n)));
        for (int round = 0; round < ROUNDS; round++) {
            double move = LATER_MOVE * StrictMath.pow(NARROWING, round);
            search.look(
                    Stream.generate(() -> search.later(move)).limit(Math.round(POINTS + POINTS_PER_COORDINATE * n)));
        }
        return search.finds.stream().map(Find::prospect).toList();
    }

    private void look(Stream<double[]> xs) {
        for (Forecast.Prospect prospect : forecast.at(xs.toList())) {
            double own = worth.applyAsDouble(prospect);
            finds.add(new Find(prospect, Double.isNaN(own) ? Double.NEGATIVE_INFINITY : own));
        }
        finds.sort(Comparator.comparingDouble(find -> -find.worth()));
    }

    private double[] first(List<Sample> leaders) {
        double kind = rng.uniform();
        if (kind < ANYWHERE) {
            return window.anywhere();
        }
        return near(
                kind < ANYWHERE + AT_LEADERS
                        ? leaders.get(rng.index(leaders.size())).x()
                        : window.centre(),
                FIRST_MOVE);
    }

    private double[] later(double move) {
        if (rng.index(2) == 0) {
            return near(ranked(rng.index(rng.index(WORTHIEST) + 1)), move);
        }
        double[] better = ranked(rng.index(WORTHIEST));
        double[] worse = ranked(WORTHIEST + rng.index(2 * WORTHIEST));
        return window.nearest(Vectors.plus(ranked(0), DIFFERENCE, Vectors.minus(better, worse)), better);
    }

    private double[] near(double[] x, double longest) {
        return window.near(x, longest * StrictMath.exp(-MOVE_RANGE * rng.uniform()));
    }

    private double[] ranked(int rank) {
        return finds.get(rank).prospect().x();
    }
}
