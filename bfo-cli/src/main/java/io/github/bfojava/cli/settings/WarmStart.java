package io.github.bfojava.cli.settings;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Variable;
import io.github.bfojava.api.internal.text.Words;
import io.github.bfojava.cli.terminal.Terminal;
import io.github.bfojava.files.HistoryFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Evaluations that the user brings. */
public final class WarmStart {
    private WarmStart() {}

    /** Gives the optimizer the evaluations of the warm start, if there is one, and says what was read. */
    public static List<Evaluation> load(Problem problem, RunSettings settings, Terminal terminal) {
        if (settings.files().warmStart().isEmpty()) {
            return List.of();
        }
        Path file = settings.files().warmStart().get();
        List<Evaluation> given = EarlierJournal.recognizes(file)
                ? EarlierJournal.read(problem, file, terminal::warn)
                : HistoryFiles.read(problem, file, terminal::warn);
        List<String> reasons = given.stream()
                .flatMap(each -> unusable(problem, each.point()).stream())
                .toList();
        long failed = given.stream().filter(each -> each.outcome().isFailure()).count();
        terminal.warn("Warm start from " + file + ": " + Words.count(given.size(), "evaluation")
                + (failed == 0 ? "" : ", of which " + failed + " failed")
                + (reasons.isEmpty()
                        ? "."
                        : ". " + reasons.size() + " cannot be used, the first because " + reasons.getFirst() + "."));
        settings.optimizer().warmStart(given);
        return given;
    }

    /** Why a solver would never evaluate a point, if that is so. */
    public static Optional<String> unusable(Problem problem, Point point) {
        for (int i = 0; i < point.size(); i++) {
            Variable variable = point.variables().get(i);
            if (variable.nearest(point.get(i)) != point.get(i)) {
                boolean inside = point.get(i) >= variable.min() && point.get(i) <= variable.max();
                return Optional.of(variable.name() + "=" + point.text(i)
                        + (inside ? " is not an allowed value" : " lies outside the bounds"));
            }
        }
        return problem.rules().stream()
                .filter(rule -> rule.violation(point) > 0)
                .findFirst()
                .map(rule -> "it breaks the rule '" + rule.name() + "'");
    }
}
