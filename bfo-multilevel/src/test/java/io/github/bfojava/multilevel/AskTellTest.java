package io.github.bfojava.multilevel;

import static io.github.bfojava.api.Variable.fixed;
import static io.github.bfojava.api.Variable.integer;
import static io.github.bfojava.api.Variable.real;
import static io.github.bfojava.multilevel.Examples.outcomes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.bfojava.api.BlackBox;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.Trial;
import io.github.bfojava.engine.AskTell;
import io.github.bfojava.engine.Journal;
import io.github.bfojava.engine.Optimizer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(120)
class AskTellTest {
    private static final int ASKS_BETWEEN_CLOSINGS = 37;

    /** Stackelberg's duopoly. The follower would make 3 but may make only 2, and so the leader makes 5. */
    private static final Map<String, BlackBox> PROFITS = Map.of(
            "",
            outcomes(p -> p.get(0) * (12 - p.get(0) - p.get(1))),
            "level 2 with 1 constraint",
            outcomes(p -> p.get(1) * (12 - p.get(0) - p.get(1)), p -> p.get(1) - 2));

    @ParameterizedTest
    @CsvSource({"false, 1, 1e-4", "false, 3, 1e-4", "true, 3, 1"})
    void aRunThatIsClosedAndToldOutOfOrderEndsAsASolveDoes(
            boolean noisy, int workers, double tolerance, @TempDir Path folder) throws Exception {
        Level follower = Level.maximize(real("b", 0, 10))
                .withConstraints(1)
                .withBlackBox(PROFITS.get("level 2 with 1 constraint"));
        MultilevelProblem problem = Examples.builder(Level.maximize(real("a", 0, 7)), follower)
                .noisy(noisy)
                .blackBox(PROFITS.get(""));
        Optimizer.Builder optimizer = Optimizer.builder().workers(workers).budget(400);
        Result solved = problem.solve(optimizer.build()).result();
        assertThat(solved.value()).isCloseTo(25, within(tolerance));

        Path journal = folder.resolve("run.jsonl");
        Optional<Result> result = Optional.empty();
        while (result.isEmpty()) {
            try (AskTell run = problem.askTell(optimizer.journal(journal).build())) {
                for (int asks = 0; asks < ASKS_BETWEEN_CLOSINGS; asks++) {
                    tellBackwards(run);
                    run.ask(workers);
                }
                result = run.result();
            }
        }
        assertThat(result.get()).hasToString(solved.toString());
        assertThat(Journal.read(journal).best()).isEqualTo(solved.best());
    }

    @Test
    void aFollowersValueWithoutItsConstraintsIsNotTakenAsFeasible() {
        Level follower = Level.maximize(integer("b", 0, 1))
                .withConstraints(1)
                .withBlackBox(PROFITS.get("level 2 with 1 constraint"));
        MultilevelProblem problem = Examples.with(PROFITS.get(""), Level.maximize(fixed("a", 1)), follower);
        try (AskTell run = problem.askTell(Optimizer.builder().build())) {
            for (Optional<Trial> trial = run.ask(); trial.isPresent(); trial = run.ask()) {
                run.tell(trial.get().number(), 1);
            }
            assertThat(run.result().orElseThrow().message()).contains("wrong number of constraints");
        }
    }

    private static void tellBackwards(AskTell run) throws Exception {
        List<Trial> trials = new ArrayList<>(run.outstanding());
        Collections.reverse(trials);
        for (Trial trial : trials) {
            run.tell(trial.number(), PROFITS.get(run.function(trial.number())).evaluate(trial));
        }
    }
}
