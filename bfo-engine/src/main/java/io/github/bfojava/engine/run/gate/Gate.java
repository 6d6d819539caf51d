package io.github.bfojava.engine.run.gate;

import com.google.common.collect.Lists;
import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.StopReason;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.space.Space;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The only door to a function. It rounds points to allowed ones, answers known points from the history, has the {@link
 * Account} pay for the others, and keeps the best. It throws {@link RunEnded} when a stopping rule applies.
 */
public final class Gate {
    /** A solver that asks only for known points this often in a row has nothing left to try. */
    private static final int MOST_IDLE_REQUESTS = 200_000;

    /** Only {@link #evaluateRound} collects them, so they must not pile up under other solvers. */
    private static final int MOST_LATECOMERS = 4096;

    private static final double NO_CUTOFF = Double.POSITIVE_INFINITY;

    private final String function;
    private final Problem problem;
    private final Account account;
    private final Space space;
    private final Point start;
    private final double points;
    private final History history = new History();
    private final ConstraintUnits units;
    private final Standing standing;
    private final List<Sample> latecomers = new ArrayList<>();
    private SpareSource spares = SpareSource.NONE;
    private Runnable afterSearch = () -> {};

    private int idleRequests;

    /** Chooses points for the workers that a solver leaves free. It must not change what the solver does. */
    public interface SpareSource {
        SpareSource NONE = (_, _, _) -> Stream.empty();

        /** Candidates for the trial with a number, the best first. */
        Stream<double[]> candidates(double[] awaited, List<double[]> running, long number);
    }

    /** The function's name is that in the journal; empty for the problem's own. */
    public Gate(String function, Problem problem, Account account) {
        this(function, problem, account, new Space(problem), new ConstraintUnits(problem.constraintList()));
        account.open(function, this::record);
    }

    private Gate(String function, Problem problem, Account account, Space space, ConstraintUnits units) {
        this.function = function;
        this.problem = problem;
        this.account = account;
        this.space = space;
        this.units = units;
        start = problem.start();
        points = problem.isNoisy() ? Double.POSITIVE_INFINITY : space.size();
        standing = new Standing(problem.senses());
    }

    /**
     * The door to the part of the space where some variables are held. It knows all that this gate knows there, and
     * this gate learns all that it pays for, until the next one is made.
     */
    public Gate branch(Map<Integer, Double> held) {
        Gate branch = new Gate(function, problem, account, new Space(problem, held), units);
        history.since(0).forEach(sample -> branch.record(sample.evaluation(), null));
        branch.standing.takeBestUnasked();
        branch.afterSearch = afterSearch;
        account.open(function, (evaluation, request) -> {
            boolean own = request != null && request.space == space;
            record(evaluation, own ? request : null);
            branch.record(evaluation, own ? null : request);
        });
        return branch;
    }

    public Space space() {
        return space;
    }

    public History history() {
        return history;
    }

    public ConstraintUnits units() {
        return units;
    }

    public boolean isNoisy() {
        return problem.isNoisy();
    }

    /** The number of objectives. */
    public int objectives() {
        return problem.senses().size();
    }

    /** The evaluations that the run has paid for. */
    public long evaluations() {
        return account.tally().evaluations();
    }

    /** The evaluations that the run may pay for while the solver searches. Without a budget it is very large. */
    public long budget() {
        return account.allowance();
    }

    public Standing standing() {
        return standing;
    }

    /** Sets where free workers get their points in an asynchronous run. */
    public void sparesFrom(SpareSource source) {
        spares = source;
    }

    /** Adds something to do whenever a solver's request has been answered. */
    public void afterEachSearch(Runnable action) {
        Runnable earlier = afterSearch;
        afterSearch = () -> {
            earlier.run();
            action.run();
        };
    }

    /** See {@link Account#checkLimits}. */
    public void checkLimits() {
        account.checkLimits();
    }

    /**
     * The terms of a sample of a sum, to be minimized. Those of a failure may be missing or partly finite. A value from
     * a warm start or a journal may lack a term for each element, and is then evaluated once more.
     */
    public double[] termsOf(Sample sample) {
        Sample full = sample;
        if (lacksTerms(full)) {
            full = Objects.requireNonNullElse(history.find(sample.evaluation().point()), sample);
        }
        if (lacksTerms(full)) {
            full = evaluateAgain(List.of(sample.x())).get(0);
        }
        double[] terms = full.terms();
        return terms.length == space.terms() ? Vectors.times(problem.sense().sign(), terms) : new double[0];
    }

