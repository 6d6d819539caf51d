package io.github.bfojava.engine.run.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.StopReason;
import io.github.bfojava.api.Trial;
import io.github.bfojava.api.spi.Evaluator;
import io.github.bfojava.engine.AskTell;
import io.github.bfojava.engine.Journal;
import io.github.bfojava.engine.Optimizer;
import io.github.bfojava.engine.contract.CallLog;
import io.github.bfojava.engine.contract.Functions;
import io.github.bfojava.engine.contract.ManyVariables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Timeout(60)
class AsyncTest {
    /** The first evaluation ends only after 30 others have, which no round would live to see. */
    @ParameterizedTest
    @MethodSource("io.github.bfojava.engine.Solver#names")
    void noWorkerWaitsForASlowOne(String solver) {
        CountDownLatch others = new CountDownLatch(30);
        Problem problem = Functions.from(3, 4).build(Sense.MINIMIZE, trial -> {
            if (trial.number() == 1) {
                others.await();
            }
            others.countDown();
            return Outcome.of(Functions.distance(trial.point(), 1, 2));
        });

        Result result = new CallLog(problem).solve(async(solver).budget(400));

        assertThat(result.value()).isLessThan(1e-8);
    }

    @Test
    void anEvaluatorGetsSingleTrialsAndNoMoreAtOnceThanThereAreWorkers() {
        AtomicInteger running = new AtomicInteger();
        List<Integer> loads = new CopyOnWriteArrayList<>();
        Evaluator evaluator = (problem, trials, results) -> {
            loads.add(running.addAndGet(trials.size()));
            Thread.sleep(1);
            running.addAndGet(-trials.size());
            results.accept(trials.getFirst(), problem.evaluate(trials.getFirst()));
        };

        Result result = async("auto").evaluator(evaluator).budget(100).build().solve(Functions.rosenbrock());

        assertThat(result.evaluations()).isEqualTo(100);
        assertThat(loads).hasSize(100).allMatch(load -> load <= 4);
    }

    @ParameterizedTest
    @MethodSource("io.github.bfojava.engine.run.journal.ResumeTest#modes")
    void aKilledRunIsReplayedExactlyAndPaysForNothingTwice(String solver, String mode, int unused, @TempDir Path folder)
            throws IOException {
        Path journal = folder.resolve("run.jsonl");
        Optimizer optimizer = async(solver).budget(120).journal(journal).build();
        assertThatThrownBy(() -> optimizer.solve(new Log(50).inMode(mode))).isInstanceOf(Log.Killed.class);
        long saved = Journal.read(journal).count();

        Log resumed = new Log();
        Result result = optimizer.solve(resumed.inMode(mode));
        byte[] finished = Files.readAllBytes(journal);

        assertThat(resumed.calls).hasSize((int) (result.evaluations() - saved));
        // A run that had left the journal's path would have begun a second stage.
        assertThat(Files.readAllLines(journal))
                .filteredOn(line -> line.contains("bfo-journal"))
                .hasSize(1);
        assertThat(optimizer.solve(new Log(1).inMode(mode))).hasToString(result.toString());
        assertThat(journal).hasBinaryContent(finished);
    }

    /** Random points around the best one would need thousands. */
    @Test
    void pointsThatAreAskedForBeyondTheWorkersFollowAModel() {
        Problem problem = ManyVariables.shifted(5, ManyVariables::partialSums);
        Random order = new Random(1);
        try (AskTell run = Optimizer.builder()
                .solver("bfo")
                .target(1e-8)
                .budget(250)
                .build()
                .askTell(problem)) {
            while (run.result().isEmpty()) {
                run.ask(8 - run.outstanding().size());
                Trial trial =
                        run.outstanding().get(order.nextInt(run.outstanding().size()));
                run.tell(trial.number(), problem.evaluate(trial));
            }
            assertThat(run.result().orElseThrow().stopReason()).isEqualTo(StopReason.TARGET);
        }
    }

    private static Optimizer.Builder async(String solver) {
        return Optimizer.builder().solver(solver).workers(4).async(true);
    }
}
