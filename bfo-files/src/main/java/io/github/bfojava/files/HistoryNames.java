package io.github.bfojava.files;

import io.github.bfojava.api.Constraint;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The columns of constraints and outputs, whose names users choose and a reader must not take for others. */
final class HistoryNames {
    private static final String OUTPUT = "output:";
    private static final Set<String> RESERVED =
            Set.of("evaluation", "value", "objective", "status", "state", "cause", "detail");

    private HistoryNames() {}

    /** A constraint whose name is taken goes by its position. */
    static List<String> ofConstraints(List<Constraint> constraints) {
        Set<String> taken = new HashSet<>(RESERVED);
        List<String> names = new ArrayList<>();
        for (Constraint constraint : constraints) {
            String key = key(constraint.name());
            names.add(!key.matches("constraint\\d+") && taken.add(key) ? constraint.name() : byPosition(names.size()));
        }
        return names;
    }

    static String byPosition(int index) {
        return "constraint" + (index + 1);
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
