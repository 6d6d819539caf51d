package io.github.bfojava.multilevel;

import io.github.bfojava.api.Result;
import io.github.bfojava.api.StopReason;
import io.github.bfojava.engine.run.NestedRun;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/** Solves the outermost level and checks the answer, again and again until the check finds nothing. Serves one run. */
final class Rounds {
    private static final int MOST_ROUNDS = 100;

    /** A long search is checked on its way too, since a worst case that was missed can lead it far astray. */
    private static final int STEPS_PER_VARIABLE_UNCHECKED = 50;

    /** A value that changes by this share when it is solved again has misled the search. */
    private static final double MISLEADING = 1e-5;

    /** One correction may be an optimum that was missed. More suggest that a level is not smooth. */
    private static final int CORRECTIONS_BEFORE_CARE = 2;

    private final Player leader;
    private final NestedRun run;
    private final Domain domain;
    private final Answer answer;
    private final String unchecked;
    private final List<double[]> starts = new ArrayList<>();
    private int discoveries;
    private long steps;
    private long nextCheck;

    Rounds(Player leader, Answer answer) {
        this.leader = leader;
        this.answer = answer;
        run = leader.run();
        domain = leader.domain(leader.start());
        unchecked =
                leader.inner().isEmpty() ? "" : "The inner levels were solved locally, and not checked with restarts.";
        nextCheck = STEPS_PER_VARIABLE_UNCHECKED * (domain.size() + 1L);
    }

    /** Keeps the answer up to date, and returns why the search has ended. */
    Result run() {
        if (answer.exists()) {
            starts.add(domain.nearest(answer.reply().values()));
        }
        starts.add(leader.start());
        try {
            for (int round = 0; round < MOST_ROUNDS; round++) {
                Optional<Result> end = round();
                if (end.isPresent()) {
                    return end.get();
                }
            }
        } catch (Undefined e) {
            answer.replace(Reply.of(answer.reply().values(), e.outcome(), leader.goal()), "");
            return ended(StopReason.FAILED, "The answer failed its check: " + e.outcome() + ".");
        }
        return ended(StopReason.BUDGET, "The answer was still changing after " + MOST_ROUNDS + " searches of level 1.");
    }

    /** Empty if another round is needed, as after a correction, which makes all values of this one doubtful. */
    private Optional<Result> round() {
        Search search = new Search(leader, domain, Demand.OUTERMOST);
        for (double[] start : starts) {
            search.at(start);
            answer.offer(search.best(), unchecked);
        }
        Reply first = search.best();
        int before = answer.corrections();
        Result end;
        try {
            end = new Descent(search, domain.nearest(first.values()), Double.NaN)
                    .run(
                            leader.outermostSettings()
                                    .restarts(run.settings().restarts().orElse(0)),
                            _ -> guard(search));
        } catch (Descent.Enough _) {
            end = ended(StopReason.BUDGET, "The search ended in time to check its answer within the budget.");
        }
        if (answer.corrections() > before) {
            return Optional.empty();
        }
        answer.offer(search.best(), unchecked);
        if (!search.best().isSolved()) {
            String detail = search.best().outcome().detail();
            run.remark(end.message().contains(detail) ? "" : detail);
            return Optional.of(end);
        }
        if (end.stopReason() == StopReason.CONVERGED
                && leader.insiders().stream().anyMatch(Player::hasRivalOptima)
                && first.differsFrom(search.best(), Reply.SLIGHT)) {
            // Where two inner optima are equal, this level has a kink, at which a solver may stall.
            starts.add(0, domain.nearest(search.best().values()));
            return Optional.empty();
        }
        return check() ? Optional.of(end) : Optional.empty();
    }

    /** Comes before each step of the outermost level. */
    private void guard(Search search) {
        answer.offer(search.best(), unchecked);
        if (!search.best().isSolved() || leader.inner().isEmpty()) {
            return;
        }
        boolean stands = leader.discoveries() == discoveries || solveAgain();
        if (stands && ++steps == nextCheck) {
            nextCheck *= 4;
            stands = check();
        }
        if (!stands || isTimeToCheck()) {
            throw new Descent.Enough();
        }
    }

    /** Whether the rest of the budget is about what a check costs, or a quarter of the whole. */
    private boolean isTimeToCheck() {
        long budget = run.settings().budget().orElse(Long.MAX_VALUE);
        long restarts = leader.insiders().stream()
                .mapToLong(player -> player.level().checks())
                .sum();
        return restarts > 0
                && budget - run.evaluations() <= Math.min(budget / 4, 3 * restarts * run.evaluations() / steps);
    }

    /** Whether the answer stands. Either way it gets the best replies that were found. */
    private boolean check() {
        if (!solveAgain()) {
            return false;
        }
        double[] exact = answer.reply().values();
        List<Check> passed = new ArrayList<>();
        for (Player player : leader.insiders()) {
            if (player.level().checks() == 0) {
                continue;
            }
            Optional<Check> check = new Inspection(player, exact, new Random(31 * steps + answer.corrections()))
                    .run(better -> doubt(player, better));
            if (check.isEmpty()) {
                correct(exactly());
                return false;
            }
            passed.add(check.get());
        }
        answer.passed(passed);
        return true;
    }

    /** Whether the answer stands when its inner levels are solved exactly, from all that they know now. */
    private boolean solveAgain() {
        Reply claimed = answer.reply();
        Reply again = exactly();
        if (claimed.differsFrom(again, MISLEADING)) {
            correct(again);
            return false;
        }
        answer.replace(again, unchecked);
        return true;
    }

    private Reply exactly() {
        Reply again = new Search(leader, domain, Demand.EXACT)
                .at(domain.nearest(answer.reply().values()));
        discoveries = leader.discoveries();
        return again;
    }

    private void correct(Reply again) {
        answer.correct(again, unchecked);
        if (answer.corrections() == CORRECTIONS_BEFORE_CARE) {
            leader.beCareful();
        }
        starts.add(0, domain.nearest(again.values()));
    }

    /** Keeps the answer honest in case the run ends before it is solved again. */
    private void doubt(Player player, Reply better) {
        boolean isNewValue = player.number() == 2 && player.sharesObjectiveWith(leader);
        answer.replace(
                isNewValue ? better.seenBy(leader.goal()) : answer.reply(),
                "The answer is doubtful: the run ended just as a check had found a better reply of level "
                        + player.number() + ".");
    }

    private static Result ended(StopReason reason, String message) {
        return Result.builder(reason, message).build();
    }
}
