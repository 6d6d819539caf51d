package io.github.bfojava.cli.study;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.cli.expression.Names;
import io.github.bfojava.cli.keys.Section;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Turns {@code --when 'NAME: CONDITION'} into the key of that variable's table. */
final class WhenOption {
    private WhenOption() {}

    /** The tables of a study, with these conditions in place of any that their variables had. */
    static Section over(Section tables, List<String> texts) {
        if (texts.isEmpty()) {
            return tables;
        }
        List<Section> variables = new ArrayList<>(tables.sections("variable"));
        List<String> names = variables.stream()
                .map(table -> table.get("name", String::strip).orElse(""))
                .toList();
        Set<String> done = new HashSet<>();
        for (String text : texts) {
            String place = "--when " + text;
            int colon = text.indexOf(':');
            if (colon < 0) {
                throw new BadInputException(place + ": Write NAME: CONDITION, as in 'depth: model == \"tree\"'.");
            }
            String name = text.substring(0, colon).strip();
            int index = names.indexOf(name);
            if (index < 0) {
                throw new BadInputException(place + ": " + Names.noVariable(name, names));
            }
            if (!done.add(name)) {
                throw new BadInputException(place + ": '" + name + "' has a condition already. Join the two by 'and'.");
            }
            variables.set(
                    index,
                    variables.get(index).with("when", text.substring(colon + 1).strip(), place));
        }
        return tables.with("variable", variables, "--when");
    }
}
