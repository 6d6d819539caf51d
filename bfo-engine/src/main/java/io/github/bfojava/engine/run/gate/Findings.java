package io.github.bfojava.engine.run.gate;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.internal.pareto.Front;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The best of some evaluations, as a user is told of them. */
public final class Findings {
    private final List<Sense> senses;
    private final Front<Evaluation> front;
    private @Nullable Evaluation leader;

    public Findings(List<Sense> senses) {
        this.senses = senses;
        front = Front.of(senses, List.of());
    }

    /** Takes note of an evaluation, if it has succeeded. */
    public void offer(Evaluation evaluation) {
        if (evaluation.outcome().status() == Outcome.Status.SUCCEEDED) {
            leader = leader == null || beats(evaluation, leader) ? evaluation : leader;
        }
        if (senses.size() > 1 && evaluation.outcome().isFeasible()) {
            front.offer(evaluation);
        }
    }

    /** The balanced point of the front, else the evaluation of least violation. */
    public Optional<Evaluation> best() {
        return front.balanced().or(() -> Optional.ofNullable(leader));
    }

    /** With one objective, the front is the best evaluation if that is feasible. */
    public List<Evaluation> front() {
        return senses.size() > 1
                ? front.items()
                : best().filter(best -> best.outcome().isFeasible()).stream().toList();
    }

    /** By violation, and then by the first objective. In a tie, the lower number wins. */
    private boolean beats(Evaluation one, Evaluation other) {
        double gain = other.outcome().violation() == one.outcome().violation()
                ? senses.getFirst().sign()
                        * (other.outcome().value() - one.outcome().value())
                : other.outcome().violation() - one.outcome().violation();
        return gain > 0 || (gain == 0 && one.number() < other.number());
    }
}
