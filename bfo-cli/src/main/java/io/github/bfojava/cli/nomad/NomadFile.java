package io.github.bfojava.cli.nomad;

import com.google.common.base.Splitter;
import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.internal.io.TextFiles;
import io.github.bfojava.cli.command.Values;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The lines of a parameter file that concern us, by keyword, and a warning about the rest. */
final class NomadFile {
    private static final int MAX_MEGABYTES = 16;

    /** A quoted value, or the start of a comment, or a plain word. */
    private static final Pattern WORD = Pattern.compile("\"([^\"]*+)\"|'([^']*+)'|(#)|([^\\h\\s]++)");

    private final Path file;
    private final Map<String, List<Line>> lines = new HashMap<>();
    private final Set<String> ignored = new LinkedHashSet<>();
    private final Set<String> ignoredOfNomad3 = new LinkedHashSet<>();
    private final List<Line> unknown = new ArrayList<>();

    NomadFile(Path file) {
        this.file = file;
        int number = 0;
        for (String text : Splitter.on('\n').split(text(file))) {
            parse(text, file + ", line " + ++number).ifPresent(this::add);
        }
        if (!unknown.isEmpty() && flag("REJECT_UNKNOWN_PARAMETERS", true)) {
            throw unknown.getFirst()
                    .refuse(Keywords.whyUnknown(unknown.getFirst().keyword()));
        }
    }

    /** Comments may be in any encoding, so bytes that are not UTF-8 are replaced and not refused. */
    static String text(Path file) {
        return TextFiles.read(file, MAX_MEGABYTES, StandardCharsets.UTF_8);
    }

    /** The problem directory, against which relative names resolve. */
    Path folder() {
        return Objects.requireNonNull(file.toAbsolutePath().getParent());
    }

    Path resolve(Line line, String name) {
        return line.blaming(() -> folder().resolve(Values.path(name)));
    }

    List<Line> all(String keyword) {
        return lines.getOrDefault(keyword, List.of());
    }

    Optional<Line> find(String keyword) {
        return all(keyword).stream().findFirst();
    }

    Line require(String keyword) {
        return find(keyword).orElseThrow(() -> new BadInputException(file + ": " + keyword + " is missing."));
    }

    boolean flag(String keyword, boolean otherwise) {
        return find(keyword).map(Line::flag).orElse(otherwise);
    }

    /** A limit; {@link Long#MAX_VALUE} for none. */
    long limit(String keyword) {
        return find(keyword)
                .filter(line -> !line.word().equals("0") || !keyword.equals("LH_EVAL"))
                .map(Line::count)
                .orElse(Long.MAX_VALUE);
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (!ignored.isEmpty()) {
            warnings.add("Ignored, since they only steer NOMAD's algorithm or display: " + String.join(", ", ignored)
                    + "." + (ignored.contains("CACHE_FILE") ? " --journal takes the place of the cache." : ""));
        }
        if (!ignoredOfNomad3.isEmpty()) {
            warnings.add("Ignored, since they only steer NOMAD 3: " + String.join(", ", ignoredOfNomad3) + ".");
        }
        unknown.forEach(line ->
                warnings.add(line.place() + ": " + Keywords.whyUnknown(line.keyword()) + " The line is ignored."));
        return warnings;
    }

    private static Optional<Line> parse(String text, String place) {
        List<String> words = new ArrayList<>();
        Matcher word = WORD.matcher(text);
        while (word.find() && word.group(3) == null) {
            String plain = word.group(4);
            if (plain != null && (plain.startsWith("\"") || plain.startsWith("'"))) {
                throw new BadInputException(place + ": A quote is not closed.");
            }
            words.add(
                    plain != null
                            ? plain
                            : word.group().substring(1, word.group().length() - 1));
        }
        if (words.isEmpty()) {
            return Optional.empty();
        }
        String keyword = words.getFirst().toUpperCase(Locale.ROOT);
        return Optional.of(new Line(keyword, words.subList(1, words.size()), place + ", " + keyword));
    }

    private void add(Line line) {
        String keyword = line.keyword();
        String lacking = Keywords.REFUSED.get(keyword);
        boolean read = Keywords.READ.contains(keyword);
        if (Keywords.onlySteersNomad3(keyword)) {
            ignoredOfNomad3.add(keyword);
        } else if (!read && lacking == null && !Keywords.onlySteers(keyword)) {
            unknown.add(line);
        } else if (line.values().isEmpty()) {
            throw line.refuse("The value is missing.");
        } else if (lacking != null && !isOff(line)) {
            throw line.refuse("This asks for " + lacking + ", which bfo does not offer.");
        } else if (!read) {
            ignored.add(keyword);
        } else if (lines.containsKey(keyword) && !Keywords.REPEATABLE.contains(keyword)) {
            throw line.refuse("The keyword is given twice.");
        } else {
            lines.computeIfAbsent(keyword, _ -> new ArrayList<>()).add(line);
        }
    }

    private static boolean isOff(Line line) {
        return switch (line.keyword()) {
            case "PERIODIC_VARIABLE" -> false;
            case "H_MIN" -> line.number(line.word()) == 0;
            default -> !line.flag();
        };
    }
}
