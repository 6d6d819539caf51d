package io.github.bfojava.training;

import io.github.bfojava.api.Point;
import io.github.bfojava.api.StopReason;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The parameters that a training or a tuning found, and what they gain. */
public final class TrainingResult {
    final Subject subject;
    final Strategy strategy;

    /** The best gain after each trial. */
    final List<Double> history;

    private final Seeker.Found found;
    private final long runs;
    private final List<Gain> gains;
    private final StopReason stop;
    private final List<String> faults;

    TrainingResult(
            Subject subject,
            Strategy strategy,
            Seeker.Found found,
            long runs,
            List<Gain> gains,
            List<Double> history,
            StopReason stop,
            List<String> faults) {
        this.subject = subject;
        this.strategy = strategy;
        this.found = found;
        this.runs = runs;
        this.gains = List.copyOf(gains);
        this.history = List.copyOf(history);
        this.stop = stop;
        this.faults = List.copyOf(faults);
    }

    /** The best parameters; those of the start if nothing was better. See also {@link Training#solver}. */
    public Point point() {
        return found.point();
    }

    /** The best few parameters, the winner first. */
    public List<Finalist> finalists() {
        return found.finalists();
    }

    /**
     * After a race, each parameter that differs from the start, with its share of the gain as the model estimates it.
     * They are in the order in which the changes are best made, and each share presumes those before it. Else empty.
     */
    public Map<String, Double> changes() {
        return Collections.unmodifiableMap(found.changes());
    }

    /** The number of runs that were made, those for the validation and those in the journal included. */
    public long runs() {
        return runs;
    }

    /** The gain on the instances that were learned from; empty if the work was cut short. */
    public Optional<Gain> training() {
        return gains.stream().findFirst();
    }

    /** The gain on the validation instances, which the search never saw; empty without any, or if cut short. */
    public Optional<Gain> validation() {
        return gains.stream().skip(1).findFirst();
    }

    /** The number of parameter choices that the search tried. */
    public int trials() {
        return history.size();
    }

    /** Why the search ended. */
    public StopReason stopReason() {
        return stop;
    }

    /** Reasons to doubt the parameters, such as a loss on the validation instances. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(faults);
        training().ifPresent(gain -> warnings.addAll(Warnings.about(subject, gain, validation())));
        return warnings;
    }

    /** Writes one self-contained HTML page, with the profiles before and after. */
    public void writeReport(Path file) {
        new TrainingReport(this).write(file);
    }

    /** A table of the gains, for people to read. */
    @Override
    public String toString() {
        return gains.isEmpty() ? "No gain was measured.\n" : new ResultTables(this).text();
    }
}
