package io.github.bfojava.cli.solve;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.cli.expression.Names;
import io.github.bfojava.cli.expression.Requirement;
import io.github.bfojava.engine.Journal;
import java.util.Optional;

/** A journal holds only the names of its rules. But a rule of a study is named by its own text, which can be read. */
final class JournalRules {
    private JournalRules() {}

    /** The journal with the code of those rules. One that a Java program has named otherwise still always holds. */
    static Journal restore(Journal journal) {
        Names names = Names.of(journal.problem().variables());
        // The latest run broke no rule. If it seems to, its study gave an equality a tolerance that the name lacks.
        Optional<Evaluation> last =
                journal.evaluations().stream().filter(one -> one.number() > 0).reduce((_, b) -> b);
        return journal.withRules(journal.problem().rules().stream()
                .map(standIn -> Requirement.ruleNamed(standIn.name(), names)
                        .filter(rule ->
                                !rule.isEquality() || last.stream().allMatch(one -> rule.violation(one.point()) == 0))
                        .orElse(standIn))
                .toList());
    }
}
