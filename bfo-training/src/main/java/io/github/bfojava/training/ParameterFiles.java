package io.github.bfojava.training;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Variable;
import io.github.bfojava.api.internal.io.TextFiles;
import io.github.bfojava.api.internal.text.Numbers;
import io.github.bfojava.engine.Solver;
import io.github.bfojava.files.internal.OutputFiles;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** A solver's parameters as a TOML file, with the keys {@code version} and {@code solver} and a table of values. */
public final class ParameterFiles {
    private static final long VERSION = 1;
    private static final List<String> KEYS = List.of("version", "solver", "parameters");

    private final Path file;

    private ParameterFiles(Path file) {
        this.file = file;
    }

    /** Writes the parameters that are set on a solver. */
    public static void write(Solver solver, Path file) {
        StringBuilder text = new StringBuilder(
                "# For 'bfo solve --parameters'. Parameters that are not listed keep their defaults.\n");
        text.append("version = " + VERSION + "\nsolver = \"" + solver.name() + "\"\n\n[parameters]\n");
        for (Variable parameter : solver.parameters()) {
            String value = solver.given().get(parameter.name());
            if (value != null) {
                boolean quoted = parameter.type() == Variable.Type.CATEGORICAL;
                text.append(parameter.name() + " = " + (quoted ? '"' + value + '"' : value) + "\n");
            }
        }
        OutputFiles.writeText(file, out -> out.append(text));
    }

    /**
     * The solver that a file was made for, with its parameters.
     *
     * @throws BadInputException if the file is damaged, of a later version, or has a value out of range
     */
    public static Solver read(Path file) {
        TomlParseResult toml = Toml.parse(TextFiles.read(file, 1));
        ParameterFiles reader = new ParameterFiles(file);
        if (toml.hasErrors()) {
            TomlParseError error = toml.errors().get(0);
            throw reader.refusal(error.position(), "this is not valid TOML. " + error.getMessage() + ".");
        }
        return reader.solver(toml);
    }

    /**
     * The given solver with a file's parameters, except for those that are set on it.
     *
     * @throws BadInputException also if the file was made for another solver
     */
    public static Solver read(Path file, Solver solver) {
        Solver saved = read(file);
        if (!saved.name().equals(solver.name())) {
            throw new BadInputException(file + ": these parameters are for the solver '" + saved.name() + "', not for '"
                    + solver.name() + "'.");
        }
        for (Map.Entry<String, String> set : solver.given().entrySet()) {
            saved = saved.with(set.getKey(), set.getValue());
        }
        return saved;
    }

    private record Item(Object value, @Nullable TomlPosition position) {}

    private Solver solver(TomlTable toml) {
        Map<String, Item> items = items(toml);
        Item version = items.get("version");
        Item name = items.get("solver");
        if (version == null || name == null) {
            throw refusal(null, "this is no file of parameters, which has the keys 'version' and 'solver'.");
        }
        if (Numbers.parse(version.value().toString()).orElse(0) != VERSION) {
            throw refusal(
                    version.position(), "this release reads version " + VERSION + ", not " + version.value() + ".");
        }
        items.forEach((key, item) -> {
            if (!KEYS.contains(key) || key.equals("parameters") != (item.value() instanceof TomlTable)) {
                throw refusal(item.position(), "'" + key + "' is not expected here. Values stand under [parameters].");
            }
        });
        Solver solver = at(name, () -> Solver.parse(name.value().toString()));
        Item table = items.get("parameters");
        Map<String, Item> values = table == null ? Map.of() : items((TomlTable) table.value());
        for (Map.Entry<String, Item> entry : values.entrySet()) {
            Solver soFar = solver;
            solver = at(
                    entry.getValue(),
                    () -> soFar.with(entry.getKey(), entry.getValue().value().toString()));
        }
        return solver;
    }

    /** The letter case of keys does not count. */
    private Map<String, Item> items(TomlTable table) {
        Map<String, Item> items = new LinkedHashMap<>();
        for (Map.Entry<String, Object> entry : table.entrySet()) {
            Item item = new Item(entry.getValue(), table.inputPositionOf(List.of(entry.getKey())));
            if (items.put(entry.getKey().toLowerCase(Locale.ROOT), item) != null) {
                throw refusal(item.position(), "the key '" + entry.getKey() + "' is given twice.");
            }
        }
        return items;
    }

    private Solver at(Item item, Supplier<Solver> work) {
        try {
            return work.get();
        } catch (BadInputException e) {
            throw refusal(item.position(), String.valueOf(e.getMessage()));
        }
    }

    private BadInputException refusal(@Nullable TomlPosition position, String reason) {
        return new BadInputException(file + (position == null ? "" : ", line " + position.line()) + ": " + reason);
    }
}
