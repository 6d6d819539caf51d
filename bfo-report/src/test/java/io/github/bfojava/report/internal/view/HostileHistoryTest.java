package io.github.bfojava.report.internal.view;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Variable;
import io.github.bfojava.report.internal.explain.Explanation;
import io.github.bfojava.report.internal.explain.Run;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** A result that was paid for must not be lost to its explanation. */
class HostileHistoryTest {
    private static final double[] NUMBERS = {
        0, -0.0, 1, -1, 0.5, 1e-320, 1e-200, 1e200, Double.MAX_VALUE, -Double.MAX_VALUE
    };
    private static final List<Variable> VARIABLES = List.of(
            Variable.real("free"),
            Variable.real("boxed", -1, 1),
            Variable.real("log", 1e-300, 1e300).withLogScale(),
            Variable.real("stepped", 0, 1).withStep(0.3),
            Variable.integer("whole", 0, 1),
            Variable.integer("many"),
            Variable.ordered("listed", 1, 2, 1000),
            Variable.categorical("choice", "a", "b", "c"),
            Variable.categorical("only", "a"),
            Variable.fixed("fixed", 2));

    @Property(tries = 150, seed = "1")
    void anyHistoryHasAnExplanationAndAPage(@ForAll long seed) {
        Random random = new Random(seed);
        List<Variable> variables = new ArrayList<>(VARIABLES);
        Collections.shuffle(variables, random);
        Problem problem = Problem.builder()
                .addAll(variables.subList(0, 1 + random.nextInt(3)))
                .constraints(1)
                .minimize(_ -> 0);
        double wildness = random.nextInt(3) / 4.0;
        IntToDoubleFunction draw = _ ->
                random.nextDouble() < wildness ? NUMBERS[random.nextInt(NUMBERS.length)] : 2 * random.nextGaussian();
        List<Evaluation> history = new ArrayList<>();
        for (int k = random.nextInt(30); k >= 0; k--) {
            Point point = problem.point(problem.variables().stream()
                    .mapToDouble(each -> each.nearest(draw.applyAsDouble(0)))
                    .toArray());
            double x = random.nextDouble() < wildness ? draw.applyAsDouble(0) : point.get(0);
            Outcome outcome = seed % 2 == 0 ? Outcome.of(x) : Outcome.ofResiduals(x, x - 1, x + 2, 1);
            history.add(Evaluation.of(k, point, outcome.withConstraints(-Math.abs(draw.applyAsDouble(0)))));
        }
        Run soFar = Run.soFar(problem, history);
        Run run = soFar.endedWith(
                Run.interim(soFar.result().best(), List.of(), seed % 3 == 0 ? List.of("constraint1") : List.of()));

        Summary summary = new Summary(run, Explanation.of(run));

        assertThat(summary.explanation().shares().values()).allMatch(share -> share >= 0 && share <= 1);
        assertThat(summary.explanation().standardErrors().values()).allMatch(error -> error >= 0);
        assertThat(summary.text()).doesNotContain("NaN");
        assertThat(RunPage.of(summary, new Timeline()).html()).contains("</main>");
    }
}
