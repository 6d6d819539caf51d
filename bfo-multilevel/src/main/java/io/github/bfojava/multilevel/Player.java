package io.github.bfojava.multilevel;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.Variable;
import io.github.bfojava.api.spi.Evaluator;
import io.github.bfojava.engine.Optimizer;
import io.github.bfojava.engine.Solver;
import io.github.bfojava.engine.run.NestedRun;
import io.github.bfojava.engine.run.Settings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A level during a run: it replies to the outer levels' choices, and remembers its optima for the next time. */
final class Player {
    private static final Logger LOG = LoggerFactory.getLogger(Player.class);

    /** That of the outermost level, unless the user gives one. */
    private static final double TOLERANCE = 1e-6;

    private final MultilevelProblem problem;
    private final NestedRun run;
    private final int index;
    private final Level level;
    private final Solver solver;
    private final Domains domains;
    private final double[] start;
    private final int from;
    private final Goal goal;

    /** Whether an outer level depends on where this one's optimum lies, and not only on its value. */
    private final boolean placeMatters;

    private final @Nullable Player inner;
    private int discoveries;
    private boolean rivalOptima;
    private boolean careful;
    private boolean warned;

    /** The one that was best most recently comes first. */
    private final List<Track> tracks = new ArrayList<>();

    /** The outermost player, with all the others inside it. */
    Player(MultilevelProblem problem, NestedRun run) {
        this(problem, run, new Ruler(problem.flat().start()), 0, 0);
    }

    private Player(MultilevelProblem problem, NestedRun run, Ruler ruler, int index, int from) {
        this.problem = problem;
        this.run = run;
        this.index = index;
        this.from = from;
        level = problem.levels().get(index);
        solver = level.solver()
                .orElseGet(() -> Solver.parse(run.settings().method().text()));
        start = problem.flat().start().toArray();
        domains = new Domains(level, index + 1, problem.variables().subList(0, from), ruler, run);
        goal = problem.goal(index);
        placeMatters = IntStream.range(0, index)
                .mapToObj(problem::goal)
                .anyMatch(outer -> outer.isConstrained() || !outer.function().equals(goal.function()));
        // On the edge of a constraint the error in value is as large as that in place.
        careful = goal.isConstrained();
        tracks.add(new Track());
        inner = index + 1 == problem.levels().size()
                ? null
                : new Player(
                        problem, run, ruler, index + 1, from + level.variables().size());
    }

    Goal goal() {
        return goal;
    }

    Level level() {
        return level;
    }

    int number() {
        return index + 1;
    }

    NestedRun run() {
        return run;
    }

    double[] start() {
        return start;
    }

    Optional<Player> inner() {
        return Optional.ofNullable(inner);
    }

    /** The levels inside this one, outermost first. */
    List<Player> insiders() {
        return Stream.iterate(inner, Objects::nonNull, player -> player.inner).toList();
    }

    List<Track> tracks() {
        return tracks;
    }

    boolean sharesObjectiveWith(Player other) {
        return goal.function().equals(other.goal.function());
    }

    /** 1 if this level wants what the next outer one wants, and -1 if it wants the opposite. */
    int agreement() {
        return index == 0
                ? 1
                : level.sense().sign() * problem.levels().get(index - 1).sense().sign();
    }

    /** The settings of a solver run on this level. Only the innermost level has points to run side by side. */
    Optimizer.Builder settings() {
        return Optimizer.builder()
                .solver(solver)
                .seed(run.settings().seed())
                .workers(inner == null ? run.settings().workers() : 1);
    }

    /** The user's target, tolerance and restarts are those of the outermost level. */
    Optimizer.Builder outermostSettings() {
        Settings given = run.settings();
        Optimizer.Builder settings = settings().tolerance(given.tolerance().orElse(TOLERANCE));
        given.target().ifPresent(settings::target);
        given.restarts().ifPresent(settings::restarts);
        return level.effort().map(effort -> effort.limit(settings)).orElse(settings);
    }

    /** Runs a solver on this level's variables, with an evaluator that gives what {@link #forSolver} does. */
    Result solve(List<Variable> variables, Optimizer.Builder settings, Evaluator evaluator) {
        Problem.Builder stated = Problem.builder().addAll(variables);
        level.outline().ifPresent(outline -> {
            stated.rules(outline.rules());
            outline.starts().stream().skip(1).forEach(other -> stated.addStart(other.toArray()));
            outline.surrogate().ifPresent(cheap -> stated.surrogateBlackBox(cheap::evaluate));
        });
        Problem own = stated.constraints(goal.constraints())
                .noisy(problem.flat().isNoisy())
                .build(level.sense(), _ -> Outcome.failed("only the evaluator knows the value"));
        Result result = settings.evaluator(evaluator).build().solve(own);
        run.checkLimits();
        return result;
    }

    /** What this level's solver sees of a reply. */
    Outcome forSolver(Reply reply) {
        Outcome own = goal.own(reply.outcome());
        // Residuals and terms at an inner optimum are no smooth functions of this level's variables.
        return reply.hasValue() && inner != null ? Outcome.of(own.value()).withConstraints(own.constraints()) : own;
    }

