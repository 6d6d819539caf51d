package io.github.bfojava.engine.search.discrete;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Variable;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.search.Tasks;
import io.github.bfojava.engine.space.Scales;
import org.junit.jupiter.api.Test;

class DiscreteSearchTest {
    @Test
    void integersOfVeryDifferentRangesAreFoundExactly() {
        Task task = Tasks.of(
                Problem.builder()
                        .add(Variable.integer("wide", 0, 1_000_000))
                        .add(Variable.integer("narrow", 0, 9))
                        .minimize(p -> Math.pow((p.get(0) - 123_456) / 1e5 - (p.get(1) - 7) / 4, 2)
                                + Math.pow(p.get(1) - 7.2, 2)),
                1);
        assertThat(run(task, DiscreteSearch.NONE_HELD).x()).containsExactly(123_456, 7);
        assertThat(Tasks.evaluations(task)).isLessThan(90);
    }

    @Test
    void aPairOfStepsFollowsADiagonalValley() {
        Task task = Tasks.of(
                Problem.builder()
                        .add(Variable.integer("a", 0, 6).withStart(0))
                        .add(Variable.integer("b", 0, 6).withStart(0))
                        .minimize(p -> 100 * Math.abs(p.get(0) - p.get(1)) + Math.abs(p.get(0) - 5)),
                1);
        assertThat(run(task, DiscreteSearch.NONE_HELD).x()).containsExactly(5, 5);
    }

    @Test
    void aCategoryThatLooksWorseWinsOnceTheRealVariableHasResponded() {
        assertThat(run(twoBowls(), DiscreteSearch.NONE_HELD).value()).isCloseTo(-1, within(1e-9));
    }

    @Test
    void aHeldCoordinateKeepsItsValue() {
        assertThat(run(twoBowls(), 0).value()).isCloseTo(0, within(1e-9));
    }

    private static Task twoBowls() {
        return Tasks.of(
                Problem.builder()
                        .add(Variable.categorical("kind", "near", "far").withStart("near"))
                        .add(Variable.real("x", -5, 5).withStart(0.5))
                        .minimize(p -> p.choice("kind").equals("near")
                                ? Math.pow(p.real("x"), 2)
                                : Math.pow(p.real("x") - 3, 2) - 1),
                1);
    }

    private static Sample run(Task task, int held) {
        Sample start = Tasks.start(task);
        DiscreteSearch search = new DiscreteSearch(task, new Scales(task.space()), start, 1, held, 0);
        search.open(true);
        return search.run(start);
    }
}
