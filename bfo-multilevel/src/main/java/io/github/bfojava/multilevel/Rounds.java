package io.github.bfojava.multilevel;

import io.github.bfojava.api.Result;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.StopReason;
import io.github.bfojava.engine.Optimizer;
import io.github.bfojava.engine.run.NestedRun;
import io.github.bfojava.engine.run.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Solves the outermost level and checks the answer, again and again until the check finds nothing. Serves one run. */
final class Rounds {
    private static final double TOLERANCE = 1e-6;
    private static final int MOST_ROUNDS = 100;

    /** A long search is checked on its way too, since a worst case that was missed can lead it far astray. */
    private static final int STEPS_PER_VARIABLE_UNCHECKED = 50;

    /** A value that changes by this share when it is solved again has misled the search. */
    private static final double MISLEADING = 1e-5;

    /** One correction may be an optimum that was missed. More suggest that a level is not smooth. */
    private static final int CORRECTIONS_BEFORE_CARE = 2;

    private final MultilevelProblem problem;
    private final List<double[]> starts = new ArrayList<>();
    private List<Check> checks = List.of();
    private int corrections;
    private int discoveries;
    private long steps;
    private long nextCheck;
    private @Nullable Reply answer;

    Rounds(MultilevelProblem problem) {
        this.problem = problem;
        nextCheck = STEPS_PER_VARIABLE_UNCHECKED
                * (problem.levels().get(0).variables().size() + 1L);
    }

    List<Check> checks() {
        return checks;
    }

    int corrections() {
        return corrections;
    }

    /** Keeps the run's answer up to date, and returns why the search has ended. */
    Result run(NestedRun run) {
        Player leader = new Player(problem, run);
        run.remark("No point of level 1 had its inner levels solved.");
        run.priorAnswer().ifPresent(prior -> {
            replace(
                    run,
                    Reply.of(
                            prior.point().toArray(),
                            prior.outcome(),
                            leader.level().sense()),
                    "The answer is that of an earlier run.");
            starts.add(leader.domain(leader.start()).nearest(prior.point().toArray()));
        });
        starts.add(leader.start());
        try {
            for (int round = 0; round < MOST_ROUNDS; round++) {
                Optional<Result> end = round(leader);
                if (end.isPresent()) {
                    return end.get();
                }
            }
        } catch (Undefined e) {
            replace(run, Reply.of(Objects.requireNonNull(answer).values(), e.outcome(), Sense.MINIMIZE), "");
            return ended(StopReason.FAILED, "The answer failed its check: " + e.outcome() + ".");
        }
        return ended(StopReason.BUDGET, "The answer was still changing after " + MOST_ROUNDS + " searches of level 1.");
    }

    /** Empty if another round is needed, as after a correction, which makes all values of this one doubtful. */
    private Optional<Result> round(Player leader) {
        NestedRun run = leader.run();
        Search search = new Search(leader, leader.domain(leader.start()), Demand.OUTERMOST);
        for (double[] start : starts) {
            search.at(start);
            offer(run, search.best());
        }
        Reply first = search.best();
        int before = corrections;
        Result end;
        try {
            end = new Descent(search, search.domain().nearest(first.values()), Double.NaN)
                    .run(settingsOf(leader), next -> guard(leader, search));
        } catch (Descent.Enough e) {
            end = ended(StopReason.BUDGET, "The search ended in time to check its answer within the budget.");
        }
        if (corrections > before) {
            return Optional.empty();
        }
        offer(run, search.best());
        if (!search.best().isSolved()) {
            String detail = search.best().outcome().detail();
            run.remark(end.message().contains(detail) ? "" : detail);
            return Optional.of(end);
        }
        if (end.stopReason() == StopReason.CONVERGED
                && leader.insiders().stream().anyMatch(Player::hasRivalOptima)
                && first.differsFrom(search.best(), Reply.SLIGHT)) {
            // Where two inner optima are equal, this level has a kink, at which a solver may stall.
            starts.add(0, search.domain().nearest(search.best().values()));
            return Optional.empty();
        }
        return check(leader) ? Optional.of(end) : Optional.empty();
    }

