package io.github.bfojava.training.race;

import io.github.bfojava.api.Outcome;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/**
 * Makes runs on different cases comparable. A run's <em>excess</em> is its cost less the case's par, as a share of its
 * instance's usual cost, so that no instance drowns the others. Its <em>score</em> is asinh(excess / unit): linear
 * among good runs, where the mean counts, and logarithmic among poor ones, which would otherwise swamp the model.
 */
final class Yardstick {
    /** For normal noise, the standard deviation is about three times the lower quartile of the sizes. */
    private static final double QUARTILE = 0.25;

    private static final double UNIT_IN_QUARTILES = 3;

    /** The variance of a run's score until some candidate has two. */
    private static final double FIRST_NOISE = 0.25;

    /** Keeps beliefs from being certain, which would leave nothing to divide by. */
    private static final double LEAST_VARIANCE = 1e-6;

    private final Costs costs;
    private final int cases;
    private final Map<Integer, Double> usualCosts = new HashMap<>();

    /** By case, what a candidate as good as the leader is expected to cost. */
    private final Map<Integer, Double> pars = new HashMap<>();

    private double unit = 1;
    private double noise = FIRST_NOISE;

    private record Vote(double value, double weight) {}

    Yardstick(Costs costs, int cases) {
        this.costs = costs;
        this.cases = cases;
    }

    /** Measures all anew, from the runs and the scores so far. */
    void calibrate(Collection<Candidate> candidates, Candidate leader) {
        measureUsualCosts(candidates);
        measurePars(candidates, leader);
        double[] sizes = candidates.stream()
                .flatMapToDouble(this::excesses)
                .map(Math::abs)
                .filter(size -> size > 0)
                .sorted()
                .toArray();
        unit = sizes.length == 0 ? 1 : UNIT_IN_QUARTILES * sizes[(int) (QUARTILE * sizes.length)];
        double squares = FIRST_NOISE;
        int freedom = 1;
        for (Candidate candidate : candidates) {
            double[] scores = scores(candidate);
            double mean = Arrays.stream(scores).average().orElse(0);
            squares += Arrays.stream(scores)
                    .map(score -> (score - mean) * (score - mean))
                    .sum();
            freedom += Math.max(0, scores.length - 1);
        }
        noise = squares / freedom;
    }

    /** Lets the first run on a case set its par for the time being. */
    void addPar(int number, Outcome run) {
        double cost = costs.of(number, run);
        pars.putIfAbsent(number, cost);
        if (cost != 0) {
            usualCosts.putIfAbsent(costs.instance(number), Math.abs(cost));
        }
    }

    /** What a candidate's own runs say. Once it has run all cases, they leave no doubt. */
    Belief measure(Candidate candidate) {
        double[] scores = scores(candidate);
        double unseen = 1 - (double) candidate.runs.size() / cases;
        return scores.length == 0
                ? Belief.NONE
                : new Belief(
                        Arrays.stream(scores).average().orElseThrow(), LEAST_VARIANCE + unseen * noise / scores.length);
    }

    /** The sum of a candidate's costs, each as a share of its instance's usual one. */
    double total(Candidate candidate) {
        return candidate.runs.entrySet().stream()
                .mapToDouble(run -> costs.of(run.getKey(), run.getValue()) / usualCost(run.getKey()))
                .sum();
    }

    /** The cost on one more case with which a candidate's mean would lie so many standard errors above par. */
    double losingCost(Candidate candidate, int number, double errors) {
        double[] scores = scores(candidate);
        double room = errors * Math.sqrt(noise * (scores.length + 1))
                - Arrays.stream(scores).sum();
        return pars.getOrDefault(number, Double.POSITIVE_INFINITY) + usualCost(number) * excess(room);
    }

    double excess(double score) {
        return unit * StrictMath.sinh(score);
    }

    private double[] scores(Candidate candidate) {
        return excesses(candidate).map(excess -> asinh(excess / unit)).toArray();
    }

    private DoubleStream excesses(Candidate candidate) {
        return candidate.runs.entrySet().stream()
                .filter(run -> pars.containsKey(run.getKey()))
                .mapToDouble(run -> (costs.of(run.getKey(), run.getValue()) - pars.getOrDefault(run.getKey(), 0.0))
                        / usualCost(run.getKey()));
    }

    private double usualCost(int number) {
        return usualCosts.getOrDefault(costs.instance(number), 1.0);
    }

    /** The median size of the costs on each instance. Failures and costs of 0 say nothing of it. */
    private void measureUsualCosts(Collection<Candidate> candidates) {
        Map<Integer, List<Vote>> sizes = new HashMap<>();
        for (Candidate candidate : candidates) {
            candidate.runs.forEach((number, run) -> {
                double weight = run.isFailure() ? Double.MIN_NORMAL : 1;
                double size = Math.abs(costs.of(number, run));
                if (size > 0) {
                    sizes.computeIfAbsent(costs.instance(number), _ -> new ArrayList<>())
                            .add(new Vote(size, weight));
                }
            });
        }
        sizes.forEach((instance, votes) -> usualCosts.put(instance, median(votes)));
    }

    /** Each run tells the par, once its candidate's gap to the leader is taken off: the nearer, the more sharply. */
    private void measurePars(Collection<Candidate> candidates, Candidate leader) {
        Map<Integer, List<Vote>> votes = new HashMap<>();
        for (Candidate candidate : candidates) {
            double gap = candidate.score.mean() - leader.score.mean();
            double slope = StrictMath.cosh(gap);
            candidate.runs.forEach((number, run) -> votes.computeIfAbsent(number, _ -> new ArrayList<>())
                    .add(new Vote(costs.of(number, run) - usualCost(number) * excess(gap), 1 / (slope * slope))));
        }
        votes.forEach((number, each) -> pars.put(number, median(each)));
    }

    private static double median(List<Vote> votes) {
        votes.sort(Comparator.comparingDouble(Vote::value));
        double rest = votes.stream().mapToDouble(Vote::weight).sum() / 2;
        int at = 0;
        while (at < votes.size() - 1 && rest > votes.get(at).weight()) {
            rest -= votes.get(at++).weight();
        }
        return votes.get(at).value();
    }

    private static double asinh(double x) {
        return Math.copySign(StrictMath.log(Math.abs(x) + StrictMath.hypot(x, 1)), x);
    }
}
