package io.github.bfojava.engine.run.gate;

import com.google.common.primitives.Doubles;
import io.github.bfojava.api.Sense;
import io.github.bfojava.engine.numeric.Vectors;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a gate has found so far: the best point, and a measure of the objective that has no offset. */
public final class Standing {
    /** The median of this many first values is where the objective has started from. */
    private static final int FIRST_VALUES = 9;

    /** A computed value may be off by this share of its terms. */
    private static final double ROUNDING = 1e-13;

    private final Findings findings;
    private double[] firstValues = {};
    private double origin;
    private @Nullable Sample best;
    private @Nullable Sample bestUnasked;

    private boolean level = true;

    Standing(List<Sense> senses) {
        findings = new Findings(senses);
    }

    /** The best sample so far; empty if nothing succeeded. */
    public Optional<Sample> best() {
        return Optional.ofNullable(best);
    }

    /** The best evaluations in the user's own units of the constraints. */
    public Findings findings() {
        return findings;
    }

    /** Whether no success so far is better than another, as on a plateau. */
    public boolean isLevel() {
        return level;
    }

    /** How far a value lies from the first ones. Rules take shares of this, since |f| would depend on an offset. */
    public double descentTo(double value) {
        return Math.min(Math.abs(origin - value), Double.MAX_VALUE);
    }

    /** The change of a value that so many rounding errors explain. An offset adds no more than its last digit. */
    public double roundingAt(double value, double errors) {
        return Math.max(2 * Math.ulp(value), errors * ROUNDING * Math.min(Math.abs(value), descentTo(value)));
    }

    /** The best sample, if nobody asked for it and it is new since the last call. */
    public Optional<Sample> takeBestUnasked() {
        Optional<Sample> found = Optional.ofNullable(bestUnasked);
        bestUnasked = null;
        return found;
    }

    void offer(Sample success, boolean asked) {
        if (firstValues.length < FIRST_VALUES) {
            firstValues = Doubles.concat(firstValues, new double[] {success.value()});
            origin = Vectors.median(firstValues);
        }
        if (best != null) {
            level &= success.violation() == best.violation() && (success.violation() > 0 || success.hasValuesOf(best));
        }
        if (best == null || success.isBetterThan(best)) {
            best = success;
            bestUnasked = asked ? null : success;
        }
        findings.offer(success.evaluation());
    }
}
