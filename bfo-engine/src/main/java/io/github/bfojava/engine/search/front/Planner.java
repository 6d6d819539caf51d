package io.github.bfojava.engine.search.front;

import io.github.bfojava.engine.numeric.Rng;
import io.github.bfojava.engine.run.gate.Gate;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.space.Chart;
import io.github.bfojava.engine.space.Scales;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Turns a move into candidates. It chooses for the solver and for free workers alike. */
final class Planner {

    /** With more coordinates, a model of a hundred points costs much and tells little. */
    private static final int MOST_MODELLED = 60;

    /** A running point is believed to end so many deviations below its median, so that no doubt is paid for twice. */
    private static final double BELIEVED = -1;

    /** The last resort, as when a finite problem has few points left. */
    private static final int RANDOM_POINTS = 200;

    private final Gate gate;
    private final Scales scales;
    private final Chart chart;
    private final Coverage coverage;
    private final Forecaster whole;
    private final Forecaster near;

    Planner(Task task, Scales scales, Coverage coverage) {
        this.scales = scales;
        this.coverage = coverage;
        gate = task.gate();
        chart = new Chart(task.space(), scales);
        whole = new Forecaster(gate, chart);
        near = new Forecaster(gate, chart);
    }

    boolean hasModels() {
        return gate.space().dimension() <= MOST_MODELLED;
    }

    /**
     * The best first, and then random ones. A descent has state, so here it is replaced by refining.
     *
     * @param learns false to leave the kernels as they are, so that only the task's random numbers change
     */
    Stream<double[]> candidates(Task task, Move move, List<double[]> running, boolean learns) {
        Rng rng = task.rng();
        Jumps jumps = new Jumps(task, scales);
        Sample centre = coverage.any(rng);
        Vicinity vicinity = coverage.near(centre);
        List<Sample> known = coverage.known(vicinity);
        Stream<double[]> chosen;
        if (move == Move.JUMP) {
            chosen = Stream.of(jumps.bold(coverage, known));
        } else if (!hasModels()) {
            chosen = Stream.of(jumps.nudged(centre.x(), 1));
        } else {
            Scene scene = move == Move.WIDEN || move == Move.FILL
                    ? Scene.whole(chart, known, centre, vicinity)
                    : Scene.near(chart, known, coverage.isEmpty() ? centre : vicinity.lonely(rng));
            Forecast forecast = (scene.isWhole() ? whole : near).in(scene, learns);
            prepare(vicinity, forecast, running, move);
            chosen = new Prospector(task, jumps, scene)
                    .search(vicinity, forecast, new ExpectedGain(vicinity, move == Move.WIDEN, rng));
        }
        Stream<double[]> random = Stream.generate(() -> jumps.bold(coverage, known));
        return Stream.concat(chosen, random.limit(RANDOM_POINTS));
    }

    /** Noisy values on the front are lucky, so the models' own stand for them. Running points count as known. */
    private void prepare(Vicinity vicinity, Forecast forecast, List<double[]> running, Move move) {
        List<double[]> points = new ArrayList<>(vicinity.points());
        if (gate.isNoisy()) {
            points.clear();
            forecast.at(vicinity.samples().stream().map(Sample::x).toList())
                    .forEach(prospect -> points.add(prospect.shares(vicinity.yardstick(), 0)));
        }
        forecast.at(running).forEach(prospect -> points.add(prospect.shares(vicinity.yardstick(), BELIEVED)));
        vicinity.believe(points);
        if (move == Move.WIDEN) {
            vicinity.widen();
        }
    }
}
