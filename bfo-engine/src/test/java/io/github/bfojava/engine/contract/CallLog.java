package io.github.bfojava.engine.contract;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.Variable;
import io.github.bfojava.engine.Optimizer;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The calls that a test's own objective has seen: the truth against which a result is checked. */
public final class CallLog {
    private final Map<Long, Evaluation> calls = new TreeMap<>();
    private final Problem problem;

    public CallLog(Problem watched) {
        problem = watched.toBuilder().build(watched.sense(), trial -> {
            Outcome outcome = watched.evaluate(trial);
            synchronized (calls) {
                assertThat(calls.put(trial.number(), Evaluation.of(trial.number(), trial.point(), outcome)))
                        .isNull();
            }
            return outcome;
        });
    }

    /** Solves the problem, and checks what holds for every run. */
    public Result solve(Optimizer.Builder settings) {
        Result result = settings.build().solve(problem);
        List<Evaluation> log = calls();
        assertThat(result.evaluations()).isEqualTo(log.size());
        assertThat(result.failures())
                .isEqualTo(
                        log.stream().filter(call -> call.outcome().isFailure()).count());
        assertThat(result.message()).isNotBlank();
        assertThat(points()).allMatch(CallLog::isAllowed);
        assertThat(points()).allMatch(point -> problem.rules().stream().allMatch(rule -> rule.violation(point) == 0));
        if (!problem.isNoisy()) {
            assertThat(new HashSet<>(pointsOf(log, Outcome.Status.SUCCEEDED, Outcome.Status.FAILED)))
                    .hasSameSizeAs(pointsOf(log, Outcome.Status.SUCCEEDED, Outcome.Status.FAILED));
            assertThat(result.best()).isEqualTo(best());
        }
        return result;
    }

    public List<Evaluation> calls() {
        synchronized (calls) {
            return List.copyOf(calls.values());
        }
    }

    public List<Point> points() {
        return calls().stream().map(Evaluation::point).toList();
    }

    private static List<Point> pointsOf(List<Evaluation> log, Outcome.Status... statuses) {
        return log.stream()
                .filter(call -> List.of(statuses).contains(call.outcome().status()))
                .map(Evaluation::point)
                .toList();
    }

    private Optional<Evaluation> best() {
        return calls().stream()
                .filter(call -> call.outcome().status() == Outcome.Status.SUCCEEDED)
                .min(Comparator.<Evaluation>comparingDouble(
                                call -> call.outcome().violation())
                        .thenComparingDouble(
                                call -> problem.sense().sign() * call.outcome().value() + 0.0));
    }

    private static boolean isAllowed(Point point) {
        return IntStream.range(0, point.size()).allMatch(i -> {
            Variable variable = point.variables().get(i);
            double value = point.get(i);
            return value >= variable.min() && value <= variable.max() && variable.nearest(value) == value;
        });
    }
}
