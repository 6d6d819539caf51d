package io.github.bfojava.engine.search;

import io.github.bfojava.engine.run.gate.Gate;
import io.github.bfojava.engine.run.gate.Sample;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Where a solver reports that it has converged, and learns whether to start again. */
public final class Convergence {
    private static final Logger LOG = LoggerFactory.getLogger(Convergence.class);

    /** After this many restarts in a row that found no new point, a finite problem has little left. */
    private static final int MOST_IDLE_RESTARTS = 100;

    private final Gate gate;
    private long restartsLeft;
    private OptionalLong first = OptionalLong.empty();
    private long latest;
    private int idleRestarts;
    private DoubleSupplier criticality = () -> Double.NaN;
    private @Nullable Sample criticalPoint;
    private @Nullable Sample favourite;

    public Convergence(Gate gate, long restarts) {
        this.gate = gate;
        restartsLeft = restarts;
    }

    /** Records a convergence. True if the solver should now restart. */
    public boolean reached() {
        long evaluations = gate.evaluations();
        LOG.debug("Converged after {} evaluations", evaluations);
        first = first.isPresent() ? first : OptionalLong.of(evaluations);
        idleRestarts = evaluations == latest ? idleRestarts + 1 : 0;
        latest = evaluations;
        return restartsLeft-- > 0 && idleRestarts < MOST_IDLE_RESTARTS;
    }

    public boolean allowsRestart() {
        return restartsLeft > 0;
    }

    /** Records how to compute the size of the projected gradient at a point. */
    public void estimate(Sample at, DoubleSupplier criticality) {
        if (criticalPoint == null || !criticalPoint.isBetterThan(at)) {
            criticalPoint = at;
            this.criticality = criticality;
        }
    }

    /** Records the point that the solver takes for the best, where noise makes that differ from the lowest value. */
    public void favour(Sample sample) {
        favourite = sample;
    }

    /** Takes over what the search of a branch has found out about its best point. */
    public void adopt(Convergence branch) {
        branch.favourite()
                .map(own -> gate.known(own.evaluation().point(), Double.POSITIVE_INFINITY)
                        .orElse(null))
                .ifPresent(this::favour);
        if (branch.criticalPoint != null) {
            estimate(branch.criticalPoint, branch.criticality);
        }
    }

    public Optional<Sample> favourite() {
        return Optional.ofNullable(favourite);
    }

    /** The number of evaluations at the first convergence. */
    public OptionalLong first() {
        return first;
    }

    /** The size of the projected gradient at the best point, if it was estimated there. */
    public OptionalDouble criticality() {
        Sample at = criticalPoint;
        boolean current = at != null
                && gate.standing().best().filter(best -> best.isBetterThan(at)).isEmpty();
        return DoubleStream.of(current ? criticality.getAsDouble() : Double.NaN)
                .filter(Double::isFinite)
                .findAny();
    }
}
