package io.github.bfojava.cli.solve;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Evaluation;
import io.github.bfojava.cli.command.ExitStatus;
import io.github.bfojava.cli.command.Json;
import io.github.bfojava.cli.command.Subcommand;
import io.github.bfojava.cli.command.Values;
import io.github.bfojava.cli.keys.Section;
import io.github.bfojava.cli.settings.OutputOptions;
import io.github.bfojava.cli.settings.RunFiles;
import io.github.bfojava.cli.settings.RunSettings;
import io.github.bfojava.cli.settings.TrainingJournals;
import io.github.bfojava.cli.terminal.Terminal;
import io.github.bfojava.engine.Journal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bfo report}. */
@Command(
        name = "report",
        description = "Show what a journal holds, even while its run goes on.",
        sortOptions = false,
        footer = {"%nExamples:", "  bfo report run.jsonl", "  bfo report run.jsonl --report run.html --history run.csv"
        })
public final class ReportCommand extends Subcommand {
    @Parameters(paramLabel = "JOURNAL", description = "The file of --journal.")
    String journal = "";

    @Mixin
    OutputOptions outputs = new OutputOptions();

    @Option(names = "--json", description = "Print the best point as one JSON object.")
    boolean json;

    @Override
    public Integer call() {
        Path file = Values.path(journal);
        RunFiles files = RunSettings.read(outputs.over(new Section(""))).files();
        files.checkOutputs(List.of(file));
        Journal read = Journal.read(file);
        boolean training = TrainingJournals.recognizes(read);
        if (training && files.report().isPresent()) {
            throw new BadInputException(file
                    + ": this journal holds the runs of 'bfo train' or 'bfo tune'. Give --report to that command.");
        }
        RunRecord.of(read).write(files, Optional.empty());
        // The lowest cost of a single run on some instance says nothing about its parameters.
        Optional<Evaluation> best = training ? Optional.empty() : read.best();
        surroundings
                .terminal()
                .out()
                .println(json ? asJson(read, best) : training ? aboutTraining(read) : asText(read));
        return ExitStatus.OK;
    }

    private static String asText(Journal read) {
        return ResultText.soFar(read.problem().objectiveNames(), read.front(), read.best()) + "\nEvaluations: "
                + ResultText.count(read.count(), read.failures()) + ".";
    }

    private static String aboutTraining(Journal read) {
        return Terminal.printable(read.name()) + "\nRuns: " + ResultText.count(read.count(), read.failures())
                + ".\nFor the best parameters, give that command again. It repeats none of these runs.";
    }

    private static String asJson(Journal read, Optional<Evaluation> best) {
        return Json.object(json -> {
            ResultJson.writeBest(json, best);
            ResultJson.writeFront(json, read.problem().objectiveNames(), read.front());
            json.writeNumberField("evaluations", read.count());
            json.writeNumberField("failures", read.failures());
        });
    }
}
