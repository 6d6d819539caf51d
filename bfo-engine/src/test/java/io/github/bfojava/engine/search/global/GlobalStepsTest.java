package io.github.bfojava.engine.search.global;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Variable;
import io.github.bfojava.engine.numeric.Rng;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.search.Tasks;
import io.github.bfojava.engine.space.Chart;
import io.github.bfojava.engine.space.Scales;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GlobalStepsTest {
    @Property(tries = 20, seed = "1")
    void aSurveyStaysBoundedAndKeepsTheBestOrElseTheSum(@ForAll long seed, @ForAll boolean averaged) {
        Task task = Tasks.of(Tasks::hash, 0, 0);
        Chart chart = new Chart(task.space(), new Scales(task.space()));
        Rng rng = new Rng(seed);
        Survey survey = new Survey(20, averaged);
        survey.focusOn(new double[2], 1);
        double sum = 0;
        for (int k = 0; k < 200; k++) {
            Sample sample = task.gate().evaluate(Vectors.times(StrictMath.exp(2 * rng.normal()), rng.direction(2)));
            survey.add(Site.of(sample, chart));
            sum += sample.value();
        }

        assertThat(survey.sites()).hasSize(20).extracting(Site::sample).contains(task.best());
        if (averaged) {
            assertThat(survey.sites().stream()
                            .mapToDouble(site -> site.draws() * site.value())
                            .sum())
                    .isCloseTo(sum, within(1e-9));
        }
    }

    /** Branin's function has the least value 5 / 4π, and a trust region could not cross its terraces. */
    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void globalStepsAloneDescendTerraces(int workers) {
        Task task = Tasks.of(
                Problem.builder()
                        .add(Variable.real("x", -5, 10))
                        .add(Variable.real("y", 0, 15))
                        .minimize(p -> Math.ceil(2 * branin(p.get(0), p.get(1))) / 2),
                workers);
        Tasks.start(task);
        GlobalStep step = new GlobalStep(task, new Scales(task.space()));
        while (Tasks.evaluations(task) < 80) {
            GlobalStep.Plan plan = step.plan();
            assertThat(plan.points()).hasSize(workers);
            step.take(plan);
        }

        assertThat(task.best().value()).isEqualTo(0.5);
    }

    /** Within the bottom terrace all points are alike, so each further one there is wasted. */
    @Test
    void globalStepsDoNotCrowdOnAPlateau() {
        Task task = Tasks.of(x -> Math.floor(4 * Vectors.norm(x)), 0.5, 0.5, 0.5);
        Tasks.start(task);
        GlobalStep step = new GlobalStep(task, new Scales(task.space()));
        while (Tasks.evaluations(task) < 60) {
            step.take(step.plan());
        }

        assertThat(task.best().value()).isZero();
        assertThat(task.gate().history().latest(30))
                .filteredOn(sample -> Vectors.distance(sample.x(), task.best().x()) < 0.05)
                .hasSizeLessThan(5);
    }

    @Test
    void aZoomFindsTheBottomOfAFunnelThroughItsRipplesAndItsCategory() {
        Task task = Tasks.of(
                Problem.builder()
                        .add(Variable.real("x", -5, 5).withStart(-4))
                        .add(Variable.real("y", -5, 5).withStart(4))
                        .add(Variable.categorical("c", "a", "b", "c"))
                        .minimize(p -> StrictMath.hypot(p.get(0) - 2, p.get(1) + 1)
                                + (p.choice("c").equals("c") ? 0 : 2)
                                + Tasks.hash(p.toArray()) / 2),
                1);
        Sample start = Tasks.start(task);
        Zoom zoom = new Zoom(task, new Scales(task.space()), start.x(), start.value());
        for (int round = 0; round < 30; round++) {
            zoom.round(Zoom.WHOLE * StrictMath.pow(0.92, round), 4, 0.5);
        }

        assertThat(zoom.centre()).containsExactly(new double[] {2, -1, 2}, within(0.4));
    }

    private static double branin(double x, double y) {
        double valley = y - 5.1 * x * x / (4 * Math.PI * Math.PI) + 5 * x / Math.PI - 6;
        return valley * valley + 10 * (1 - 1 / (8 * Math.PI)) * StrictMath.cos(x) + 10;
    }
}
