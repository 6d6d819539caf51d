package io.github.bfojava.cli.study;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Variable;
import io.github.bfojava.cli.command.Values;
import io.github.bfojava.cli.expression.Expression;
import io.github.bfojava.cli.expression.Names;
import io.github.bfojava.cli.keys.Section;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The keys of {@code [[variable]]}. */
final class Variables {
    private static final int MAX_VARIABLES = 100_000;

    /** Users of other optimizers write 1e20 for "no bound". */
    private static final double NO_BOUND = 1e19;

    private static final List<String> KEYS = List.of(
            "name", "type", "min", "max", "start", "step", "scale", "log", "choices", "values", "when", "level");

    private Variables() {}

    /** The variables of a study file. */
    static List<Variable> of(Section toml) {
        if (toml.sections("variable").isEmpty()) {
            throw toml.refuse("variable", "A study needs at least one [[variable]] table.");
        }
        return read(toml.sections("variable"));
    }

    static List<Variable> read(List<Section> sections) {
        if (sections.size() > MAX_VARIABLES) {
            throw new BadInputException(
                    "A study may have at most " + MAX_VARIABLES + " variables, not " + sections.size() + ".");
        }
        List<Variable> variables = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (Section section : sections) {
            Variable variable = read(section);
            if (!names.add(variable.name())) {
                throw section.refuse("name", "Variable '" + variable.name() + "': the name is used twice.");
            }
            variables.add(variable);
        }
        Names known = Names.of(variables);
        return IntStream.range(0, variables.size())
                .mapToObj(i ->
                        with(sections.get(i), "when", variables.get(i), text -> when(variables.get(i), text, known)))
                .toList();
    }

    private static Variable when(Variable variable, String text, Names names) {
        Expression condition = Expression.condition(text, names);
        return variable.when(List.copyOf(condition.variables()), condition::holds);
    }

    private static Variable read(Section section) {
        section.allow(KEYS);
        Variable bare = bare(section);
        double min = section.get("min", text -> bound(bare, text)).orElse(Double.NEGATIVE_INFINITY);
        double max = section.get("max", text -> bound(bare, text)).orElse(Double.POSITIVE_INFINITY);
        Variable bounded = section.has("min") || section.has("max")
                ? section.blaming(section.has("min") ? "min" : "max", () -> bare.withBounds(min, max))
                : bare;
        Variable stepped = with(section, "step", bounded, text -> bounded.withStep(Values.number(text)));
        Variable scaled = with(section, "scale", stepped, text -> stepped.withScale(Values.number(text)));
        Variable log = with(section, "log", scaled, text -> Values.flag(text) ? scaled.withLogScale() : scaled);
        return with(section, "start", log, log::withStart);
    }

    private static Variable bare(Section section) {
        String name = section.get("name", String::strip)
                .filter(given -> !given.isEmpty())
                .orElseThrow(() -> section.refuse("name", "This variable needs a name."));
        Variable.Type type = section.get("type", text -> Values.keyword(text, Variable.Type.class))
                .orElse(section.has("choices") ? Variable.Type.CATEGORICAL : Variable.Type.REAL);
        if (type != Variable.Type.CATEGORICAL && section.has("choices")) {
            throw section.refuse("choices", "Variable '" + name + "': only a categorical variable has choices.");
        }
        if (section.has("values")) {
            if (type == Variable.Type.CATEGORICAL) {
                throw section.refuse("values", "Variable '" + name + "': a categorical variable has choices instead.");
            }
            List<String> values = section.texts("values").orElseThrow();
            return section.blaming("values", () -> Variable.ordered(name, values));
        }
        List<String> choices = section.texts("choices").orElse(List.of());
        return section.blaming(section.has("choices") ? "choices" : "name", () -> switch (type) {
            case REAL -> Variable.real(name);
            case INTEGER -> Variable.integer(name);
            case CATEGORICAL -> Variable.categorical(name, choices);
        });
    }

    private static double bound(Variable variable, String text) {
        double bound = Values.number(text);
        if (variable.type() == Variable.Type.INTEGER && Math.abs(bound) > 0x1p53 && Math.abs(bound) < NO_BOUND) {
            throw new BadInputException("Variable '" + variable.name() + "': integers are limited to a size of 2^53,"
                    + " which is 9007199254740992. Narrow the range, or leave this bound out.");
        }
        return bound;
    }

    private static Variable with(Section section, String key, Variable base, Function<String, Variable> change) {
        return section.get(key, change).orElse(base);
    }
}
