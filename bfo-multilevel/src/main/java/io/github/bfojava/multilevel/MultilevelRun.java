package io.github.bfojava.multilevel;

import io.github.bfojava.api.Result;
import io.github.bfojava.engine.AskTell;
import io.github.bfojava.engine.Optimizer;
import io.github.bfojava.engine.run.Host;
import io.github.bfojava.engine.run.NestedRun;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One run of a multilevel problem: joins the search that suits it to an optimizer's budget, journal and workers. */
final class MultilevelRun {
    private final MultilevelProblem problem;
    private final Host.Access<AskTell> engine;

    /** That of the latest search, since one that leaves the journal's path starts again. */
    private @Nullable Answer answer;

    MultilevelRun(MultilevelProblem problem, Optimizer optimizer) {
        this.problem = problem;
        engine = new Host.Access<>(optimizer, problem.flat(), NestedRun.job(problem.functions(), this::search));
    }

    MultilevelResult solve() {
        Result result = engine.solve();
        return Objects.requireNonNull(answer).with(result);
    }

    AskTell askTell() {
        return engine.askTell();
    }

    private Result search(NestedRun run) {
        answer = new Answer(problem, run);
        if (answer.exists()) {
            // A search of known points alone would soon trade a checked answer for one that only looks better.
            run.checkBudget();
        }
        Player leader = new Player(problem, run);
        return problem.flat().isNoisy() ? new NoisySearch(leader, answer).run() : new Rounds(leader, answer).run();
    }
}