    /** Whether the allowed point nearest to x would cost nothing. */
    public boolean isKnown(double[] x) {
        Point point = allowed(space.round(x));
        return point == null || history.find(point) != null;
    }

    /** The user's point for rounded coordinates; null if it may not be evaluated. */
    public @Nullable Point allowed(double[] x) {
        Point point = Vectors.isFinite(x) ? space.point(x) : null;
        return point != null && space.rules().holdAt(point) && passesTest(problem, point) ? point : null;
    }

    /** Whether a point that the solver did not choose is one that it could have chosen. */
    public static boolean admits(Problem problem, Space space, Point point) {
        return point.variables().equals(problem.variables()) && space.contains(point) && passesTest(problem, point);
    }

    /** Evaluates the allowed point nearest to x. */
    public Sample evaluate(double[] x) {
        return evaluate(x, NO_CUTOFF);
    }

    /** Evaluates a point whose value is of no use unless it is below the cutoff. */
    public Sample evaluate(double[] x, double cutoff) {
        return evaluateAll(List.of(x), cutoff).get(0);
    }

    /** Evaluates points at the same time, as far as there are workers. */
    public List<Sample> evaluateAll(List<double[]> xs) {
        return evaluateAll(xs, NO_CUTOFF);
    }

    /** Evaluates points at the same time, whose values are of no use unless they are below the cutoff. */
    public List<Sample> evaluateAll(List<double[]> xs, double cutoff) {
        return search(xs, xs.size(), cutoff, false);
    }

    /** Draws each of some points so many times more. */
    public List<Draws> draw(List<Sample> at, int count) {
        List<Sample> all = evaluateAgain(at.stream()
                .flatMap(each -> Collections.nCopies(count, each.x()).stream())
                .toList());
        return Lists.partition(all, count).stream()
                .map(own -> new Draws(own, problem, units))
                .toList();
    }

    /** Pays for each point even if it is known, which tells something new only if the objective is noisy. */
    private List<Sample> evaluateAgain(List<double[]> xs) {
        return search(xs, xs.size(), NO_CUTOFF, true);
    }

    /**
     * Evaluates a point, and others to keep the workers busy. An asynchronous run waits only for the first. Those that
     * have not ended then count as rejected, and any others that have ended meanwhile follow them.
     */
    public List<Sample> evaluateRound(List<double[]> xs) {
        latecomers.clear();
        List<Sample> samples = search(xs, account.isAsync() ? 1 : xs.size(), NO_CUTOFF, false);
        samples.addAll(latecomers);
        return samples;
    }

    /** As {@link #evaluateAll}, for a caller that is no solver, and so has not ended when it finds nothing new. */
    public List<Sample> samples(List<double[]> xs) {
        return answer(requests(xs, NO_CUTOFF), xs.size(), false, () -> null);
    }

    /** The outcomes at a user's points, which are neither rounded nor tested. A noisy one is always drawn afresh. */
    public List<Outcome> outcomes(List<Point> given) {
        List<Request> requests =
                given.stream().map(point -> request(point, NO_CUTOFF)).toList();
        return answer(requests, requests.size(), isNoisy(), () -> null).stream()
                .map(sample -> sample.evaluation().outcome())
                .toList();
    }

    /** The outcome for one request. Workers that are free meanwhile take those ahead, for as long as there are any. */
    public Outcome outcome(Request request, Supplier<@Nullable Request> ahead) {
        return answer(List.of(request), 1, false, ahead).get(0).evaluation().outcome();
    }

    /** A request for a user's point, with a cutoff as a minimum. */
    public Request request(Point point, double cutoff) {
        return request(point, space.coordinates(point), cutoff);
    }

    /** What the history holds for a point, unless that was cut off before the cutoff. */
    public Optional<Sample> known(Point point, double cutoff) {
        return Optional.ofNullable(history.find(point)).filter(sample -> sample.answers(cutoff));
    }

    private Request request(Point point, double[] x, double cutoff) {
        return new Request(function, problem, space, point, x, problem.sense().sign() * cutoff);
    }

