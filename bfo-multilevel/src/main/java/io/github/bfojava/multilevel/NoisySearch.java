package io.github.bfojava.multilevel;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.StopReason;
import io.github.bfojava.engine.Optimizer;
import io.github.bfojava.engine.run.NestedRun;
import io.github.bfojava.engine.run.Settings;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Solves a noisy problem, where no comparison of two values proves anything. Each level is a noisy solver run whose
 * evaluations are runs of the next, so the product of the levels' shares is the budget. Serves one run.
 */
final class NoisySearch {
    /** The budget for each variable, and one more, if the user gives none; as for a problem without levels. */
    private static final long DEFAULT_BUDGET_PER_VARIABLE = 10_000;

    /** So much of what is left goes to a level. The rest solves the inner ones well, which their shares could not. */
    private static final double SHARE_OF_CHOOSING = 0.8;

    /** A mean is worth the budget of the reply that it measures over this. */
    private static final int BUDGET_PER_DRAW = 10;

    /** Enough for a tenth of the noise. More would only measure the error of the reply. */
    private static final int MOST_DRAWS = 100;

    private static final String LUCKY = "The value is the best of many noisy ones, and so probably too good.";

    private final Player leader;
    private final NestedRun run;
    private final Answer answer;
    private final long budget;

    /** Where each level has last ended, and starts again. */
    private final Map<Player, Track.Visit> latest = new HashMap<>();

    private long solves;

    /** A level's solver run: why it has ended, and its choice with an inner reply and the mean of its draws. */
    private record Choice(Result end, Reply reply) {}

    NoisySearch(Player leader, Answer answer) {
        this.leader = leader;
        this.answer = answer;
        run = leader.run();
        budget = run.settings().budget().orElse(DEFAULT_BUDGET_PER_VARIABLE * (leader.start().length + 1));
    }

    /** Fixes the levels one by one from the outside, measures the point, and returns why the search has ended. */
    Result run() {
        int draws = drawsFor(left());
        Choice outermost = choose(leader, leader.start(), shareOfRest(leader, draws));
        if (!outermost.reply().hasValue()) {
            String cause = outermost.reply().outcome().toString();
            return Result.builder(StopReason.FAILED, "No step of level 1 succeeded. The first cause: " + cause + ".")
                    .build();
        }
        String unchecked = leader.inner().isEmpty() ? "" : "The inner levels were not checked with restarts.";
        answer.replace(outermost.reply(), outermost.end().standardError().isPresent() ? unchecked : LUCKY);
        double[] point = withBetterReplies(outermost.reply().values(), draws);
        Mean mean = measure(leader, point, draws);
        Result.Builder result = ended(outermost.end(), mean.outcome());
        mean.standardError().ifPresent(error -> {
            answer.replace(Reply.of(point, mean.outcome(), leader.goal()), unchecked);
            result.standardError(error);
        });
        return result.build();
    }

    private double[] withBetterReplies(double[] chosen, int finalDraws) {
        double[] point = chosen;
        for (Player player : leader.insiders()) {
            Reply better = reply(player, point, shareOfRest(player, finalDraws));
            point = better.isSolved() ? better.values() : point;
        }
        return point;
    }

    private long left() {
        return budget - run.evaluations();
    }

    private long shareOfRest(Player player, int finalDraws) {
        return (long) ((left() - finalDraws) * (player.inner().isPresent() ? SHARE_OF_CHOOSING : 1));
    }

    /** A level's feasible reply to the outer levels' values for so many evaluations, or else a failure. */
    private Reply reply(Player player, double[] outer, long evaluations) {
        try {
            return player.feasible(choose(player, outer, evaluations).reply());
        } catch (Undefined e) {
            return Reply.of(outer, e.outcome(), player.goal());
        }
    }

