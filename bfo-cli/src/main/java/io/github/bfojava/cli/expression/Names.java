package io.github.bfojava.cli.expression;

import io.github.bfojava.api.Variable;
import io.github.bfojava.api.internal.text.Spelling;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The names that expressions may use. */
public final class Names {
    private final Map<String, Variable> variables;

    /** Those such as {@code max-depth}, the longest first. They need no quotes, since they are known. */
    private final List<String> irregular;

    private final boolean withOutputs;

    private Names(Map<String, Variable> variables, List<String> irregular, boolean withOutputs) {
        this.variables = variables;
        this.irregular = irregular;
        this.withOutputs = withOutputs;
    }

    /** Only variables. */
    public static Names of(List<Variable> variables) {
        Map<String, Variable> byName = new LinkedHashMap<>();
        variables.forEach(variable -> byName.put(variable.name(), variable));
        List<String> irregular = byName.keySet().stream()
                .filter(name -> Character.isLetter(name.charAt(0))
                        && !Tokens.NAME.matcher(name).matches())
                .sorted(Comparator.comparingInt(String::length).reversed())
                .toList();
        return new Names(byName, irregular, false);
    }

    /** These variables, and any other name as an output. */
    public Names withOutputs() {
        return new Names(variables, irregular, true);
    }

    boolean hasOutputs() {
        return withOutputs;
    }

    Optional<Variable> variable(String name) {
        return Optional.ofNullable(variables.get(name));
    }

    Optional<String> irregularAt(String source, int at) {
        return irregular.stream()
                .filter(name -> source.startsWith(name, at)
                        && (at + name.length() == source.length()
                                || !Character.isUnicodeIdentifierPart(source.charAt(at + name.length()))))
                .findFirst();
    }

    String unknown(String name) {
        if (variables.values().stream().anyMatch(each -> each.choices().contains(name))) {
            return "A choice goes in quotes: \"" + name + "\".";
        }
        return noVariable(name, variables.keySet());
    }

    /** Says that a name is unknown, and which is the nearest. */
    public static String noVariable(String name, Collection<String> known) {
        return "There is no variable '" + name + "'."
                + Spelling.nearest(name, known)
                        .map(nearest -> " The nearest is '" + nearest + "'.")
                        .orElse("");
    }
}