    private List<Request> requests(List<double[]> xs, double cutoff) {
        List<Request> requests = new ArrayList<>(xs.size());
        for (double[] x : xs) {
            double[] rounded = space.round(x);
            Point point = allowed(rounded);
            requests.add(
                    point == null ? Request.rejected(start, problem, space, rounded) : request(point, rounded, cutoff));
        }
        return requests;
    }

    private List<Sample> search(List<double[]> xs, int needed, double cutoff, boolean again) {
        List<Request> requests = requests(xs, cutoff);
        long before = evaluations();
        List<Sample> samples = answer(requests, needed, again, () -> spare(requests));
        idleRequests = evaluations() == before ? idleRequests + 1 : 0;
        afterSearch.run();
        if (history.distinctPoints() >= points) {
            throw new RunEnded(StopReason.EXHAUSTED, "Every possible point has been evaluated.");
        }
        if (idleRequests > MOST_IDLE_REQUESTS) {
            throw new RunEnded(StopReason.CONVERGED, "Converged: the solver finds no new point to try.");
        }
        return samples;
    }

    /** A sample for each request. Each point that is not known is paid for once. */
    private List<Sample> answer(List<Request> requests, int needed, boolean again, Supplier<@Nullable Request> spare) {
        checkLimits();
        Request[] payers = requests.toArray(Request[]::new);
        List<Request> unknown = new ArrayList<>(payers.length);
        int awaited = 0;
        for (int k = 0; k < payers.length; k++) {
            Request request = payers[k];
            if (request.sample == null && !again) {
                request.sample = known(request.point, problem.sense().sign() * request.cutoff)
                        .orElse(null);
                for (Request earlier : unknown) {
                    payers[k] = earlier.point.equals(request.point) ? earlier : payers[k];
                }
            }
            if (request.sample == null && payers[k].equals(request)) {
                unknown.add(request);
                awaited += k < needed ? 1 : 0;
            }
        }
        if (awaited > 0) {
            account.evaluate(unknown, awaited, spare);
        }
        List<Sample> samples = new ArrayList<>(payers.length);
        for (Request payer : payers) {
            samples.add(payer.sample != null ? payer.sample : Sample.rejected(payer.x));
        }
        return samples;
    }

    private @Nullable Request spare(List<Request> requests) {
        Workers workers = account.workers();
        List<double[]> running =
                workers.latest().stream().map(space::coordinates).toList();
        return spares.candidates(requests.getFirst().x, running, workers.nextNumber())
                .map(x -> allowed(space.round(x)))
                .filter(point -> point != null
                        && history.find(point) == null
                        && !workers.isRunning(function, point)
                        && requests.stream().noneMatch(request -> request.point.equals(point)))
                .findFirst()
                .map(point -> request(point, NO_CUTOFF))
                .orElse(null);
    }

    /** An evaluation that nobody asked for is only counted if it lies outside the space. */
    private void record(Evaluation evaluation, @Nullable Request request) {
        if (request == null && !admits(problem, space, evaluation.point())) {
            return;
        }
        double[] x = request == null ? space.coordinates(evaluation.point()) : request.x;
        // Ask/tell cannot check what it is told of a follower's function.
        Evaluation checked = evaluation.outcome().constraints().length == problem.constraints()
                ? evaluation
                : Evaluation.of(
                        evaluation.number(),
                        evaluation.point(),
                        problem.assess(evaluation.point(), evaluation.outcome()));
        Sample sample = Sample.of(x, checked, problem.senses(), units);
        history.add(sample);
        if (sample.succeeded()) {
            standing.offer(sample, request != null);
        }
        if (request != null) {
            request.sample = sample;
        } else if (account.isAsync() && latecomers.size() < MOST_LATECOMERS) {
            latecomers.add(sample);
        }
    }

    private boolean lacksTerms(Sample sample) {
        return sample.succeeded() && sample.terms().length != space.terms();
    }

    private static boolean passesTest(Problem problem, Point point) {
        try {
            return problem.feasibilityTest().isEmpty()
                    || problem.feasibilityTest().get().accepts(point);
        } catch (RuntimeException e) {
            throw new RunEnded(StopReason.ERROR, "The feasibility test failed at " + point + ": " + e);
        }
    }
}
