package io.github.bfojava.cli.solve;

import io.github.bfojava.api.BadInputException;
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
import io.github.bfojava.report.internal.explain.Run;
import io.github.bfojava.report.internal.view.Summary;
import io.github.bfojava.report.internal.view.Timeline;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bfo report}. */
@Command(
        name = "report",
        description = "Show and explain what a journal holds, even while its run goes on.",
        sortOptions = false,
        footer = {"%nExamples:", "  bfo report run.jsonl", "  bfo report run.jsonl --report run.html --history run.csv"
        })
public final class ReportCommand extends Subcommand {
    @Parameters(paramLabel = "JOURNAL", description = "The file of --journal.")
    String journal = "";

    @Mixin
    OutputOptions outputs = new OutputOptions();

    @Option(names = "--json", description = "Print the best point and the explanation as one JSON object.")
    boolean json;

    @Override
    public Integer call() {
        Path file = Values.path(journal);
        RunFiles files = RunSettings.read(outputs.over(new Section(""))).files();
        files.checkOutputs(List.of(file));
        Journal read = JournalRules.restore(Journal.read(file));
        boolean training = TrainingJournals.recognizes(read);
        if (training && files.report().isPresent()) {
            throw new BadInputException(file
                    + ": this journal holds the runs of 'bfo train' or 'bfo tune'. Give --report to that command.");
        }
        RunRecord record = RunRecord.of(read);
        // The lowest cost of a single run on some instance says nothing about its parameters.
        Summary summary = (training ? new RunRecord(Run.soFar(read.problem(), List.of())) : record).summary();
        record.write(files, summary::explanation, new Timeline());
        surroundings
                .terminal()
                .out()
                .println(json ? asJson(read, summary) : training ? aboutTraining(read) : asText(read, summary));
        return ExitStatus.OK;
    }

    private static String asText(Journal read, Summary summary) {
        return ResultText.soFar(summary) + "\nEvaluations: " + ResultText.count(read.count(), read.failures()) + ".";
    }

    private static String aboutTraining(Journal read) {
        return Terminal.printable(read.name()) + "\nRuns: " + ResultText.count(read.count(), read.failures())
                + ".\nFor the best parameters, give that command again. It repeats none of these runs.";
    }

    private static String asJson(Journal read, Summary summary) {
        return Json.object(json -> {
            ResultJson.writeFindings(json, summary.run());
            json.writeNumberProperty("evaluations", read.count());
            json.writeNumberProperty("failures", read.failures());
            ExplanationJson.write(json, summary);
        });
    }
}
