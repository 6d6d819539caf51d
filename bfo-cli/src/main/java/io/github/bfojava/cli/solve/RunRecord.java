package io.github.bfojava.cli.solve;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.Variable;
import io.github.bfojava.cli.settings.RunFiles;
import io.github.bfojava.engine.Journal;
import io.github.bfojava.files.HistoryFiles;
import io.github.bfojava.report.internal.explain.Explanation;
import io.github.bfojava.report.internal.explain.Run;
import io.github.bfojava.report.internal.view.RunPage;
import io.github.bfojava.report.internal.view.Summary;
import io.github.bfojava.report.internal.view.Timeline;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A run as the commands explain it and write it down, wherever its evaluations come from. */
public record RunRecord(Run run) {
    private static final Logger LOG = LoggerFactory.getLogger(RunRecord.class);

    /** The run of a journal, as far as it has come. */
    public static RunRecord of(Journal journal) {
        Problem latest = journal.problem();
        // Its evaluations may have choices that the latest problem lacks.
        Problem problem = Problem.builder()
                .name(latest.name())
                .addAll(journal.variables())
                .objectiveNames(latest.objectiveNames())
                .rules(latest.rules())
                .noisy(latest.isNoisy())
                .build(latest.senses(), latest::evaluate);
        Result soFar = Run.interim(journal.best(), journal.front(), journal.activeConstraints());
        Optional<List<Evaluation>> answers = Optional.of(journal.answers()).filter(_ -> journal.isMultilevel());
        return new RunRecord(new Run(problem, journal.evaluations(), soFar, false, answers));
    }

    public RunRecord endedWith(Result result) {
        return new RunRecord(run.endedWith(result));
    }

    /** This record with further evaluations, which are numbered on from its own. */
    RunRecord with(List<Evaluation> further) {
        List<Evaluation> all = new ArrayList<>(run.evaluations());
        long number = run.count();
        for (Evaluation each : further) {
            all.add(Evaluation.of(++number, each.point(), each.outcome()));
        }
        return new RunRecord(new Run(run.problem(), all, run.result(), run.hasEnded(), run.answers()));
    }

    /** Works out the explanation, which may take a second. A fault in that must not cost the result. */
    public Summary summary() {
        try {
            return new Summary(run, Explanation.of(run));
        } catch (RuntimeException e) {
            LOG.warn("The run could not be explained: {}", e.toString());
            return new Summary(run, Explanation.NONE);
        }
    }

    /** Writes those of the history, the front and the report that were asked for. */
    public void write(RunFiles files, Supplier<Explanation> explanation, Timeline timeline) {
        List<Variable> variables = run.problem().variables();
        List<String> objectives = run.problem().objectiveNames();
        files.history().ifPresent(file -> HistoryFiles.write(variables, objectives, run.evaluations(), file));
        files.front()
                .ifPresent(file ->
                        HistoryFiles.write(variables, objectives, run.result().front(), file));
        files.report()
                .ifPresent(file -> RunPage.of(new Summary(run, explanation.get()), timeline)
                        .write(file));
    }
}
