package io.github.bfojava.cli.settings;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Variable;
import io.github.bfojava.api.internal.text.Words;
import io.github.bfojava.engine.Journal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Carries the evaluations of a journal over to a study that has changed. Variables are matched by name. */
final class EarlierJournal {
    private static final int OPENING_BYTES = 64;

    private final Path file;
    private final Problem problem;

    /** For each variable its position in the journal, or -1 if it is new. */
    private final int[] positions;

    private EarlierJournal(Path file, Problem problem) {
        this.file = file;
        this.problem = problem;
        positions = new int[problem.variables().size()];
    }

    static boolean recognizes(Path file) {
        // Looking into a pipe would use up its first bytes.
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(OPENING_BYTES), ISO_8859_1).contains("\"bfo-journal\"");
        } catch (IOException _) {
            return false;
        }
    }

    static List<Evaluation> read(Problem problem, Path file, Consumer<String> warnings) {
        return new EarlierJournal(file, problem).read(Journal.read(file), warnings);
    }

    private List<Evaluation> read(Journal journal, Consumer<String> warnings) {
        boolean derived = problem.goal().isPresent() && journal.problem().goal().isPresent();
        if (!derived && journal.constraints() != problem.constraints()) {
            throw refusal("its number of constraints is " + journal.constraints() + ", not " + problem.constraints());
        }
        int objectives = journal.problem().senses().size();
        if (!derived && objectives != problem.senses().size()) {
            throw refusal("its number of objectives is " + objectives + ", not "
                    + problem.senses().size());
        }
        int residuals = journal.problem().residuals();
        if (residuals > 0 && problem.residuals() > 0 && residuals != problem.residuals()) {
            throw refusal("its number of residuals is " + residuals + ", not " + problem.residuals());
        }
        match(journal, warnings);
        List<Evaluation> carried = new ArrayList<>();
        List<String> skipped = new ArrayList<>();
        for (Evaluation old : journal.evaluations()) {
            try {
                Point point = converted(old.point());
                Outcome outcome = problem.assess(point, old.outcome());
                if (outcome.isBadInput()) {
                    throw new BadInputException(outcome.detail());
                }
                carried.add(Evaluation.of(0, point, outcome));
            } catch (BadInputException e) {
                skipped.add(e.getMessage());
            }
        }
        if (!skipped.isEmpty()) {
            warnings.accept(file + ": " + skipped.getFirst() + " " + Words.count(skipped.size(), "evaluation")
                    + " cannot be used.");
        }
        return carried;
    }

    private void match(Journal journal, Consumer<String> warnings) {
        Map<String, Integer> unmatched = new LinkedHashMap<>();
        journal.variables().forEach(old -> unmatched.put(old.name(), unmatched.size()));
        for (int i = 0; i < positions.length; i++) {
            Integer position = unmatched.remove(problem.variables().get(i).name());
            positions[i] = position == null ? -1 : position;
        }
        unmatched.forEach((name, position) -> {
            if (journal.evaluations().stream()
                            .map(old -> old.point().text(position))
                            .distinct()
                            .count()
                    > 1) {
                throw refusal("its values depend on '" + name + "', which the study lacks. Keep that variable, as a"
                        + " fixed one if you like");
            }
        });
        for (int i = 0; i < positions.length; i++) {
            Variable variable = problem.variables().get(i);
            if (positions[i] < 0 && variable.min() < variable.max()) {
                double start = variable.start()
                        .orElseThrow(() -> refusal("it has no variable '" + variable.name() + "'. If that is new, give"
                                + " it as its start the value that it had in these evaluations"));
                warnings.accept(file + ": it has no variable '" + variable.name()
                        + "', so every evaluation is taken to have its start, " + variable.format(start) + ".");
            }
        }
    }

    /** By way of text, since the order of the choices or the type may have changed. */
    private Point converted(Point old) {
        double[] values = new double[positions.length];
        for (int i = 0; i < values.length; i++) {
            Variable variable = problem.variables().get(i);
            values[i] = positions[i] < 0
                    ? variable.start().orElse(variable.min())
                    : old.isActive(positions[i]) ? variable.parse(old.text(positions[i])) : variable.nearest(0);
        }
        Point point = problem.point(values);
        for (int i = 0; i < values.length; i++) {
            if (positions[i] >= 0 && point.isActive(i) && !old.isActive(positions[i])) {
                throw new BadInputException(
                        "'" + point.variables().get(i).name() + "' was inactive, and now needs a value.");
            }
        }
        return point;
    }

    private BadInputException refusal(String reason) {
        return new BadInputException(file + ": this journal cannot be carried over: " + reason + ".");
    }
}
