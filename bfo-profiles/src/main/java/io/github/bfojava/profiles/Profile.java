package io.github.bfojava.profiles;

import io.github.bfojava.api.BadInputException;
import java.util.Arrays;
import java.util.List;

/**
 * The share of problems that a solver has solved, as a step function of what it may spend: a budget in a data profile,
 * a multiple of the best solver's cost in a performance profile. Immutable.
 */
public final class Profile {
    /** Where each problem counts as solved, in rising order; infinite if never. */
    private final double[] thresholds;

    Profile(double[] thresholds) {
        this.thresholds = thresholds.clone();
        Arrays.sort(this.thresholds);
    }

    /** The mean of profiles over equally many problems. */
    static Profile mean(List<Profile> profiles) {
        return new Profile(profiles.stream()
                .flatMapToDouble(profile -> Arrays.stream(profile.thresholds))
                .toArray());
    }

    /** The share, from 0 to 1, of the problems solved at or below x. */
    public double at(double x) {
        return Arrays.stream(steps()).filter(step -> step <= x).count() / (double) Math.max(1, thresholds.length);
    }

    /** The exact area under the profile over a finite window. */
    public double area(double from, double to) {
        if (!(from <= to && Double.isFinite(to - from))) {
            throw new BadInputException("A window must be finite and rising, not " + from + " to " + to + ".");
        }
        double sum = 0;
        for (double threshold : thresholds) {
            sum += Math.max(0, to - Math.max(from, threshold));
        }
        return sum / Math.max(1, thresholds.length);
    }

    /** Where the profile rises, in order, once for each problem that is solved. */
    public double[] steps() {
        return Arrays.stream(thresholds).filter(Double::isFinite).toArray();
    }

    /** The number of problems, solved or not. */
    public int problems() {
        return thresholds.length;
    }
}
