package io.github.bfojava.training.race;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Rule;
import io.github.bfojava.api.StopReason;
import io.github.bfojava.engine.numeric.Rng;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Says which run to make next, whenever a worker is free. A new candidate runs one of the leader's cases, and gets
 * more only while it may win. The leader gains cases as the race goes on. The last part of the budget, the final, is
 * for the candidates that there are.
 */
public final class Race {
    /** The final's share of the budget. */
    private static final double FINAL = 0.2;

    /** The start is run on so many cases at most, and for that share of the budget, to measure the gain against. */
    private static final int START_CASES = 10;

    private static final double START_SHARE = 0.04;

    /** The leader has this many cases times the root of all runs. */
    private static final double LEADER_CASES = 0.8;

    /** At least this share of the runs before the final are first runs, since those teach the model most. */
    private static final double NEWCOMERS = 0.35;

    /** A candidate that trails the leader by so many standard errors is out of the final, and its run is capped. */
    private static final double BEATEN = 2;

    /** No run is capped before it has cost this many times as much as the leader's, since times vary. */
    private static final double LEAST_CAP = 1.5;

    /** If so many candidates fail from the outset, the program is taken to be broken. */
    private static final int MOST_FAILING = 100;

    private final Course course;
    private final Budget budget;
    private final List<Point> starts;
    private final long seed;
    private final boolean caps;
    private final Domain domain;
    private final Field field;
    private final Proposals proposals;

    /** The case of each run that has begun. */
    private final Multiset<Integer> begun = HashMultiset.create();

    /**
     * A run to make.
     *
     * @param number that of its case
     * @param cap the cost at which it may be ended; infinite for none
     */
    public record Heat(Point parameters, int number, double cap) {}

    /**
     * A race that no run has begun.
     *
     * @param starts the first candidates, of which the very first is the one to beat
     * @param caps whether runs may be ended early, as long as their costs are positive
     */
    public Race(List<Point> starts, List<Rule> rules, Course course, Budget budget, long seed, boolean caps) {
        this.starts = starts;
        this.course = course;
        this.budget = budget;
        this.seed = seed;
        this.caps = caps && course.sign() > 0;
        domain = new Domain(starts.getFirst(), rules);
        field = new Field(starts.getFirst(), course, domain);
        proposals = new Proposals(domain, field);
    }

    /** Begins a run; empty if the race is over, or must first hear of a run that has begun. */
    public Optional<Heat> next() {
        if (spent() >= 1 || isHopeless()) {
            return Optional.empty();
        }
        Optional<Heat> heat = behindSchedule().or(this::nextCandidate).flatMap(this::heat);
        heat.ifPresent(each -> {
            field.enter(each.parameters()).running.add(each.number());
            begun.add(each.number());
        });
        return heat;
    }

    /** Takes in a run that has ended, be it one that was begun here, or one from a journal. */
    public void record(Point parameters, int number, Outcome outcome) {
        if (field.has(parameters) || domain.allows(parameters)) {
            if (!field.enter(parameters).running.contains(number)) {
                begun.add(number);
            }
            field.record(parameters, number, outcome);
        }
    }

    /** Why there is no further run. */
    public StopReason ending() {
        if (isHopeless()) {
            return StopReason.FAILED;
        }
        if (budget.timeUsed().getAsDouble() >= 1) {
            return StopReason.TIME;
        }
        return isFinal() ? StopReason.BUDGET : StopReason.CONVERGED;
    }

    /** What the runs so far show. */
    public Standings standings() {
        return new Standings(field);
    }

    /** The start, or the leader, if it lacks cases that it should have by now. */
    private Optional<Candidate> behindSchedule() {
        double affordable = budget.timeUsed().getAsDouble() < START_SHARE ? START_SHARE * budget.runs() : 0;
        if (field.start.begun() < Math.min(Math.min(START_CASES, course.cases()), Math.max(2, affordable))) {
            return Optional.of(field.start);
        }
        double ofLeader = Math.min(course.cases(), LEADER_CASES * Math.sqrt(begun.size()));
        return Optional.of(field.leader()).filter(leader -> leader.begun() < ofLeader && !isFinal());
    }

