package io.github.bfojava.cli.irace;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import io.github.bfojava.api.BlackBox;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Trial;
import io.github.bfojava.cli.program.Program;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Calls a target runner as irace does, though without a shell.
 *
 * @param arguments with irace's placeholders
 * @param instances the arguments that stand for each
 * @param retries how often a run that fails is made again
 */
record TargetRunner(
        Program program,
        List<String> arguments,
        Parameters parameters,
        Map<String, List<String>> instances,
        Bound bound,
        boolean seeded,
        int retries)
        implements BlackBox {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\w++}");

    @Override
    public Outcome evaluate(Trial trial) throws InterruptedException {
        double limit = bound.of(trial);
        List<String> words = arguments(trial.point(), limit);
        Outcome outcome = program.evaluate(words);
        for (int retry = 0; retry < retries && outcome.isFailure(); retry++) {
            outcome = program.evaluate(words);
        }
        return bound.judge(outcome, limit);
    }

    private List<String> arguments(Point point, double limit) {
        String instance = point.choice("instance");
        String switches = parameters.switches(point);
        int instanceId = List.copyOf(instances.keySet()).indexOf(instance) + 1;
        // It comes from the values, so that it is the same after a resume and on any machine.
        int configurationId = Hashing.sha256().hashString(switches, UTF_8).asInt() & Integer.MAX_VALUE;
        Map<String, List<String>> values = Map.of(
                "{configurationID}", List.of(Integer.toString(configurationId)),
                "{instanceID}", List.of(Integer.toString(instanceId)),
                "{seed}", List.of(Integer.toString(seeded ? point.integer("seed") : instanceId)),
                "{instance}", Objects.requireNonNull(instances.get(instance)),
                "{bound}", limit > 0 ? List.of(RValues.text(limit)) : List.of(),
                "{targetRunnerArgs}", Line.words(switches));
        return arguments.stream().flatMap(word -> filled(word, values)).toList();
    }

    /** A placeholder that is a word of its own gives any number of words. */
    private static Stream<String> filled(String word, Map<String, List<String>> values) {
        List<String> whole = values.get(word);
        if (whole != null) {
            return whole.stream();
        }
        return Stream.of(PLACEHOLDER
                .matcher(word)
                .replaceAll(found -> Matcher.quoteReplacement(
                        String.join(" ", values.getOrDefault(found.group(), List.of(found.group()))))));
    }
}
