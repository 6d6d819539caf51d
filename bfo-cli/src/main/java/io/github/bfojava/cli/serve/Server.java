package io.github.bfojava.cli.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.cli.command.ExitStatus;
import io.github.bfojava.cli.command.Json;
import io.github.bfojava.cli.command.Values;
import io.github.bfojava.cli.command.Version;
import io.github.bfojava.cli.keys.JsonLine;
import io.github.bfojava.cli.keys.Section;
import io.github.bfojava.cli.terminal.Terminal;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The conversation: a greeting, then one reply to each request. It keeps the studies by their numbers. */
public final class Server {
    /** Rises only if a client of an earlier release would no longer work. */
    private static final int PROTOCOL = 1;

    private static final String OPS = "open, ask, tell, outstanding, progress, result, explain, history, report, close";
    private static final List<String> COMMON = List.of("op", "tag", "study");

    private final Terminal terminal;
    private final Map<Long, ServedStudy> studies = new LinkedHashMap<>();
    private long opened;

    public Server(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Serves until the input ends, closes the studies, and returns the exit status. */
    public int serve() {
        terminal.out().println(Json.object(json -> {
            json.writeStringProperty("bfo", Version.text());
            json.writeNumberProperty("protocol", PROTOCOL);
        }));
        BufferedReader input = new BufferedReader(new InputStreamReader(terminal.in(), UTF_8));
        try {
            for (String line = input.readLine(); line != null; line = input.readLine()) {
                String request = line.startsWith("\uFEFF") ? line.substring(1) : line;
                if (!request.isBlank()) {
                    terminal.out().println(reply(request));
                }
            }
            return ExitStatus.OK;
        } catch (IOException e) {
            terminal.warn("Cannot read the input: " + e.getMessage());
            return ExitStatus.BROKEN_OFF;
        } finally {
            studies.values().forEach(this::abandon);
        }
    }

    private String reply(String line) {
        Optional<String> tag = Optional.empty();
        try {
            Section request = JsonLine.read(line, Told.VERBATIM);
            tag = request.get("tag", text -> text);
            return tagged(tag, perform(request));
        } catch (BadInputException e) {
            return tagged(tag, error("input", String.valueOf(e.getMessage())));
        } catch (UncheckedIOException e) {
            return tagged(tag, error("io", String.valueOf(e.getMessage())));
        } catch (OutOfMemoryError _) {
            return tagged(tag, error("internal", "Java is out of memory. Give it more, as with JAVA_OPTS=-Xmx4g."));
        } catch (RuntimeException e) {
            e.printStackTrace(terminal.err());
            return tagged(tag, error("internal", "This is a fault in bfo itself. Please report it: " + e));
        }
    }

    private Json.Fields perform(Section keys) {
        String op = keys.get("op", text -> text)
                .orElseThrow(() -> keys.refuse("op", "A request needs the key 'op', as in {\"op\":\"open\"}."));
        return switch (op) {
            case "open" -> open(keys.without(List.of("op", "tag")));
            case "ask" -> study(keys, "count").ask(keys);
            case "tell" ->
                study(keys, "id", "point", "answer", "seconds", "failed", "detail", "count")
                        .tell(keys);
            case "outstanding" -> study(keys).outstanding();
            case "progress" -> study(keys).progress();
            case "result" -> study(keys).result();
            case "explain" -> study(keys).explain();
            case "history" -> study(keys).history();
            case "report" -> study(keys, "report", "history", "front").write(keys.without(COMMON));
            case "close" -> close(study(keys, "keep"), keys);
            default -> throw keys.refuse("op", "'" + op + "' is not one of " + OPS + ".");
        };
    }

    private Json.Fields open(Section tables) {
        ServedStudy study = new ServedStudy(tables, terminal);
        long number = ++opened;
        studies.put(number, study);
        return json -> json.writeNumberProperty("study", number);
    }

    private Json.Fields close(ServedStudy study, Section keys) {
        if (!keys.get("keep", Values::flag).orElse(false)) {
            studies.remove(keys.get("study", Values::whole).orElseThrow());
        }
        study.close();
        return study.result();
    }

    /** The study that a request names, which may have some other keys. */
    private ServedStudy study(Section keys, String... others) {
        List<String> allowed = new ArrayList<>(COMMON);
        Collections.addAll(allowed, others);
        keys.allow(allowed);
        long number = keys.get("study", Values::whole)
                .orElseThrow(() -> keys.refuse("study", "This request needs the key 'study', which 'open' gave."));
        ServedStudy study = studies.get(number);
        if (study == null) {
            throw keys.refuse("study", "No study with the number " + number + " is open.");
        }
        return study;
    }

    /** What goes wrong with one study must not keep the files of the others from being written. */
    private void abandon(ServedStudy study) {
        try {
            study.close();
        } catch (BadInputException | UncheckedIOException e) {
            terminal.warn(String.valueOf(e.getMessage()));
        }
    }

    private static Json.Fields error(String kind, String message) {
        return json -> {
            json.writeStringProperty("error", message);
            json.writeStringProperty("kind", kind);
        };
    }

    private static String tagged(Optional<String> tag, Json.Fields fields) {
        return Json.object(json -> {
            if (tag.isPresent()) {
                json.writeStringProperty("tag", tag.get());
            }
            fields.write(json);
        });
    }
}
