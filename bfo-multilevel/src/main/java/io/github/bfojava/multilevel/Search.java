package io.github.bfojava.multilevel;

import io.github.bfojava.api.Outcome;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** All that one level tries in reply to one point of the outer levels. */
final class Search {
    private static final int MOST_TIES = 8;
    private static final double TIE = 1e-12;

    /** A start is taken as it is if a solve would change its distance from the best by less than this share. */
    private static final double NEGLIGIBLE = 0.02;

    private final Player player;
    private final Domain domain;
    private final Demand demand;
    private final Map<List<Double>, Reply> seen = new LinkedHashMap<>();
    private final List<Reply> optima = new ArrayList<>();
    private @Nullable Reply best;

    Search(Player player, Domain domain, Demand demand) {
        this.player = player;
        this.domain = domain;
        this.demand = demand;
    }

    Player player() {
        return player;
    }

    Domain domain() {
        return domain;
    }

    Demand demand() {
        return demand;
    }

    /** The best reply so far, else the one of least violation, else the first failure. */
    Reply best() {
        return Objects.requireNonNull(best);
    }

    Collection<Reply> seen() {
        return seen.values();
    }

    /** Where the local searches have ended. */
    List<Reply> optima() {
        return optima;
    }

    Reply at(double[] point) {
        return tryAll(List.of(point)).get(0);
    }

    /** Evaluates points that no local search has proposed. */
    List<Reply> tryAll(List<double[]> points) {
        return evaluate(points, () -> demand.passedOn(1, toBeat(best), Double.POSITIVE_INFINITY));
    }

    /** Evaluates points, for which the next level replies as exactly as a demand says. */
    List<Reply> evaluate(List<double[]> points, Supplier<Demand> next) {
        Optional<Player> inner = player.inner();
        if (inner.isEmpty()) {
            return player.evaluate(points).stream().map(this::note).toList();
        }
        List<Reply> replies = new ArrayList<>();
        for (double[] point : points) {
            Reply known = seen.get(domain.key(point));
            replies.add(known != null ? known : note(through(inner.get(), point, next.get())));
        }
        return List.copyOf(replies);
    }

    /** Whether a local search from a start, which is likely to gain so much, can tell anything of use. */
    boolean isWorthSolving(Reply start, double likelyGain) {
        if (isCutOff()) {
            return false;
        }
        if (player.goal().isConstrained() && start.hasValue()) {
            // A start near an optimum is as likely as not to be infeasible, so its value tells nothing.
            return true;
        }
        if (start.cost() > best().cost()) {
            return start.isSolved() && !isUseless() && likelyGain >= NEGLIGIBLE * (start.cost() - best().cost());
        }
        return !isUseless() || likelyGain >= NEGLIGIBLE * (outerCost() - demand.toBeat());
    }

    /** How exactly a local search that has come this far must be finished. */
    double accuracyFor(Reply reply) {
        return matters(reply) ? demand.fine() : demand.rough();
    }

    /** Whether a reply is this level's best so far, at an outer point that may be the outer level's best. */
    boolean matters(Reply reply) {
        return !isUseless() && reply.cost() <= best().cost();
    }

    /** Whether no step along an axis improves on a reply, which costs less than a solver needs to find that out. */
    boolean confirms(Reply reply) {
        double length = accuracyFor(reply);
        boolean confirmed = domain.isContinuous()
                && reply.isSolved()
                && evaluate(
                                domain.poll(domain.nearest(reply.values()), length),
                                () -> demand.passedOn(length, reply.cost(), reply.cost()))
                        .stream()
                        .allMatch(near -> near.cost() >= reply.cost());
        if (confirmed) {
            optima.add(reply);
        }
        return confirmed;
    }

    /** A local search; empty if it found no optimum of its own. */
    Optional<Reply> descend(double[] start, double radius) {
        Optional<Reply> optimum = new Descent(this, start, radius).runInner();
        optimum.ifPresent(optima::add);
        return optimum;
    }

    /** Whether the best reply so far leaves the outer point worse than the outer level's best. */
    private boolean isUseless() {
        return best != null && best.isSolved() && outerCost() > demand.toBeat();
    }

    /** Whether the outer point is worse than the outer level's best, and this level can only make it worse still. */
    boolean isBeyondRescue() {
        return player.agreement() < 0 && isUseless();
    }

    /** Whether it is proved that the outer solver has no use for its point, since this level can only make it worse. */
    boolean isCutOff() {
        return player.agreement() < 0 && best != null && best.isSolved() && outerCost() >= demand.cutoff();
    }

    /** The reply to the outer level, given the one of the best that is chosen. */
    Reply conclusion(Reply chosen) {
        if (isCutOff()) {
            return best().cutOff();
        }
        List<double[]> tied = new ArrayList<>(chosen.withTies());
        double limit = best().cost() + TIE * Math.abs(best().cost());
        for (Reply reply : seen.values()) {
            if (chosen.isSolved()
                    && tied.size() < MOST_TIES
                    && reply.cost() <= limit
                    && tied.stream().noneMatch(other -> domain.isNear(other, reply.values()))) {
                tied.addAll(reply.withTies());
            }
        }
        return chosen.tiedWith(tied.subList(1, Math.min(tied.size(), MOST_TIES)));
    }

    static double toBeat(@Nullable Reply reply) {
        return reply == null ? Double.POSITIVE_INFINITY : reply.cost();
    }

    private double outerCost() {
        return player.agreement() * best().cost();
    }

    private Reply through(Player inner, double[] point, Demand next) {
        // A solver needs the constraints at an exact reply even where the value is of no use.
        if (inner.sharesObjectiveWith(player) && !player.goal().isConstrained()) {
            return inner.reply(point, next).seenBy(player.goal());
        }
        Reply reply = inner.reply(point, Demand.OF_FOLLOWER);
        if (!reply.isSolved()) {
            return reply;
        }
        // Of the inner levels' equally good answers, this level must expect the one that suits it least.
        Comparator<Reply> byConstraints =
                Comparator.comparingDouble(tie -> player.goal().tightest(tie.outcome()));
        return Collections.max(
                player.evaluate(reply.withTies()),
                inner.sharesObjectiveWith(player) ? byConstraints : Reply.BEST_FIRST.thenComparing(byConstraints));
    }

    private Reply note(Reply reply) {
        if (reply.outcome().status() != Outcome.Status.CUT_OFF) {
            seen.put(domain.key(reply.values()), reply);
            best = best == null || reply.isBetterThan(best) ? reply : best;
        }
        return reply;
    }
}