    private Choice choose(Player player, double[] outer, long evaluations) {
        Domain domain = player.domain(outer);
        long steps = stepsOf(player, evaluations);
        Optimizer.Builder settings = player.number() == 1 ? player.outermostSettings() : player.settings();
        Map<List<Double>, Reply> tried = new HashMap<>();
        Result end = player.solve(
                domain.forSolver(start(player, domain), Double.NaN),
                settings.budget(steps).seed(run.settings().seed() + solves++),
                (_, trials, results) -> {
                    List<double[]> points = trials.stream()
                            .map(trial -> domain.of(trial.point()))
                            .toList();
                    List<Reply> replies = evaluate(player, points, evaluations / steps);
                    for (int k = 0; k < trials.size(); k++) {
                        if (replies.get(k).hasValue()) {
                            tried.put(domain.key(points.get(k)), replies.get(k));
                        }
                        results.accept(trials.get(k), player.forSolver(replies.get(k)));
                    }
                });
        if (end.best().isEmpty()) {
            Outcome failure = end.firstFailure().map(Evaluation::outcome).orElse(Outcome.failed(end.message()));
            return new Choice(end, Reply.of(outer, failure, player.goal()));
        }
        Reply chosen = Objects.requireNonNull(tried.get(domain.key(domain.of(end.point()))));
        Reply mean = Reply.of(
                chosen.values(), player.goal().merged(end.best().get().outcome(), chosen.outcome()), player.goal());
        latest.put(player, new Track.Visit(domain, mean));
        return new Choice(end, mean);
    }

    /** A level's share of some evaluations. Each level gets the same for each of its variables, and one more. */
    private static long stepsOf(Player player, long evaluations) {
        double each = Math.max(1, evaluations);
        for (Player inner : player.insiders()) {
            each *= (player.level().variables().size() + 1.0)
                    / (inner.level().variables().size() + 1);
        }
        long steps = Math.round(StrictMath.pow(each, 1.0 / (player.insiders().size() + 1)));
        return Math.max(1, Math.min(steps, evaluations));
    }

    private double[] start(Player player, Domain domain) {
        return Optional.ofNullable(latest.get(player))
                .map(visit -> domain.follow(visit.optimum(), visit.domain()))
                .orElseGet(() -> domain.nearest(answer.exists() ? answer.reply().values() : player.start()));
    }

    /** A level's objective at its points, each with an inner reply for so many evaluations. */
    private List<Reply> evaluate(Player player, List<double[]> points, long each) {
        List<Reply> replies = player.inner().isEmpty()
                ? player.evaluate(points)
                : points.stream().map(point -> through(player, point, each)).toList();
        if (player.number() == 1) {
            replies.forEach(reply -> answer.offer(reply, LUCKY));
        }
        return replies;
    }

    private Reply through(Player player, double[] point, long evaluations) {
        Player inner = player.inner().orElseThrow();
        // The inner solver's own mean has only the value, and the constraints of its level.
        boolean isMeasured = inner.sharesObjectiveWith(player) && !player.goal().isConstrained();
        int draws = isMeasured ? 0 : drawsFor(evaluations);
        Reply reply = reply(inner, point, evaluations - draws);
        return isMeasured || !reply.isSolved()
                ? reply.seenBy(player.goal())
                : Reply.of(
                        reply.values(), measure(player, reply.values(), draws).outcome(), player.goal());
    }

    private static int drawsFor(long evaluations) {
        return Math.clamp(evaluations / BUDGET_PER_DRAW, 2, MOST_DRAWS);
    }

    private static Mean measure(Player player, double[] point, int draws) {
        return new Mean(player.evaluate(Collections.nCopies(draws, point)).stream()
                .map(Reply::outcome)
                .toList());
    }

    /** The solver of level 1 speaks of its own steps and means, which are not the run's. */
    private Result.Builder ended(Result outermost, Outcome measured) {
        Settings settings = run.settings();
        int sign = leader.goal().sense().sign();
        if (outermost.stopReason() == StopReason.TARGET
                && !(measured.isFeasible()
                        && sign * (measured.value() - settings.target().orElseThrow()) <= 0)) {
            return Result.builder(StopReason.BUDGET, "Level 1 seemed to reach the target, but the answer does not.");
        }
        return Result.builder(
                outermost.stopReason(),
                outermost.stopReason() == StopReason.BUDGET
                        ? "The levels have spent their shares of " + budget + " evaluations."
                        : outermost.message());
    }
}
