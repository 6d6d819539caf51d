package io.github.bfojava.cli.study;

import com.google.common.base.Splitter;
import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.internal.text.Numbers;
import io.github.bfojava.cli.keys.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Turns {@code --var NAME[:FLAG]...=VALUES[,KEY=VALUE]...} into the keys of a {@code [[variable]]} table. */
final class VarOption {
    private static final String FORMS = "Write NAME=MIN..MAX, NAME:int=MIN..MAX, or NAME=ONE,TWO for choices.";
    private static final Map<String, String> TYPES = Map.of("real", "real", "int", "integer", "cat", "categorical");

    private static final String ORDERED = "values";

    private final String place;
    private final Section section;

    private VarOption(String text) {
        place = "--var " + text;
        section = new Section(place);
    }

    static Section parse(String text) {
        VarOption option = new VarOption(text);
        int equals = text.indexOf('=');
        if (equals < 0) {
            throw option.refusal(FORMS);
        }
        String type = option.readName(text.substring(0, equals));
        option.readValues(text.substring(equals + 1), type);
        return option.section;
    }

    /** Gives the type; empty if the values must tell it. */
    private String readName(String text) {
        List<String> parts = Splitter.on(':').trimResults().splitToList(text);
        put("name", parts.getFirst());
        String type = "";
        for (String part : parts.subList(1, parts.size())) {
            String flag = part.toLowerCase(Locale.ROOT);
            if (flag.equals("log")) {
                put("log", "true");
                continue;
            }
            if (flag.equals(ORDERED)) {
                type = ORDERED;
                continue;
            }
            String named = TYPES.getOrDefault(flag, flag);
            if (!TYPES.containsValue(named)) {
                throw refusal("':" + part + "' is not one of :int, :log, :cat, :values.");
            }
            put("type", named);
            type = type.equals(ORDERED) ? type : named;
        }
        return type;
    }

    private void readValues(String text, String type) {
        boolean categorical = type.equals("categorical");
        List<String> values = new ArrayList<>();
        for (String part : Splitter.on(',').trimResults().split(text)) {
            int equals = part.indexOf('=');
            if (equals > 0 && (!categorical || part.startsWith("start="))) {
                String key = part.substring(0, equals).strip();
                section.put(key, part.substring(equals + 1), place + ", '" + key + "'");
            } else {
                values.add(part);
            }
        }
        if (type.equals(ORDERED)) {
            put(ORDERED, values);
        } else if (categorical || (type.isEmpty() && values.size() > 1 && !text.contains(".."))) {
            put("choices", values);
        } else if (values.size() == 1) {
            readRange(values.getFirst());
        } else {
            throw refusal(FORMS + " A log scale is NAME:log=MIN..MAX.");
        }
    }

    private void readRange(String range) {
        int dots = range.indexOf("..");
        // 0...5 could be 0..5 or 0..0.5.
        if (dots != range.lastIndexOf("..") || (dots < 0 && Numbers.parse(range).isEmpty())) {
            throw refusal(FORMS);
        }
        String min = dots < 0 ? range : range.substring(0, dots);
        String max = dots < 0 ? range : range.substring(dots + 2);
        if (!min.isBlank()) {
            put("min", min);
        }
        if (!max.isBlank()) {
            put("max", max);
        }
    }

    private void put(String key, Object value) {
        section.put(key, value, place);
    }

    private BadInputException refusal(String reason) {
        return new BadInputException(place + ": " + reason);
    }
}
