package io.github.bfojava.cli.settings;

import io.github.bfojava.api.Variable;
import io.github.bfojava.engine.Journal;
import java.util.List;

/** Tells the journals of {@code train} and {@code tune}, whose entries are runs on instances, from those of studies. */
public final class TrainingJournals {
    /** The variables that end the point of a run, in training and in tuning. */
    private static final List<List<String>> ENDINGS =
            List.of(List.of("instance", "measure", "cut-off"), List.of("bfo-repeat"));

    private TrainingJournals() {}

    /** Whether a journal is one of these. */
    public static boolean recognizes(Journal journal) {
        List<String> names = journal.variables().stream().map(Variable::name).toList();
        return ENDINGS.stream()
                .anyMatch(ending -> names.subList(Math.max(0, names.size() - ending.size()), names.size())
                        .equals(ending));
    }
}
