package io.github.bfojava.cli.asktell;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.Trial;
import io.github.bfojava.cli.command.ExitStatus;
import io.github.bfojava.cli.command.Json;
import io.github.bfojava.cli.command.Subcommand;
import io.github.bfojava.cli.program.CommandTemplate;
import io.github.bfojava.cli.settings.RunOptions;
import io.github.bfojava.cli.settings.RunSettings;
import io.github.bfojava.cli.settings.WarmStart;
import io.github.bfojava.cli.solve.ResultJson;
import io.github.bfojava.cli.solve.ResultText;
import io.github.bfojava.cli.solve.RunRecord;
import io.github.bfojava.cli.study.Study;
import io.github.bfojava.cli.study.StudyOptions;
import io.github.bfojava.cli.terminal.Terminal;
import io.github.bfojava.engine.AskTell;
import io.github.bfojava.report.internal.view.Summary;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code bfo ask}. */
@Command(
        name = "ask",
        description = "Print the next points, for you to evaluate yourself.",
        sortOptions = false,
        customSynopsis = {
            "bfo ask [STUDY] --journal FILE [OPTIONS]",
            "       bfo ask --var VARIABLE... --journal FILE [OPTIONS]"
        },
        footer = {
            "%nEach line has a point's ID and its values. Give the outcome to 'bfo tell'. The study needs no command."
                    + " Without a study, the journal says what the problem is."
                    + " A line that ends in '# level 2' asks for that level's own objective.",
            "%nExit status: 0 points were printed, 2 bad input, 3 the run has ended and its result is shown,"
                    + " 4 an outstanding point must be told first.",
            "%nExamples:",
            "  bfo ask study.toml --journal run.jsonl",
            "  bfo ask --var heat=20..90 --var salt=0..5 --workers 4 --journal run.jsonl"
        })
public final class AskCommand extends Subcommand {
    private static final int MOST_POINTS = 10_000;

    @Option(names = "--count", paramLabel = "N", description = "The number of new points (default: the workers).")
    @Nullable
    Integer count;

    @Option(names = "--outstanding", description = "Print the points that are not yet told, and no new one.")
    boolean outstanding;

    @Option(names = "--json", description = "Print each point, or the result, as a JSON object on a line.")
    boolean json;

    @Mixin
    StudyOptions studyOptions = new StudyOptions();

    @Mixin
    RunOptions runOptions = new RunOptions();

    @Override
    public Integer call() {
        if (count != null && (count < 1 || count > MOST_POINTS)) {
            throw new BadInputException("--count: it must be from 1 to " + MOST_POINTS + ", not " + count + ".");
        }
        Study study = studyOptions.readForAskTell(surroundings, runOptions);
        RunSettings settings = runOptions.over(study.run());
        Path journal = settings.files().requireJournal();
        if (!outstanding && !studyOptions.isGiven() && hasExpressions(study.problem())) {
            throw new BadInputException(journal + ": a journal holds no rule, condition or formula of outputs,"
                    + " and this problem has some. Name its study too.");
        }
        Terminal terminal = surroundings.terminal();
        WarmStart.load(study.problem(), settings, terminal);
        try (study;
                AskTell run = study.askTell(settings.optimizer().build())) {
            List<Trial> trials = outstanding ? run.outstanding() : run.ask(count == null ? settings.workers() : count);
            for (Trial trial : trials) {
                String function = run.function(trial.number());
                terminal.out().println(json ? asJson(trial, function) : asText(trial, function));
            }
            return outstanding || !trials.isEmpty() ? ExitStatus.OK : explainWhyNone(run, terminal);
        }
    }

    private static boolean hasExpressions(Problem problem) {
        return problem.goal().isPresent()
                || !problem.rules().isEmpty()
                || problem.variables().stream()
                        .anyMatch(variable -> !variable.dependsOn().isEmpty());
    }

    private int explainWhyNone(AskTell run, Terminal terminal) {
        Optional<Result> result = run.result();
        if (result.isEmpty()) {
            terminal.warn("There is no new point until one of these is told: "
                    + run.outstanding().stream()
                            .map(trial -> Long.toString(trial.number()))
                            .collect(Collectors.joining(", "))
                    + ". --outstanding shows them.");
            return ExitStatus.MUST_WAIT;
        }
        terminal.warn("The run has ended.");
        Summary summary = RunRecord.of(run.journal()).endedWith(result.get()).summary();
        terminal.out().println(json ? ResultJson.of(summary) : ResultText.of(summary));
        return ExitStatus.RUN_ENDED;
    }

    /** Quoted so that a shell would split the line into the ID, a word for each variable and perhaps a comment. */
    private static String asText(Trial trial, String function) {
        Point point = trial.point();
        List<String> words = IntStream.range(0, point.size())
                .filter(point::isActive)
                .mapToObj(i -> point.variables().get(i).name() + "=" + point.text(i))
                .toList();
        return trial.number() + " "
                + Terminal.printable(CommandTemplate.show(words) + (function.isEmpty() ? "" : " # " + function));
    }

    private static String asJson(Trial trial, String function) {
        return Json.object(json -> {
            json.writeNumberProperty("id", trial.number());
            Json.writePoint(json, trial.point());
            if (!function.isEmpty()) {
                json.writeStringProperty("function", function);
            }
        });
    }
}
