package io.github.bfojava.cli.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Trial;
import io.github.bfojava.api.internal.text.Numbers;
import io.github.bfojava.cli.command.ExitStatus;
import io.github.bfojava.cli.command.SifOptions;
import io.github.bfojava.cli.command.Subcommand;
import io.github.bfojava.cli.terminal.Terminal;
import io.github.bfojava.problems.sif.SifProblem;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bfo eval}. It speaks the {@code lines} protocol, so any other optimizer can use our problems. */
@Command(
        name = "eval",
        description = {
            "Evaluate a problem at the points on standard input.",
            "Each line of values gets a line with the objectives and then any constraints, or nan if it has no value."
        },
        sortOptions = false,
        customSynopsis = {"bfo eval --problem ID [OPTIONS]", "       bfo eval FILE.SIF [OPTIONS]"},
        footerHeading = "%nExample:%n",
        footer = "  echo 0.5 -1 | bfo eval --problem cutest/HS5")
public final class EvalCommand extends Subcommand {
    private static final Splitter VALUES = Splitter.on(CharMatcher.whitespace().or(CharMatcher.anyOf(",\uFEFF")))
            .omitEmptyStrings();

    @Option(names = "--problem", paramLabel = "ID", description = "A problem from 'bfo problems'.")
    @Nullable
    String id;

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE.SIF",
            hideParamSyntax = true,
            description = "A SIF file, in place of --problem.")
    List<String> files = new ArrayList<>();

    @Mixin
    SifOptions sif = new SifOptions();

    @Override
    public Integer call() throws IOException {
        Problem problem = sif.read(id, files).map(SifProblem::problem).orElseGet(this::fromCatalog);
        Terminal terminal = surroundings.terminal();
        BufferedReader in = new BufferedReader(new InputStreamReader(terminal.in(), UTF_8));
        long lineNumber = 0;
        long evaluations = 0;
        long failures = 0;
        for (String line = in.readLine(); line != null && !terminal.out().checkError(); line = in.readLine()) {
            String place = "Standard input, line " + ++lineNumber + ": ";
            List<String> words = VALUES.splitToList(line);
            if (words.isEmpty()) {
                continue;
            }
            Outcome outcome = problem.evaluate(Trial.of(++evaluations, point(problem, words, place)));
            if (outcome.isFailure()) {
                failures++;
                terminal.warn(place + outcome + terminal.whereThrown(outcome));
            }
            terminal.out().println(answer(problem, outcome));
        }
        return evaluations > 0 && failures == evaluations ? ExitStatus.NO_RESULT : ExitStatus.OK;
    }

    private Problem fromCatalog() {
        if (id == null || !files.isEmpty()) {
            throw new BadInputException(
                    "Say what to evaluate: either --problem ID, or a file whose name ends in .SIF.");
        }
        return surroundings.catalog().problem(id);
    }

    private static Point point(Problem problem, List<String> words, String place) {
        double[] values = new double[problem.variables().size()];
        if (words.size() != values.length) {
            throw new BadInputException(place + "expected " + values.length + " values, got " + words.size() + ".");
        }
        try {
            for (int i = 0; i < values.length; i++) {
                values[i] = problem.variables().get(i).parse(words.get(i));
            }
            return problem.point(values);
        } catch (BadInputException e) {
            throw new BadInputException(place + e.getMessage(), e);
        }
    }

    private static String answer(Problem problem, Outcome outcome) {
        if (outcome.isFailure()) {
            return String.join(" ", Collections.nCopies(problem.senses().size() + problem.constraints(), "nan"));
        }
        return DoubleStream.concat(DoubleStream.of(outcome.objectives()), DoubleStream.of(outcome.constraints()))
                .mapToObj(Numbers::format)
                .collect(Collectors.joining(" "));
    }
}
