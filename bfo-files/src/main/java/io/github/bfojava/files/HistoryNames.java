package io.github.bfojava.files;

import io.github.bfojava.api.Constraint;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The columns whose names users choose, and which a reader must not take for others. */
final class HistoryNames {
    static final String VALUE = "value";
    static final String CONSTRAINT = "constraint";

    private static final String OUTPUT = "output:";
    private static final Set<String> RESERVED =
            Set.of("evaluation", "value", "objective", "status", "state", "cause", "detail");

    private HistoryNames() {}

    /** One objective is {@code value}. Of several, one whose name is taken goes by its position. */
    static List<String> ofObjectives(List<String> objectives) {
        return objectives.size() == 1 ? List.of(VALUE) : ownOrByPosition(objectives, VALUE);
    }

    /** A constraint whose name is taken goes by its position. */
    static List<String> ofConstraints(List<Constraint> constraints) {
        return ownOrByPosition(constraints.stream().map(Constraint::name).toList(), CONSTRAINT);
    }

    private static List<String> ownOrByPosition(List<String> wanted, String kind) {
        Set<String> taken = new HashSet<>(RESERVED);
        List<String> names = new ArrayList<>();
        for (String name : wanted) {
            String key = key(name);
            names.add(!key.matches(kind + "\\d+") && taken.add(key) ? name : kind + (names.size() + 1));
        }
        return names;
    }

    static List<String> ofOutputs(List<String> outputs, List<String> otherColumns) {
        Set<String> taken = new HashSet<>(RESERVED);
        otherColumns.forEach(name -> taken.add(key(name)));
        return outputs.stream()
                .map(name -> taken.contains(key(name)) || name.startsWith(OUTPUT) ? OUTPUT + name : name)
                .toList();
    }

    static String outputOf(String column) {
        return column.startsWith(OUTPUT) ? column.substring(OUTPUT.length()) : column;
    }

    /** What counts when a column is looked for. */
    static String key(String name) {
        return name.strip().replaceFirst("^_+", "").toLowerCase(Locale.ROOT);
    }
}
