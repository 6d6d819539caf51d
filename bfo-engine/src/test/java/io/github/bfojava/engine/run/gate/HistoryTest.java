package io.github.bfojava.engine.run.gate;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.Variable;
import java.util.List;
import org.junit.jupiter.api.Test;

class HistoryTest {
    @Test
    void theOldestSamplesAreForgottenWhenTheBoundIsPassed() {
        List<Variable> variables = List.of(Variable.real("x"));
        // The terms of each sample count as a megabyte, though all share them.
        Outcome heavy = Outcome.ofTerms(new double[1 << 17]);
        History history = new History();
        for (int k = 0; k < 400; k++) {
            history.add(Sample.of(
                    new double[] {k},
                    Evaluation.of(k + 1, Point.of(variables, k), heavy),
                    List.of(Sense.MINIMIZE),
                    new ConstraintUnits(List.of())));
        }
        assertThat(history.end()).isEqualTo(400);
        assertThat(history.end() - history.first()).isBetween(190L, 256L);
        assertThat(history.find(Point.of(variables, 0))).isNull();
        assertThat(history.get(history.first()).x()).containsExactly(history.first());
        assertThat(history.find(Point.of(variables, 399))).isSameAs(history.get(399));
    }
}