    /** The user's target, tolerance and restarts are those of the outermost level. */
    private static Optimizer.Builder settingsOf(Player leader) {
        Settings given = leader.run().settings();
        Optimizer.Builder settings = leader.settings(given.tolerance().orElse(TOLERANCE));
        given.target().ifPresent(settings::target);
        given.restarts().ifPresent(settings::restarts);
        return settings;
    }

    /** Comes before each step of the outermost level. */
    private void guard(Player leader, Search search) {
        NestedRun run = leader.run();
        offer(run, search.best());
        if (!search.best().isSolved() || leader.inner().isEmpty()) {
            return;
        }
        boolean stands =
                leader.discoveries() == discoveries || solveAgain(leader).isPresent();
        if (stands && ++steps == nextCheck) {
            nextCheck *= 4;
            stands = check(leader);
        }
        if (!stands || isTimeToCheck(run)) {
            throw new Descent.Enough();
        }
    }

    /** Whether the rest of the budget is about what a check costs, or a quarter of the whole. */
    private boolean isTimeToCheck(NestedRun run) {
        long budget = run.settings().budget().orElse(Long.MAX_VALUE);
        long restarts =
                problem.levels().stream().skip(1).mapToLong(Level::checks).sum();
        return restarts > 0
                && budget - run.evaluations() <= Math.min(budget / 4, 3 * restarts * run.evaluations() / steps);
    }

    /** Whether the answer stands. Either way it gets the best replies that were found. */
    private boolean check(Player leader) {
        Reply exact = solveAgain(leader).orElse(null);
        if (exact == null) {
            return false;
        }
        NestedRun run = leader.run();
        List<Check> passed = new ArrayList<>();
        for (Player player : leader.insiders()) {
            if (player.level().checks() == 0) {
                continue;
            }
            Optional<Check> check = new Inspection(player, exact.values(), new Random(31 * steps + corrections))
                    .run(better -> doubt(leader, player, better));
            if (check.isEmpty()) {
                correct(leader, exactly(leader));
                return false;
            }
            passed.add(check.get());
        }
        if (!passed.isEmpty()) {
            checks = List.copyOf(passed);
            run.remark(passed.stream()
                    .map(Check::toString)
                    .collect(Collectors.joining(", and ", "Checked ", ": no better reply was found.")));
        }
        return true;
    }

    /** The answer with its inner levels solved exactly, from all that they know now; empty if that refutes it. */
    private Optional<Reply> solveAgain(Player leader) {
        Reply claimed = Objects.requireNonNull(answer);
        Reply again = exactly(leader);
        if (claimed.differsFrom(again, MISLEADING)) {
            correct(leader, again);
            return Optional.empty();
        }
        replace(leader.run(), again, unchecked());
        return Optional.of(again);
    }

    private Reply exactly(Player leader) {
        Domain domain = leader.domain(leader.start());
        Reply again = new Search(leader, domain, Demand.EXACT)
                .at(domain.nearest(Objects.requireNonNull(answer).values()));
        discoveries = leader.discoveries();
        return again;
    }

    private void correct(Player leader, Reply again) {
        if (++corrections == CORRECTIONS_BEFORE_CARE) {
            leader.beCareful();
        }
        starts.add(0, leader.domain(leader.start()).nearest(again.values()));
        replace(leader.run(), again, unchecked());
    }

    /** Keeps the answer honest in case the run ends before it is solved again. */
    private void doubt(Player leader, Player player, Reply better) {
        boolean isNewValue = player.number() == 2 && player.sharesObjectiveWith(leader);
        replace(
                leader.run(),
                isNewValue ? better.seenBy(leader.level().sense()) : Objects.requireNonNull(answer),
                "The answer is doubtful: the run ended just as a check had found a better reply of level "
                        + player.number() + ".");
    }

    private void offer(NestedRun run, Reply reply) {
        if (reply.cost() < Search.toBeat(answer)) {
            replace(run, reply, unchecked());
        }
    }

    private void replace(NestedRun run, Reply reply, String remark) {
        answer = reply;
        checks = List.of();
        run.answer(problem.flat().point(reply.values()), reply.outcome());
        run.remark(remark);
    }

    private String unchecked() {
        return problem.levels().size() == 1
                ? ""
                : "The inner levels were solved locally, and not checked with restarts.";
    }

    private static Result ended(StopReason reason, String message) {
        return Result.builder(reason, message).build();
    }
}
