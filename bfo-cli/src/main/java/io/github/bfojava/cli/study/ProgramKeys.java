package io.github.bfojava.cli.study;

import com.google.common.base.CharMatcher;
import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Variable;
import io.github.bfojava.api.internal.text.Spelling;
import io.github.bfojava.cli.answer.AnswerFormat;
import io.github.bfojava.cli.command.Values;
import io.github.bfojava.cli.expression.Names;
import io.github.bfojava.cli.folder.Keep;
import io.github.bfojava.cli.folder.KeptFolders;
import io.github.bfojava.cli.folder.Template;
import io.github.bfojava.cli.folder.Workspace;
import io.github.bfojava.cli.keys.Section;
import io.github.bfojava.cli.program.CommandTemplate;
import io.github.bfojava.cli.program.Program;
import io.github.bfojava.cli.program.Protocol;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The keys that say how to run a program.
 *
 * @param key the one that holds the command
 * @param inputs the variables that the program gets, in order
 * @param home the study's folder
 */
record ProgramKeys(Section keys, String key, List<Variable> inputs, File home) {
    /** Those that give each evaluation a folder. */
    static final List<String> FOLDER_KEYS = List.of("templates", "copy", "output");

    static final List<String> KEYS = List.of("command", "protocol", "timeout", "templates", "copy", "output");

    /** A word that is surely meant as a placeholder, unlike the braces of a script. */
    private static final Pattern WHOLE_PLACEHOLDER =
            Pattern.compile("(?:[\\w.-]+=)?\\{([\\p{L}_](?:[\\p{L}\\d_]|\\{\\w+})*+)}");

    /** Reads the key {@code keep}. */
    static KeptFolders kept(Section keys, File home, KeptFolders.Verdict verdict) {
        return new KeptFolders(
                keys.get("keep", text -> Values.keyword(text, Keep.class)).orElse(Keep.NONE), home, verdict);
    }

    /** What tells its journal from that of another program. It needs no program that can run here. */
    String name() {
        if (!keys.has(key)) {
            return "";
        }
        String templates = templates().entrySet().stream()
                .map(each -> each.getKey() + " (" + each.getValue().digest() + ")")
                .sorted()
                .collect(Collectors.joining(", "));
        return command()
                + (templates.isEmpty() ? "" : " with " + templates)
                + keys.get("output", file -> " reading " + file).orElse("");
    }

    /** Whether the command or a template has a place for one of the inputs. */
    boolean names(String input) {
        return (keys.has(key) && !command().placeholders(List.of(input)).isEmpty())
                || templates().values().stream()
                        .anyMatch(template -> template.variables().contains(input));
    }

    /** The program, unless it could not be started. */
    Program program(AnswerFormat format, KeptFolders kept) {
        CommandTemplate command = command();
        Workspace workspace = workspace(kept);
        Protocol protocol =
                protocol(command, workspace != null && !workspace.templates().isEmpty());
        if (protocol == Protocol.LINES && workspace != null) {
            throw keys.refuse("protocol", "A program that stays running cannot have a folder for each evaluation.");
        }
        Duration timeout = keys.get("timeout", Values::time).orElse(Program.FOREVER);
        Program program = new Program(command, protocol, format, timeout, workspace);
        return keys.blaming(key, () -> program.checkedFor(inputs));
    }

    private CommandTemplate command() {
        List<String> words = keys.texts(key)
                .orElseThrow(() ->
                        keys.refuse(key, "[objective] needs a command, such as command = [\"python3\", \"sim.py\"]."));
        return keys.blaming(key, () -> new CommandTemplate(words, home));
    }

    private @Nullable Workspace workspace(KeptFolders kept) {
        if (FOLDER_KEYS.stream().noneMatch(keys::has) && kept.keep() == Keep.NONE) {
            return null;
        }
        Map<String, Template> templates = templates();
        String output = keys.get("output", Workspace::nameInside).orElse(null);
        if (output != null && templates.containsKey(output)) {
            throw keys.refuse("output", "A template is written to this file, and could pass for the answer.");
        }
        List<String> copies =
                keys.each("copy", this::existing).stream().flatMap(List::stream).toList();
        return new Workspace(templates, copies, output, kept);
    }

    private Map<String, Template> templates() {
        Section table = keys.section("templates");
        Names names = Names.of(inputs);
        Map<String, Template> templates = new LinkedHashMap<>();
        table.byKey((target, source) -> Map.entry(
                        Workspace.nameInside(target), new Template(home.toPath().resolve(Values.path(source)), names)))
                .values()
                .forEach(each -> templates.put(each.getKey(), each.getValue()));
        return templates;
    }

    private List<String> existing(String pattern) {
        Path path = home.toPath().resolve(Values.path(pattern));
        if (Files.exists(path)) {
            return List.of(pattern);
        }
        if (!Globs.hasWildcard(pattern)) {
            throw new BadInputException("There is no file or folder " + path + ".");
        }
        return Globs.expand(pattern, home.toPath());
    }

    private Protocol protocol(CommandTemplate command, boolean hasTemplates) {
        List<String> names = inputs.stream().map(Variable::name).toList();
        boolean named = hasTemplates || !command.placeholders(names).isEmpty();
        Protocol protocol = keys.get("protocol", text -> Values.keyword(text, Protocol.class))
                .orElse(named ? Protocol.ARGUMENTS : Protocol.FILE);
        if (!keys.has("protocol")) {
            refuseUnknownPlaceholders(command, names);
        }
        if (protocol != Protocol.ARGUMENTS) {
            inputs.forEach(variable -> refuseSpaces(variable, protocol));
        } else if (!named) {
            throw keys.refuse(
                    "protocol", "The protocol 'arguments' needs a placeholder such as {" + names.getFirst() + "}.");
        }
        return protocol;
    }

    private void refuseUnknownPlaceholders(CommandTemplate command, List<String> names) {
        Set<String> known = Set.copyOf(names);
        for (String word : command.words()) {
            Matcher placeholder = WHOLE_PLACEHOLDER.matcher(word);
            if (placeholder.matches() && !known.contains(placeholder.group(1))) {
                String nearest = Spelling.nearest(placeholder.group(1), names).orElseThrow();
                throw keys.refuse(
                        key,
                        "The command has {" + placeholder.group(1) + "}, but no variable "
                                + (key.equals("bounds") ? "of an outer level " : "") + "has that name."
                                + " The nearest is {" + nearest + "}."
                                + " If the braces are meant as they stand, state the protocol.");
            }
        }
    }

    private void refuseSpaces(Variable variable, Protocol protocol) {
        for (String choice : variable.choices()) {
            if (CharMatcher.whitespace().matchesAnyOf(choice)) {
                throw keys.refuse(
                        "protocol",
                        "Variable '" + variable.name() + "': the choice '" + choice + "' has a space, which separates"
                                + " values in the protocol '" + Values.word(protocol)
                                + "'. Rename the choice, or pass {"
                                + variable.name() + "} as an argument.");
            }
        }
    }
}
