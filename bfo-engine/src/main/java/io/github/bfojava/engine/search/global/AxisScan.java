package io.github.bfojava.engine.search.global;

import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.space.Scales;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * A global search along every ordered coordinate at once, after Baudiš and Pošík's Brent-STEP (2015). Where the
 * objective is a sum over the coordinates, what one line has shown stays true when the others move.
 */
public final class AxisScan {
    // The points on each line: if the changes along the lines add up to within a share of their size, and if not.
    private static final int POINTS = 60;
    private static final double ADDITIVE = 0.02;
    private static final int POINTS_IF_COUPLED = 3;

    /** The rounds in which that is tested. It takes two, since one may pass by chance. */
    private static final Set<Integer> TESTS = Set.of(1, 4);

    private final Task task;
    private final List<Profile> profiles;
    private Sample centre;

    private AxisScan(Task task, Scales scales) {
        this.task = task;
        centre = task.best();
        Window window = new Window(task, scales, centre.x(), Window.WHOLE);
        profiles = Arrays.stream(task.space().numeric())
                .mapToObj(i -> new Profile(window, i))
                .toList();
    }

    /** Searches from the best point, if that is feasible. */
    public static void run(Task task, Scales scales) {
        AxisScan scan = new AxisScan(task, scales);
        int points = POINTS_IF_COUPLED;
        for (int round = 0; round < points && scan.centre.isFeasible(); round++) {
            Map<Integer, Sample> probes = scan.probe();
            if (TESTS.contains(round)) {
                points = scan.addsUp(probes) ? POINTS : POINTS_IF_COUPLED;
            }
            scan.move(probes);
        }
    }

    /** One more point on each line, by its coordinate. */
    private Map<Integer, Sample> probe() {
        List<Profile> open = new ArrayList<>();
        List<double[]> xs = new ArrayList<>();
        for (Profile profile : profiles) {
            profile.next(task.rng()).ifPresent(t -> {
                open.add(profile);
                xs.add(Vectors.with(centre.x(), profile.coordinate(), t));
            });
        }
        List<Sample> samples = task.gate().evaluateAll(xs);
        Map<Integer, Sample> probes = new LinkedHashMap<>();
        for (int k = 0; k < xs.size(); k++) {
            int i = open.get(k).coordinate();
            open.get(k).add(xs.get(k)[i], rise(samples.get(k)));
            probes.put(i, samples.get(k));
        }
        return probes;
    }

    private boolean addsUp(Map<Integer, Sample> probes) {
        double[] rises = probes.values().stream()
                .mapToDouble(this::rise)
                .filter(Double::isFinite)
                .toArray();
        double miss =
                rise(joined(probes, Sample::isFeasible)) - Arrays.stream(rises).sum();
        return rises.length >= Math.min(2, profiles.size())
                && Math.abs(miss)
                        < ADDITIVE * Arrays.stream(rises).map(Math::abs).sum();
    }

    private void move(Map<Integer, Sample> probes) {
        Sample from = centre;
        centre = probes.values().stream()
                .reduce(from, Sample::better)
                .better(joined(probes, probe -> probe.isBetterThan(from)));
        profiles.forEach(profile -> profile.moveTo(centre.x()[profile.coordinate()]));
    }

    /** The centre with the moves of some probes all at once. */
    private Sample joined(Map<Integer, Sample> probes, Predicate<Sample> taken) {
        double[] x = centre.x().clone();
        probes.forEach((i, probe) -> x[i] = taken.test(probe) ? probe.x()[i] : x[i]);
        return task.gate().evaluate(x);
    }

    private double rise(Sample sample) {
        return sample.isFeasible() ? sample.value() - centre.value() : Double.POSITIVE_INFINITY;
    }
}
