package io.github.bfojava.report.internal.explain;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.StopReason;
import io.github.bfojava.api.internal.pareto.Front;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A run as far as it has come.
 *
 * @param result its best point, front and active constraints; the rest counts only if the run has ended
 * @param answers the results on the way of a multilevel run; empty for any other
 */
public record Run(
        Problem problem,
        List<Evaluation> evaluations,
        Result result,
        boolean hasEnded,
        Optional<List<Evaluation>> answers) {
    public Run {
        evaluations = evaluations.stream()
                .sorted(Comparator.comparingLong(Evaluation::number))
                .toList();
    }

    /** A run without a result, whose best point is the best of its evaluations. */
    public static Run soFar(Problem problem, List<Evaluation> evaluations) {
        List<Evaluation> allowed = evaluations.stream()
                .filter(one -> one.outcome().status() == Outcome.Status.SUCCEEDED && Limits.allow(problem, one.point()))
                .toList();
        Front<Evaluation> front = Front.of(problem.senses(), allowed);
        Optional<Evaluation> best = front.balanced()
                .or(() -> allowed.stream()
                        .min(Comparator.comparingDouble(one -> one.outcome().violation())));
        return new Run(problem, evaluations, interim(best, front.items(), List.of()), false, Optional.empty());
    }

    /** The result of a run that may go on. */
    public static Result interim(Optional<Evaluation> best, List<Evaluation> front, List<String> active) {
        Result.Builder result =
                Result.builder(StopReason.INTERRUPTED, "").front(front).activeConstraints(active);
        best.ifPresent(result::best);
        return result.build();
    }

    public Run endedWith(Result last) {
        return new Run(problem, evaluations, last, true, answers);
    }

    /** This run as a multilevel one, whose best point is the last of its answers. */
    public Run withAnswers(List<Evaluation> given) {
        Result last = hasEnded ? result : interim(given.stream().reduce((_, later) -> later), List.of(), List.of());
        return new Run(problem, evaluations, last, hasEnded, Optional.of(List.copyOf(given)));
    }

    /** Whether an evaluation meets the constraints, and the bounds and rules, which may have changed since. */
    public boolean isFeasible(Evaluation evaluation) {
        return evaluation.outcome().isFeasible() && Limits.allow(problem, evaluation.point());
    }

    /** The number of the last evaluation. */
    public long count() {
        return evaluations.isEmpty() ? 0 : evaluations.getLast().number();
    }

    /** Whether the best point has residuals. */
    public boolean isFit() {
        return result.best()
                .filter(best -> best.outcome().residuals().length > 0)
                .isPresent();
    }

    public boolean hasSeveralObjectives() {
        return problem.senses().size() > 1;
    }
}