    /** A reply for the outer level, whose point is undefined unless this level's constraints are met. */
    Reply feasible(Reply reply) {
        return reply.hasValue() && !reply.isSolved()
                ? Reply.of(reply.values(), Outcome.failed("level " + number() + " has no feasible reply"), goal)
                : reply;
    }

    /** This level's objective at complete points. */
    List<Reply> evaluate(List<double[]> points) {
        List<Outcome> outcomes = run.evaluate(
                goal.function().name(),
                points.stream().map(problem.flat()::point).toList());
        return IntStream.range(0, points.size())
                .mapToObj(k -> Reply.of(points.get(k), goal.checked(outcomes.get(k)), goal))
                .toList();
    }

    /** The best reply to the outer levels' values that a local search from each known optimum finds. */
    Reply reply(double[] outer, Demand demand) {
        try {
            return feasible(reply(new Search(this, domain(outer), careful ? demand.exacting() : demand)));
        } catch (Undefined e) {
            return Reply.of(outer, e.outcome(), goal);
        }
    }

    /** As {@link #reply(double[], Demand)}, in a search that the caller can go on with. */
    Reply reply(Search search) {
        Domain domain = search.domain();
        if (level.effort().isPresent()) {
            new Descent(search, domain.nearest(start), Double.NaN)
                    .runWith(level.effort().get());
            return search.conclusion(search.best());
        }
        List<Track.Guess> guesses = new ArrayList<>();
        for (Track track : tracks) {
            Track.Guess guess = track.guess(domain, start);
            if (guesses.stream().noneMatch(other -> domain.isNear(other.start, guess.start))) {
                guesses.add(guess);
            }
        }
        search.tryAll(guesses.stream().map(guess -> guess.start).toList());
        guesses.sort(Comparator.comparingDouble(guess -> search.at(guess.start).cost()));
        for (Track.Guess guess : guesses) {
            Reply first = search.at(guess.start);
            boolean leads = first.cost() <= search.best().cost();
            boolean awake = leads || !guess.track.isDormant() || search.demand().isFinal();
            if (awake && search.isWorthSolving(first, guess.gain)) {
                solve(search, guess, first);
            }
        }
        rivalOptima |= search.optima().size() > 1;
        boolean newton = placeMatters && !goal.isConstrained();
        return search.conclusion(newton ? NewtonStep.from(search, search.best()) : search.best());
    }

    private void solve(Search search, Track.Guess guess, Reply first) {
        Domain domain = search.domain();
        Track track = guess.track;
        if (!careful
                && !search.demand().isFinal()
                && track.deservesPoll(guess, search.accuracyFor(first))
                && search.confirms(first)) {
            track.polled();
            promoteIfBest(search, track, first);
            return;
        }
        Reply last = search.descend(guess.start, guess.radius()).orElse(null);
        boolean leapt = last != null && guess.isLeap(domain.distance(guess.start, last.values()));
        if (last == null || (leapt && isFollowed(domain, last))) {
            track.strayed();
            return;
        }
        if (leapt) {
            keep(track.leaveBehind());
        }
        track.solved(domain, guess, first, last);
        promoteIfBest(search, track, last);
    }

    private boolean isFollowed(Domain domain, Reply optimum) {
        return tracks.stream().anyMatch(track -> domain.isNear(track.guess(domain, start).start, optimum.values()));
    }

    private void promoteIfBest(Search search, Track track, Reply optimum) {
        if (optimum.cost() <= search.best().cost()) {
            tracks.remove(track);
            tracks.add(0, track);
        }
    }

    /** What to throw when a solver has not converged on this level. Each such solve is dear, so the user is told. */
    Undefined notConverged() {
        if (!warned) {
            warned = true;
            LOG.warn(
                    "Level {} did not converge, so an outer point is undefined. Do its variables lack bounds?",
                    number());
        }
        return new Undefined("level " + number() + " did not converge", "");
    }

    /** Whether two optima were seen at one outer point. Several tracks may also be one optimum that has moved fast. */
    boolean hasRivalOptima() {
        return rivalOptima;
    }

    /** Gives up the savings that suit only a smooth level, here and in all levels inside. */
    void beCareful() {
        careful = true;
        inner().ifPresent(Player::beCareful);
    }

    /** The number of optima that this level and those inside it have found after their first. */
    int discoveries() {
        return discoveries + (inner == null ? 0 : inner.discoveries());
    }

    /** Follows one more optimum from now on, in place of the one that has not been best for the longest time. */
    void follow(Domain domain, Reply optimum) {
        Track track = new Track();
        track.add(domain, optimum);
        rivalOptima = true;
        keep(track);
    }

    private void keep(Track track) {
        tracks.add(0, track);
        discoveries++;
        // In general no more than n + 1 optima are equal at a min-max point in n outer variables.
        if (tracks.size() > 3 * (from + 2)) {
            tracks.removeLast();
        }
    }

    /** See {@link Domains#at}. */
    Domain domain(double[] outer) {
        return domains.at(outer);
    }
}
