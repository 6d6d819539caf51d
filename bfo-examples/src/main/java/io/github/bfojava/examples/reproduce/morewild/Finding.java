package io.github.bfojava.examples.reproduce.morewild;

import static io.github.bfojava.examples.reproduce.lab.Report.each;
import static io.github.bfojava.examples.reproduce.morewild.Contest.MODEL;
import static io.github.bfojava.examples.reproduce.morewild.Contest.PATTERN;
import static io.github.bfojava.examples.reproduce.morewild.Contest.SIMPLEX;
import static io.github.bfojava.examples.reproduce.morewild.Contest.SOLVERS;
import static io.github.bfojava.examples.reproduce.morewild.Kind.KINKED;
import static io.github.bfojava.examples.reproduce.morewild.Kind.NOISY;
import static io.github.bfojava.examples.reproduce.morewild.Kind.SMOOTH;

import com.google.common.collect.Maps;
import io.github.bfojava.api.internal.text.Words;
import io.github.bfojava.examples.reproduce.lab.Shares;
import io.github.bfojava.examples.reproduce.lab.Spread;
import io.github.bfojava.profiles.CostTable;
import io.github.bfojava.profiles.Profile;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A claim of section 5 as a test of any contest. Where the paper says "about", it has 5 points of room.
 *
 * @param figures percentages, points or simplex gradients
 */
record Finding(String statement, String paper, Function<Contest, List<Double>> figures, Predicate<List<Double>> test) {
    private static final double DISCUSSED = 1e-5;
    private static final int GRADIENTS = 100;

    static final List<Finding> ALL = List.of(
            leads(SMOOTH, "all budgets and accuracies", 90),
            new Finding(
                    "Smooth: within 10 gradients NEWUOA solves 30%, and 20 points more than each other.",
                    "almost 35, 10, 10",
                    contest -> within(contest, SMOOTH, 10),
                    f -> f.get(0) >= 30 && f.get(0) >= 20 + Math.max(f.get(1), f.get(2))),
            new Finding(
                    "Smooth: within 100 gradients NEWUOA leads Nelder–Mead by under 10 points.",
                    "yes",
                    contest -> within(contest, SMOOTH, GRADIENTS),
                    f -> f.get(0) - f.get(1) < 10),
            new Finding(
                    "Smooth: it then leads pattern search by over 25.",
                    "yes",
                    contest -> within(contest, SMOOTH, GRADIENTS),
                    f -> f.get(0) - f.get(2) > 25),
            new Finding(
                    "Smooth: for half of the problems, each needs at most a quarter more gradients than in the paper.",
                    "20, 35, 55",
                    Finding::gradientsForHalf,
                    f -> f.get(0) <= 1.25 * 20 && f.get(1) <= 1.25 * 35 && f.get(2) <= 1.25 * 55),
            fastestOnSmooth(1e-1),
            fastestOnSmooth(DISCUSSED),
            atRatioTwo(SMOOTH, 1e-1, SIMPLEX, "at least 40", 40),
            atRatioTwo(SMOOTH, DISCUSSED, SIMPLEX, "at least 40", 40),
            atRatioTwo(SMOOTH, DISCUSSED, PATTERN, "at least 50", 50),
            leads(NOISY, "virtually all", 80),
            new Finding(
                    "Noisy: NEWUOA is the fastest on 55% of the problems.",
                    "about 60", contest -> atRatio(contest, NOISY, DISCUSSED, 1), f -> f.getFirst() >= 55),
            atRatioTwo(NOISY, 1e-1, SIMPLEX, "about 30", 25),
            atRatioTwo(NOISY, DISCUSSED, SIMPLEX, "about 30", 25),
            new Finding(
                    "Smooth, then noisy: within 100 gradients Nelder–Mead solves more than pattern search.",
                    "yes",
                    contest -> Stream.of(SMOOTH, NOISY)
                            .map(kind -> within(contest, kind, GRADIENTS))
                            .map(shares -> shares.get(1) - shares.get(2))
                            .toList(),
                    f -> f.get(0) > 0 && f.get(1) > 0),
            new Finding(
                    "The best share within 100 gradients falls from smooth to noisy to piecewise smooth.",
                    "90, 70, 40",
                    contest -> Kind.OF_THE_PAPER.stream()
                            .map(kind -> Collections.max(within(contest, kind, GRADIENTS)))
                            .toList(),
                    f -> f.get(0) > f.get(1) && f.get(1) > f.get(2)),
            leads(KINKED, "almost all", 80),
            new Finding(
                    "Piecewise smooth: pattern search is ahead of Nelder–Mead at 90% of the budgets from 25 to 100.",
                    "all",
                    contest -> List.of(
                            percentAhead(contest.costs(KINKED, DISCUSSED), PATTERN, List.of(PATTERN, SIMPLEX), 25)),
                    f -> f.get(0) >= 90),
            new Finding(
                    "Piecewise smooth: NEWUOA is the fastest on 45% of the problems, and most often.",
                    "roughly 50, 30, 20",
                    contest -> atRatio(contest, KINKED, DISCUSSED, 1),
                    f -> f.get(0) >= 45 && f.get(0) > Math.max(f.get(1), f.get(2))),
            new Finding(
                    "Piecewise smooth: in the end Nelder–Mead solves the most.",
                    "yes",
                    contest -> atRatio(contest, KINKED, DISCUSSED, Double.MAX_VALUE),
                    f -> f.get(1) > Math.max(f.get(0), f.get(2))));

