package io.github.bfojava.engine.solvers.mads;

import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Task;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The incumbents, and what counts as progress. The progressive barrier (Audet and Dennis, 2009) keeps, besides the
 * best feasible point, the infeasible one of least value whose violation is under a falling limit. The extreme barrier
 * (equation 2) keeps the point of least violation until there is a feasible one, and then discards the infeasible.
 */
final class Barrier {
    /** The infeasible incumbent goes first if it is lower by this share of the descent; the authors' ρ is absolute. */
    private static final double TRIGGER = 0.1;

    /** What an iteration achieved. */
    enum Verdict {
        /** It found a point that is better than an incumbent, in value and in violation. */
        DOMINATING,
        /** It found less violation at a higher value. */
        IMPROVING,
        UNSUCCESSFUL
    }

    private final Task task;
    private final boolean progressive;
    /** The infeasible points that no other beats in both value and violation, by violation. */
    private final TreeMap<Double, Sample> front = new TreeMap<>();

    private @Nullable Sample feasible;
    private @Nullable Sample infeasible;
    private Verdict verdict = Verdict.UNSUCCESSFUL;

    Barrier(Task task, boolean progressive, Sample start) {
        this.task = task;
        this.progressive = progressive;
        offer(start);
        endIteration();
    }

    /** Takes note of a trial. True if it dominates an incumbent. */
    boolean offer(Sample sample) {
        if (!sample.succeeded()) {
            return false;
        }
        boolean dominates = sample.isFeasible() ? offerFeasible(sample) : offerInfeasible(sample);
        verdict = dominates ? Verdict.DOMINATING : verdict;
        return dominates;
    }

    /** Lowers the limit on the violation, and picks the next infeasible incumbent. */
    Verdict endIteration() {
        if (infeasible != null) {
            front.tailMap(violation(infeasible), verdict == Verdict.IMPROVING).clear();
        }
        if (feasible != null) {
            double best = progressive ? feasible.value() : Double.NEGATIVE_INFINITY;
            front.values().removeIf(sample -> sample.value() >= best);
        }
        infeasible = front.isEmpty() ? null : (progressive ? front.lastEntry() : front.firstEntry()).getValue();
        Verdict ended = verdict;
        verdict = Verdict.UNSUCCESSFUL;
        return ended;
    }

    /** The incumbents, the primary poll centre first. */
    List<Sample> centres() {
        if (feasible == null || infeasible == null) {
            return Stream.of(feasible, infeasible).filter(Objects::nonNull).toList();
        }
        boolean tempting = infeasible.value() < feasible.value() - TRIGGER * task.descentTo(feasible);
        return tempting ? List.of(infeasible, feasible) : List.of(feasible, infeasible);
    }

    /** The best feasible point, else the one of least violation. */
    Optional<Sample> best() {
        return Optional.ofNullable(feasible)
                .or(() -> front.values().stream().min(Comparator.comparingDouble(Sample::violation)));
    }

    /** The value beyond which a trial is of no use. */
    double cutoff() {
        return feasible == null ? Double.POSITIVE_INFINITY : feasible.value();
    }

    private boolean offerFeasible(Sample sample) {
        boolean better = sample.value() < cutoff();
        feasible = better ? sample : feasible;
        return better;
    }

    private boolean offerInfeasible(Sample sample) {
        if (sample.value() >= cutoff() || (!progressive && feasible != null)) {
            return false;
        }
        double violation = violation(sample);
        Map.Entry<Double, Sample> lessViolated = front.floorEntry(violation);
        if (lessViolated == null || sample.value() < lessViolated.getValue().value()) {
            front.tailMap(violation, true).values().removeIf(other -> other.value() >= sample.value());
            front.put(violation, sample);
        }
        if (infeasible == null) {
            return false;
        }
        if (violation >= violation(infeasible)) {
            return progressive && violation == violation(infeasible) && sample.value() < infeasible.value();
        }
        verdict = verdict == Verdict.UNSUCCESSFUL ? Verdict.IMPROVING : verdict;
        return !progressive || sample.value() <= infeasible.value();
    }

    /** The Euclidean norm, which unlike the sum has no kink where one of several violated constraints is met. */
    private double violation(Sample sample) {
        double norm = 0;
        for (double constraint : task.gate().units().scaled(sample.constraints())) {
            norm = StrictMath.hypot(norm, Math.max(0, constraint));
        }
        return norm;
    }
}
