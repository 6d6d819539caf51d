package io.github.bfojava.cli.solve;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.internal.pareto.Extent;
import io.github.bfojava.api.internal.pareto.Front;
import io.github.bfojava.engine.Progress;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;

/** Tells the size of a front, and by how much its hypervolume has lately grown. */
final class FrontProgress {
    /** The gain is that of at least so many evaluations, and at most twice as many. */
    private static final int PERIOD = 25;

    private final List<Sense> senses;
    private Moment earlier = new Moment(0, List.of());
    private Moment later = earlier;

    private record Moment(long evaluations, List<Evaluation> front) {}

    FrontProgress(List<Sense> senses) {
        this.senses = senses;
    }

    /** Takes note of an evaluation. The text is worked out only if it is shown, on any thread. */
    Supplier<String> after(Progress progress) {
        Moment now = new Moment(progress.evaluations(), progress.front());
        if (now.evaluations() - later.evaluations() >= PERIOD) {
            earlier = later;
            later = now;
        }
        Moment before = earlier;
        return () -> "front of " + now.front().size() + (before.front().isEmpty() ? "" : gain(before, now));
    }

    /** As a share of the box between the best and the worst values on the front. */
    private String gain(Moment before, Moment now) {
        Set<Evaluation> old = new HashSet<>(before.front());
        List<Evaluation> fresh =
                now.front().stream().filter(each -> !old.contains(each)).toList();
        double gain = Extent.of(values(now.front())).gain(values(fresh), values(before.front()));
        return String.format(
                Locale.ROOT, ", gained %.2f%% in the last %d", 100 * gain, now.evaluations() - before.evaluations());
    }

    private List<double[]> values(List<Evaluation> evaluations) {
        return evaluations.stream()
                .map(each -> Front.minimized(senses, each.outcome()))
                .toList();
    }
}
