package io.github.bfojava.cli.answer;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.internal.text.Numbers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Numbers with names, among any other text. The last occurrence of a name counts.
 *
 * @param patterns by name, for what is printed in no usual form
 * @param wanted the names that the study uses, which are kept however many others there are
 * @param variables their names, which a program may echo but which are no outputs
 */
public record NamedOutputs(Map<String, Pattern> patterns, Set<String> wanted, Set<String> variables)
        implements AnswerFormat {
    /** The wall-clock time of an evaluation. */
    public static final String SECONDS = "seconds";

    /** A number that stands alone on the last line. */
    public static final String VALUE = "value";

    /** Every evaluation stores them all. */
    private static final int MAX_OUTPUTS = 1000;

    @Override
    public Reading begin() {
        return new Collector();
    }

    private final class Collector implements Reading {
        private final Map<String, Double> outputs = new LinkedHashMap<>();
        private final Pairs pairs = new Pairs(wanted, this::put);
        private final JsonObjects json = new JsonObjects(this::put, pairs);
        private final List<PatternSearch> searches = patterns.entrySet().stream()
                .map(each -> new PatternSearch(each.getValue(), value -> outputs.put(each.getKey(), value)))
                .toList();
        private String last = "";

        @Override
        public synchronized void accept(String line) {
            json.accept(line);
            searches.forEach(search -> search.accept(line));
            last = line.isBlank() ? last : line;
        }

        @Override
        public synchronized Answer answer(double seconds) {
            json.end();
            Numbers.parse(last).ifPresent(value -> put(VALUE, value));
            boolean timed = !Double.isNaN(seconds);
            if (!timed && (outputs.isEmpty() || !outputs.keySet().containsAll(wanted))) {
                return Answer.unusable(
                        "an output is missing",
                        ("expected NAME=VALUE for each output: " + String.join(" ", wanted)).strip());
            }
            if (timed && !patterns.containsKey(SECONDS)) {
                outputs.put(SECONDS, seconds);
            }
            boolean lacking = wanted.stream().anyMatch(name -> Double.isNaN(outputs.getOrDefault(name, Double.NaN)));
            return new Answer(Outcome.ofOutputs(outputs), true, lacking);
        }

        /** NaN is also what cannot be read, which must replace an earlier number, but is no news otherwise. */
        private void put(String name, double value) {
            boolean matters = wanted.contains(name)
                    || outputs.containsKey(name)
                    || (outputs.size() < MAX_OUTPUTS && !Double.isNaN(value));
            if (matters && !patterns.containsKey(name) && !variables.contains(name)) {
                outputs.put(name, value);
            }
        }
    }
}
