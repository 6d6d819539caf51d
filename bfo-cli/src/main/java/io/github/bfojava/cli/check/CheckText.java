package io.github.bfojava.cli.check;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.internal.text.Numbers;
import io.github.bfojava.cli.command.Values;
import io.github.bfojava.cli.folder.Template;
import io.github.bfojava.cli.solve.ResultText;
import io.github.bfojava.cli.study.Study;
import io.github.bfojava.cli.terminal.Terminal;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** The steps of one evaluation, for people to read. */
final class CheckText {
    private static final int MOST_LINES = 500;

    private CheckText() {}

    /** What is known before the program runs, which may take long. */
    static String before(Study study, Point point) {
        StringJoiner lines = new StringJoiner("\n").add("Start:").add(ResultText.of(point));
        study.programs().stream().findFirst().ifPresent(program -> {
            program.workspace()
                    .ifPresent(workspace -> workspace
                            .templates()
                            .forEach((name, template) ->
                                    lines.add("Template " + name + ":").add(filled(template, point))));
            lines.add("Command: " + program.show(point));
        });
        return Terminal.printable(lines.toString());
    }

    /** What was read, and what the study makes of it. */
    static String after(Study study, Evaluation evaluation) {
        Problem problem = study.problem();
        Outcome outcome = evaluation.outcome();
        StringJoiner lines = new StringJoiner("\n");
        ResultText.addOutputs(lines, outcome);
        for (int k = 0; k < problem.senses().size(); k++) {
            String name = problem.senses().size() > 1
                    ? " " + problem.objectiveNames().get(k)
                    : study.objective().map(text -> " " + text).orElse("");
            lines.add("Objective: " + Values.word(problem.senses().get(k)) + name
                    + (outcome.isFailure()
                            ? ", which has no value"
                            : ", which is " + Numbers.format(outcome.objectives()[k])));
        }
        ResultText.addConstraints(lines, outcome);
        if (!problem.rules().isEmpty()) {
            lines.add("Rules, which no evaluation breaks:");
            problem.rules().forEach(rule -> lines.add("  " + rule.name() + (rule.isLinear() ? "  (linear)" : "")));
        }
        study.keptFolders().of(evaluation).ifPresent(folder -> lines.add("Folder: " + folder));
        return Terminal.printable(lines.toString());
    }

    private static String filled(Template template, Point point) {
        try {
            List<String> lines = template.show(point).lines().toList();
            return lines.stream().limit(MOST_LINES).map(line -> "  " + line).collect(Collectors.joining("\n"))
                    + (lines.size() > MOST_LINES ? "\n  ... and so on. With --keep all, the whole file stays." : "");
        } catch (ArithmeticException e) {
            return "  " + e.getMessage();
        }
    }
}
