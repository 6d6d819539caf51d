package io.github.bfojava.cli.study;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Variable;
import io.github.bfojava.cli.answer.NamedOutputs;
import io.github.bfojava.cli.keys.Section;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;

/** The table {@code [outputs]}, with a pattern for each name. */
final class OutputKeys {
    private OutputKeys() {}

    /** The format that finds these, and what is printed in a usual form. */
    static NamedOutputs read(Section table, Set<String> wanted, List<Variable> variables) {
        Set<String> taken = variables.stream().map(Variable::name).collect(Collectors.toSet());
        return new NamedOutputs(
                table.byKey((name, text) -> {
                    if (taken.contains(name)) {
                        throw new BadInputException("A variable has this name, so an output cannot.");
                    }
                    return pattern(text);
                }),
                wanted,
                taken);
    }

    /** For a journal's name: what other patterns have read cannot be read again. Empty if there are none. */
    static String name(Section table) {
        Map<String, String> patterns = new TreeMap<>(table.byKey((_, text) -> text));
        return patterns.isEmpty() ? "" : " by the patterns " + patterns;
    }

    private static Pattern pattern(String text) {
        try {
            Pattern pattern = Pattern.compile(text, Pattern.MULTILINE);
            if (pattern.matcher("").groupCount() != 1) {
                throw new BadInputException("A pattern needs one group in brackets, for the number, as in"
                        + " 'corner at (\\S+) Hz'. Write any other as (?:...), and a bracket itself as \\(.");
            }
            return pattern;
        } catch (PatternSyntaxException e) {
            throw new BadInputException("This is no regular expression: " + e.getDescription() + ".", e);
        }
    }
}
