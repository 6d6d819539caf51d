package io.github.bfojava.cli.asktell;

import com.google.common.base.Splitter;
import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.internal.text.Numbers;
import io.github.bfojava.cli.answer.AnswerFormat;
import io.github.bfojava.cli.answer.BareNumbers;
import io.github.bfojava.cli.answer.NamedOutputs;
import io.github.bfojava.cli.command.ExitStatus;
import io.github.bfojava.cli.command.Subcommand;
import io.github.bfojava.cli.command.Values;
import io.github.bfojava.cli.keys.Section;
import io.github.bfojava.cli.settings.RunOptions;
import io.github.bfojava.cli.settings.RunSettings;
import io.github.bfojava.cli.settings.WarmStart;
import io.github.bfojava.cli.solve.ResultText;
import io.github.bfojava.cli.study.NamedPoint;
import io.github.bfojava.cli.study.Study;
import io.github.bfojava.cli.study.StudyOptions;
import io.github.bfojava.engine.AskTell;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Option;

/** {@code bfo tell}. */
@Command(
        name = "tell",
        description = "Record the outcome of a point from 'bfo ask', or of your own.",
        sortOptions = false,
        modelTransformer = TellCommand.ShortHelp.class,
        customSynopsis = {
            "bfo tell [STUDY] --journal FILE ID VALUE... [CONSTRAINT...]",
            "       bfo tell [STUDY] --journal FILE ID failed [CAUSE...]",
            "       bfo tell [STUDY] --journal FILE --point POINT VALUE... [CONSTRAINT...]"
        },
        footer = {
            "%nThe options of 'bfo ask' are accepted too. Without a study, the journal says what the problem is.",
            "%nExamples:",
            "  bfo tell study.toml --journal run.jsonl 3 17.2",
            "  bfo tell --journal run.jsonl 4 failed the flask broke",
            "  bfo tell --journal run.jsonl --point heat=60,salt=2 15.9"
        })
public final class TellCommand extends Subcommand {
    private static final String FAILED = "failed";

    /** A comma that another name follows; any other belongs to a choice. */
    private static final Splitter PAIRS = Splitter.onPattern(",(?=[^,=]+=)");

    /** The name of a follower's objective is all that a journal knows of it. */
    private static final Pattern CONSTRAINTS = Pattern.compile(" with (\\d+) constraint");

    @Option(
            names = "--point",
            paramLabel = "POINT",
            description = "In place of an ID: NAME=VALUE for each active variable, with commas. May be repeated.")
    List<String> pairs = new ArrayList<>();

    @Mixin
    StudyOptions studyOptions = new StudyOptions();

    @Mixin
    RunOptions runOptions = new RunOptions();

    /** Hides the options that are only there so that one line of them serves both commands. */
    static final class ShortHelp implements IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec command) {
            for (OptionSpec option : List.copyOf(command.options())) {
                if (!option.inherited() && !Set.of("--point", "--journal").contains(option.longestName())) {
                    command.remove(option);
                    command.addOption(option.toBuilder().hidden(true).build());
                }
            }
            // A value such as -inf or -1.5D+02 looks like an option.
            command.parser().unmatchedOptionsArePositionalParams(true);
            PositionalParamSpec words = command.positionalParameters().get(0);
            command.remove(words);
            return command.addPositional(words.toBuilder().hidden(true).build());
        }
    }

    @Override
    public Integer call() {
        List<String> words =
                studyOptions.takeArguments(word -> Numbers.parse(word).isPresent() || word.equalsIgnoreCase(FAILED));
        words.stream().filter(word -> word.startsWith("--")).findFirst().ifPresent(word -> {
            throw new BadInputException("There is no option '" + word + "'. See 'bfo tell --help'.");
        });
        int ids = pairs.isEmpty() ? 1 : 0;
        if (words.size() <= ids) {
            throw new BadInputException("Give the ID from 'bfo ask' and the value, as in: bfo tell study.toml"
                    + " --journal run.jsonl 3 17.2. For a point of your own, give --point and the value.");
        }
        Study study = studyOptions.readForAskTell(surroundings, runOptions);
        RunSettings settings = runOptions.over(study.run());
        Path journal = settings.files().requireJournal();
        List<String> told = words.subList(ids, words.size());
        Optional<Point> point = pairs.isEmpty() ? Optional.empty() : Optional.of(point(study.problem()));
        if (point.isEmpty() && !Files.exists(journal)) {
            throw new BadInputException(journal + ": there is no such journal, so no point was asked for.");
        }
        try (AskTell run = study.askTell(settings.optimizer().build())) {
            if (point.isPresent()) {
                run.tell(point.get(), outcome(told, study.answerFormat()));
            } else {
                long id = id(words.getFirst());
                run.tell(id, outcome(told, format(run.function(id), study)));
            }
            String recorded = "Recorded. Outstanding: " + run.outstanding().size() + ".\n";
            boolean underived =
                    !studyOptions.isGiven() && study.problem().goal().isPresent();
            String standing = underived
                    ? "The next command that names the study derives the value."
                    : ResultText.soFar(study.problem().objectiveNames(), run.front(), run.best());
            surroundings.terminal().out().println(recorded + standing);
        }
        return ExitStatus.OK;
    }

    private static long id(String word) {
        try {
            return Values.whole(word);
        } catch (BadInputException e) {
            throw new BadInputException("'" + word + "' is not the ID of a point.", e);
        }
    }

    private static AnswerFormat format(String function, Study study) {
        if (function.isEmpty()) {
            return study.answerFormat();
        }
        if (study.problem().goal().isPresent()) {
            return new NamedOutputs(Map.of(), Set.of(), Set.of());
        }
        Matcher constraints = CONSTRAINTS.matcher(function);
        return new BareNumbers(0, constraints.find() ? Values.count(constraints.group(1)) : 0);
    }

    private static Outcome outcome(List<String> words, AnswerFormat format) {
        if (words.getFirst().equalsIgnoreCase(FAILED)) {
            return Outcome.failed(words.size() == 1 ? FAILED : String.join(" ", words.subList(1, words.size())));
        }
        return format.parse(String.join(" ", words));
    }

    private Point point(Problem problem) {
        Map<String, String> given = new LinkedHashMap<>();
        for (String pair : pairs.stream().flatMap(PAIRS::splitToStream).toList()) {
            List<String> parts = Splitter.on('=').limit(2).trimResults().splitToList(pair);
            if (parts.size() < 2) {
                throw new BadInputException("--point: '" + pair + "' is not of the form NAME=VALUE.");
            }
            if (given.put(parts.get(0), parts.get(1)) != null) {
                throw new BadInputException("--point: '" + parts.get(0) + "' is given twice.");
            }
        }
        Point point = new Section("--point").blaming("point", () -> NamedPoint.read(problem, given));
        WarmStart.unusable(problem, point)
                .ifPresent(reason -> surroundings.terminal().warn("The solver cannot use this point: " + reason + "."));
        return point;
    }
}