    private Optional<Candidate> nextCandidate() {
        if (isFinal()) {
            return finalist().or(this::newcomer);
        }
        boolean mayRepeat = field.size() >= NEWCOMERS * begun.size();
        return (mayRepeat ? challenger() : Optional.<Candidate>empty())
                .or(this::newcomer)
                .or(this::finalist);
    }

    /** The best of those that look better than the leader, and have yet to run some of its cases. */
    private Optional<Candidate> challenger() {
        // With many workers, one lucky run must not win it all the cases at once.
        return rivals(0).stream()
                .filter(rival -> rival.running.size() < rival.runs.size()
                        && openCase(rival).isPresent())
                .findFirst();
    }

    /** If the nearest rival has met the leader on all its cases, it takes another case to part them. */
    private Optional<Candidate> finalist() {
        Candidate leader = field.leader();
        return rivals(BEATEN).stream()
                .map(rival -> openCase(rival).isPresent() ? rival : leader)
                .filter(each -> each.begun() < course.cases())
                .findFirst();
    }

    /** Those that trail the leader by less than so many standard errors, the most promising first. */
    private List<Candidate> rivals(double errors) {
        Candidate leader = field.leader();
        return field.ranking().stream()
                .filter(each -> each != leader && each.score.lead(leader.score) > -errors && !each.wasCapped())
                .toList();
    }

    private Optional<Candidate> newcomer() {
        if (field.size() >= budget.trials()) {
            return Optional.empty();
        }
        // Each run has a generator of its own, so that a resumed race goes on as it would have.
        Rng rng = new Rng(new Rng(seed).index(Integer.MAX_VALUE) + ((long) begun.size() << Integer.SIZE));
        return starts.stream()
                .filter(point -> !field.has(point))
                .findFirst()
                .or(() -> proposals.next(progress(), rng))
                .map(field::enter);
    }

    private Optional<Heat> heat(Candidate candidate) {
        Candidate leader = field.leader();
        if (candidate == leader || candidate == field.start) {
            int number = IntStream.iterate(0, k -> k + 1)
                    .filter(k -> !candidate.hasBegun(k))
                    .findFirst()
                    .orElseThrow();
            return Optional.of(new Heat(candidate.point, number, Double.POSITIVE_INFINITY));
        }
        return openCase(candidate).map(number -> new Heat(candidate.point, number, cap(candidate, number)));
    }

    /** Of the leader's cases that a candidate lacks, the one with the fewest runs, so that the model sees all alike. */
    private Optional<Integer> openCase(Candidate candidate) {
        Candidate leader = field.leader();
        return (leader.runs.isEmpty() ? leader.running : leader.runs.keySet())
                .stream().filter(number -> !candidate.hasBegun(number)).min(Comparator.comparingInt(begun::count));
    }

    private double cap(Candidate candidate, int number) {
        Outcome toBeat = field.leader().runs.get(number);
        return caps && field.costs.areAllPositive() && toBeat != null && !toBeat.isFailure()
                ? Math.max(LEAST_CAP * toBeat.value(), field.yardstick.losingCost(candidate, number, BEATEN))
                : Double.POSITIVE_INFINITY;
    }

    private boolean isHopeless() {
        return field.tried().size() >= MOST_FAILING && !field.costs.hasSuccess();
    }

    private boolean isFinal() {
        return progress() >= 1 - FINAL;
    }

    /** The last of the trials opens the final. */
    private double progress() {
        return Math.max(spent(), (1 - FINAL) * ((double) field.size() / budget.trials()));
    }

    private double spent() {
        return Math.max(
                (double) begun.size() / budget.runs(),
                begun.isEmpty() ? 0 : budget.timeUsed().getAsDouble());
    }
}