    boolean holdsIn(Contest contest) {
        return test.test(figures.apply(contest));
    }

    String figuresIn(Contest contest) {
        return each(figures.apply(contest), figure -> figure.isInfinite() ? "never" : Words.tenths(figure));
    }

    static List<Double> within(Contest contest, Kind kind, int gradients) {
        CostTable costs = contest.costs(kind, DISCUSSED);
        return percentages(solver -> costs.dataProfile(solver).at(gradients));
    }

    private static Finding leads(Kind kind, String paper, int least) {
        return new Finding(
                kind.title() + ": NEWUOA alone solves the most at " + least + "% of the budgets and accuracies.",
                paper,
                contest -> List.of(Spread.of(
                                contest.accuracies(),
                                accuracy -> percentAhead(contest.costs(kind, accuracy), MODEL, SOLVERS, 1))
                        .mean()),
                f -> f.getFirst() >= least);
    }

    private static Finding fastestOnSmooth(double accuracy) {
        return new Finding(
                "Smooth, " + MoreWild.tau(accuracy) + ": NEWUOA is the fastest on 55%, and each other on under 30%.",
                "yes",
                contest -> atRatio(contest, SMOOTH, accuracy, 1),
                f -> f.get(0) >= 55 && Math.max(f.get(1), f.get(2)) < 30);
    }

    private static Finding atRatioTwo(Kind kind, double accuracy, String other, String paper, int points) {
        return new Finding(
                kind.title() + ", " + MoreWild.tau(accuracy) + ": at the ratio 2, NEWUOA leads " + other + " by "
                        + points + " points.",
                paper,
                contest -> {
                    List<Double> shares = atRatio(contest, kind, accuracy, 2);
                    return List.of(shares.getFirst() - shares.get(SOLVERS.indexOf(other)));
                },
                f -> f.getFirst() >= points);
    }

    /** The percentage of the budgets at which a solver is strictly ahead, among those at which anything is solved. */
    private static double percentAhead(CostTable costs, String solver, List<String> field, int leastBudget) {
        Map<String, Profile> profiles = Maps.toMap(field, costs::dataProfile);
        return IntStream.rangeClosed(leastBudget, GRADIENTS)
                .filter(budget -> profiles.values().stream().anyMatch(profile -> profile.at(budget) > 0))
                .mapToDouble(budget -> Shares.lead(
                        field,
                        solver,
                        each -> Objects.requireNonNull(profiles.get(each)).at(budget)))
                .map(lead -> lead > 0 ? 100 : 0)
                .average()
                .orElse(0);
    }

    private static List<Double> gradientsForHalf(Contest contest) {
        return SOLVERS.stream()
                .map(contest.costs(SMOOTH, DISCUSSED)::dataProfile)
                .map(profile -> Arrays.stream(profile.steps())
                        .skip(profile.problems() / 2)
                        .findFirst()
                        .orElse(Double.POSITIVE_INFINITY))
                .toList();
    }

    private static List<Double> atRatio(Contest contest, Kind kind, double accuracy, double ratio) {
        CostTable costs = contest.costs(kind, accuracy);
        return percentages(solver -> costs.performanceProfile(solver).at(ratio));
    }

    private static List<Double> percentages(ToDoubleFunction<String> share) {
        return SOLVERS.stream().map(solver -> 100 * share.applyAsDouble(solver)).toList();
    }
}
