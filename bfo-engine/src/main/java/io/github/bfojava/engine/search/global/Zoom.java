package io.github.bfojava.engine.search.global;

import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.space.Scales;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A search from coarse to fine. Its window follows the minimum of the global model's mean, to which ripples and noise
 * matter little, and its points either explore the window or tell where that minimum lies.
 */
public final class Zoom {
    /** A reach that holds the whole box. */
    public static final double WHOLE = Window.WHOLE;

    /** The centre is the lowest by so many deviations above the mean, among those with this chance to be feasible. */
    private static final double CAUTION = 0.25;

    private static final double SAFE = 0.6;
    private static final double UNSAFE_PRICE = 100;

    /** A point explores if it is the lowest by so many deviations below the mean, less a price on failing. */
    private static final double HOPE = 2;

    private static final double FAILURE_PRICE = 0.3;
    private static final int FAR_POINTS = 30;

    /** The more a round explores, the more it doubts the model. */
    private static final double DOUBT = 0.9;

    private static final double DOUBT_WHILE_EXPLORING = 4;

    /** Where the model offers only known points, others are taken at this share of the reach. */
    private static final double ASIDE = 0.2;

    private final Task task;
    private final Scales scales;
    private final GlobalModel model;
    private double[] centre;
    private double level;

    /** Starts at a point with about the given value. */
    public Zoom(Task task, Scales scales, double[] centre, double level) {
        this.task = task;
        this.scales = scales;
        this.centre = centre;
        this.level = level;
        model = new GlobalModel(task, scales);
    }

    public double[] centre() {
        return centre;
    }

    /** The model's value at the centre. */
    public double level() {
        return level;
    }

    /** Moves the centre within so many scales, and evaluates some points there, of which a share explore. */
    public void round(double reach, int count, double exploring) {
        Window window = new Window(task, scales, centre, reach);
        List<double[]> batch = model.in(window)
                .map(forecast -> choose(window, forecast, count, exploring))
                .orElseGet(() -> Stream.generate(window::anywhere).limit(count).toList());
        long before = task.gate().evaluations();
        List<Sample> samples = task.gate().evaluateAll(batch);
        int missing = (int) Math.max(0, count - (task.gate().evaluations() - before));
        if (task.gate().isNoisy()) {
            task.gate()
                    .draw(
                            samples.subList(count - missing, count).stream()
                                    .filter(Sample::succeeded)
                                    .toList(),
                            1);
        } else {
            task.gate()
                    .evaluateAll(Stream.generate(() -> window.near(centre, ASIDE))
                            .limit(missing)
                            .toList());
        }
    }

    private List<double[]> choose(Window window, Forecast forecast, int count, double exploring) {
        List<Forecast.Prospect> prospects = new ArrayList<>(Prospecting.in(window, forecast, Zoom::lowness));
        centre = prospects.getFirst().x();
        level = forecast.values().warp().inverse(prospects.getFirst().height().mean());
        prospects.addAll(
                forecast.at(Stream.generate(window::anywhere).limit(FAR_POINTS).toList()));
        Field field = new Field(forecast.values(), prospects, task.gate().isNoisy());
        Inquiry inquiry = new Inquiry(field, DOUBT + DOUBT_WHILE_EXPLORING * exploring);
        return Stream.generate(
                        () -> field.take(task.rng().uniform() < exploring ? c -> hope(field, c) : inquiry::worthOf)
                                .x())
                .limit(count)
                .toList();
    }

    private static double lowness(Forecast.Prospect prospect) {
        return -prospect.height().mean()
                - CAUTION * Math.sqrt(prospect.height().variance())
                - UNSAFE_PRICE * Math.max(0, SAFE - prospect.chance());
    }

    private static double hope(Field field, int c) {
        double chance = field.get(c).chance();
        return HOPE * chance * Math.sqrt(field.variance(c))
                - field.get(c).height().mean()
                - FAILURE_PRICE * (1 - chance) / (chance + 1e-9);
    }
}
