package io.github.bfojava.cli.solve;

import io.github.bfojava.engine.Journal;
import io.github.bfojava.cli.expression.Names;
import io.github.bfojava.cli.expression.Requirement;

/** A journal holds only the names of its rules. But a rule of a study is named by its own text, which can be read. */
final class JournalRules {
    private JournalRules() {}

    /** The journal with the code of those rules. One that a Java program has named otherwise still always holds. */
    static Journal restore(Journal journal) {
        Names names = Names.of(journal.problem().variables());
        return journal.problem().rules().isEmpty() ? journal : journal.withRules(journal.problem().rules().stream()
                .map(standIn -> Requirement.ruleNamed(standIn.name(), names).orElse(standIn))
                .toList());
    }
}
