package io.github.bfojava.multilevel;

import io.github.bfojava.api.Result;
import io.github.bfojava.engine.run.NestedRun;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The result of a run so far, with what is known of it. The run may end at any moment, so it is always honest. */
final class Answer {
    private final MultilevelProblem problem;
    private final NestedRun run;
    private @Nullable Reply reply;
    private List<Check> checks = List.of();
    private int corrections;

    /** Starts with the journal's answer, if the run has left the journal's path. */
    Answer(MultilevelProblem problem, NestedRun run) {
        this.problem = problem;
        this.run = run;
        run.remark("No point of level 1 had its inner levels solved.");
        run.priorAnswer()
                .ifPresent(prior -> replace(
                        Reply.of(prior.point().toArray(), prior.outcome(), problem.goal(0)),
                        "The answer is that of an earlier run, and this one has not checked it."));
    }

    boolean exists() {
        return reply != null;
    }

    Reply reply() {
        return Objects.requireNonNull(reply);
    }

    int corrections() {
        return corrections;
    }

    /** Takes a reply if it is better. */
    void offer(Reply other, String remark) {
        if (other.hasValue() && (reply == null || other.isBetterThan(reply))) {
            replace(other, remark);
        }
    }

    /** Takes a reply even if it is worse. A failure leaves the run without a result. */
    void replace(Reply other, String remark) {
        reply = other;
        checks = List.of();
        run.answer(problem.flat().point(other.values()), other.outcome());
        run.remark(other.outcome().violation() > 0 ? "This point violates the constraints. " + remark : remark);
    }

    /** Takes a reply that has refuted the answer. */
    void correct(Reply other, String remark) {
        corrections++;
        replace(other, remark);
    }

    void passed(List<Check> all) {
        if (!all.isEmpty()) {
            checks = List.copyOf(all);
            run.remark(all.stream()
                    .map(Check::toString)
                    .collect(Collectors.joining(", and ", "Checked ", ": no better reply was found.")));
        }
    }

    MultilevelResult with(Result result) {
        return new MultilevelResult(result, checks, corrections);
    }
}
