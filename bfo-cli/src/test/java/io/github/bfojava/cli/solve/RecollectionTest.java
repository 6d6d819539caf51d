package io.github.bfojava.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Variable;
import org.junit.jupiter.api.Test;

class RecollectionTest {
    @Test
    void aLongRunIsThinnedButKeepsItsFirstAndBestUnlessAllAreNeeded() {
        Problem problem = Problem.builder().add(Variable.real("x")).maximize(_ -> 0);
        Recollection some = new Recollection(problem, false);
        Recollection all = new Recollection(problem, true);

        for (int k = 1; k <= 300_000; k++) {
            Evaluation evaluation = Evaluation.of(k, problem.point(k), Outcome.of(-Math.abs(k - 50_000)));
            some.add(evaluation);
            all.add(evaluation);
        }

        assertThat(all.evaluations()).hasSize(300_000);
        assertThat(some.evaluations())
                .hasSizeLessThan(130_000)
                .map(Evaluation::number)
                .contains(1L, 2L, 49_999L, 50_000L, 50_001L, 300_000L);
    }
}
