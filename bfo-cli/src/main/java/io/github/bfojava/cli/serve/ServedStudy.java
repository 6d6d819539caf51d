package io.github.bfojava.cli.serve;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.Trial;
import io.github.bfojava.cli.command.Json;
import io.github.bfojava.cli.command.Outputs;
import io.github.bfojava.cli.command.Values;
import io.github.bfojava.cli.keys.Section;
import io.github.bfojava.cli.settings.RunFiles;
import io.github.bfojava.cli.settings.RunSettings;
import io.github.bfojava.cli.settings.WarmStart;
import io.github.bfojava.cli.solve.ExplanationJson;
import io.github.bfojava.cli.solve.LiveReport;
import io.github.bfojava.cli.solve.ResultJson;
import io.github.bfojava.cli.solve.RunRecord;
import io.github.bfojava.cli.study.Study;
import io.github.bfojava.cli.study.StudyOptions;
import io.github.bfojava.cli.terminal.Terminal;
import io.github.bfojava.engine.AskTell;
import io.github.bfojava.engine.run.Host;
import io.github.bfojava.report.internal.view.Summary;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;

/** One study of a client. Each method does a request, and gives the fields of its reply. */
final class ServedStudy {
    private static final int MOST_POINTS = 10_000;

    private final Terminal terminal;
    private final Problem problem;
    private final Told told;
    private final RunFiles files;
    private final AskTell run;
    private final LiveReport live;
    private long paid;
    private @Nullable Evaluation latest;
    private boolean closed;
    private @Nullable Result last;

    /** Opens the study of the tables that a study file would have, and of the evaluations under {@code known}. */
    ServedStudy(Section tables, Terminal terminal) {
        this.terminal = terminal;
        Study study = StudyOptions.readForServe(tables.without(List.of("known")));
        problem = study.problem();
        told = new Told(problem, study.answerFormat());
        RunSettings settings = RunSettings.read(study.run());
        files = settings.files();
        files.checkOutputs(List.of());
        WarmStart.load(problem, settings, terminal);
        settings.optimizer()
                .warmStart(
                        tables.sections("known").stream().map(told::evaluation).toList());
        run = new Host.Stepwise<>(settings.optimizer().build(), problem).askTell();
        try {
            // So what the solver refuses is refused now.
            run.result();
            paid = run.journal().count();
        } catch (RuntimeException e) {
            run.close();
            throw e;
        }
        live = new LiveReport(files.report(), () -> RunRecord.of(run.journal()));
    }

    /** How far the run has come, which unlike its result costs no resume. */
    Json.Fields progress() {
        return json -> {
            json.writeNumberProperty("evaluations", paid);
            if (latest != null) {
                json.writeName("latest");
                Outcome assessed = problem.assess(latest.point(), latest.outcome());
                writeEvaluation(json, Evaluation.of(latest.number(), latest.point(), assessed));
            }
            Optional<Evaluation> best = run.best();
            if (best.isPresent()) {
                json.writeName("best");
                writeEvaluation(json, best.get());
            }
        };
    }

    Json.Fields ask(Section keys) {
        return ask(count(keys).orElse(1));
    }

    private Json.Fields ask(int count) {
        List<Trial> trials = open().ask(count);
        trials.forEach(live::started);
        boolean ended = trials.isEmpty() && run.result().isPresent();
        return json -> {
            writeTrials(json, trials);
            json.writeBooleanProperty("ended", ended);
        };
    }

    Json.Fields outstanding() {
        return json -> writeTrials(json, run.outstanding());
    }

    Json.Fields tell(Section keys) {
        if (keys.has("id") == keys.has("point")) {
            throw keys.refuse("id", "Give the 'id' of a trial, or else a 'point' of your own.");
        }
        Outcome outcome = told.outcome(keys);
        Optional<Integer> count = count(keys);
        if (keys.has("id")) {
            tell(keys.get("id", Values::whole).orElseThrow(), outcome);
        } else {
            tell(told.point(keys), outcome);
        }
        return count.isPresent() ? ask(count.get()) : _ -> {};
    }

    private void tell(long id, Outcome outcome) {
        List<Trial> asked = open().outstanding();
        run.tell(id, outcome);
        paid++;
        for (Trial trial : asked) {
            if (trial.number() == id) {
                latest = Evaluation.of(id, trial.point(), outcome);
                live.ended(Evaluation.of(id, trial.point(), problem.assess(trial.point(), outcome)));
            }
        }
    }

    private void tell(Point point, Outcome outcome) {
        int asked = open().outstanding().size();
        run.tell(point, outcome);
        paid += asked - run.outstanding().size();
        latest = Evaluation.of(0, point, outcome);
        WarmStart.unusable(problem, point)
                .ifPresent(reason -> terminal.warn("The solver cannot use this point: " + reason + "."));
    }

    Json.Fields result() {
        Result result = current();
        RunRecord record = RunRecord.of(run.journal()).endedWith(result);
        return json -> {
            ResultJson.write(json, record.run());
            if (result.best().isPresent()) {
                writeResiduals(json, result.best().get().outcome());
            }
        };
    }

    Json.Fields explain() {
        Summary summary = RunRecord.of(run.journal()).endedWith(current()).summary();
        return json -> ExplanationJson.write(json, summary);
    }

    Json.Fields history() {
        return json -> {
            json.writeArrayPropertyStart("history");
            for (Evaluation evaluation : run.journal().evaluations()) {
                writeEvaluation(json, evaluation);
            }
            json.writeEndArray();
        };
    }

    /** Writes the files that some keys of {@code [run]} name. */
    Json.Fields write(Section keys) {
        RunFiles wanted = RunSettings.read(keys).files();
        wanted.checkOutputs(files.inputs());
        write(wanted);
        return _ -> {};
    }

    /** Releases the journal, and writes the files of {@code [run]}. The result and the history stay. */
    void close() {
        if (!closed) {
            try (run;
                    live) {
                last = run.resultSoFar();
            } finally {
                closed = true;
            }
            if (files.hasOutput()) {
                Outputs.write(() -> write(files), terminal);
            }
        }
    }

    private void write(RunFiles wanted) {
        RunRecord record = RunRecord.of(run.journal()).endedWith(current());
        record.write(wanted, () -> record.summary().explanation(), live.timeline());
    }

    private Result current() {
        return last == null ? open().resultSoFar() : last;
    }

    private AskTell open() {
        if (closed) {
            throw new BadInputException("This study has been closed.");
        }
        return run;
    }

    private static Optional<Integer> count(Section keys) {
        return keys.get("count", text -> Values.count(text, MOST_POINTS));
    }

    private static void writeTrials(JsonGenerator json, List<Trial> trials) {
        json.writeArrayPropertyStart("trials");
        for (Trial trial : trials) {
            json.writeStartObject();
            json.writeNumberProperty("id", trial.number());
            Json.writePoint(json, trial.point());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writeEvaluation(JsonGenerator json, Evaluation evaluation) {
        Outcome outcome = evaluation.outcome();
        json.writeStartObject();
        json.writeNumberProperty("id", evaluation.number());
        ResultJson.writeBest(json, Optional.of(evaluation));
        writeResiduals(json, outcome);
        if (outcome.isFailure()) {
            json.writeStringProperty("failed", outcome.cause());
            json.writeStringProperty("detail", outcome.detail());
        }
        json.writeEndObject();
    }

    private static void writeResiduals(JsonGenerator json, Outcome outcome) {
        double[] residuals = outcome.residuals();
        if (residuals.length > 0) {
            Json.writeNumbers(json, "residuals", residuals);
        }
    }
}
