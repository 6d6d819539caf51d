package io.github.bfojava.report.internal.view;

import io.github.bfojava.api.Variable;
import io.github.bfojava.api.internal.text.Words;
import io.github.bfojava.report.internal.explain.Bound;
import io.github.bfojava.report.internal.explain.Explanation;
import io.github.bfojava.report.internal.explain.Fit;
import io.github.bfojava.report.internal.explain.Leeway;
import io.github.bfojava.report.internal.explain.Run;
import io.github.bfojava.report.internal.explain.Trend;
import io.github.bfojava.report.internal.page.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An explanation in words, which are the same in a terminal and on a page. */
public record Summary(Run run, Explanation explanation) {
    /** A share below this is shown as none, if the objective is also flat along the variable at the best point. */
    private static final double NO_EFFECT = 1e-5;

    private static final int MOST_NAMES = 20;
    private static final int MOST_ROWS_OF_TEXT = 12;
    private static final int LONGEST_CELL = 60;
    private static final String UNKNOWN = "?";

    /** All of it, with only the most important of many variables; empty if there is nothing to say. */
    public String text() {
        StringJoiner lines = new StringJoiner("\n");
        table(MOST_ROWS_OF_TEXT).ifPresent(table -> lines.add(table.text().stripTrailing()));
        Stream.concat(notes().stream(), warnings().stream()).forEach(lines::add);
        return lines.toString();
    }

    /** Whether the best point lies at a variable's bound by chance, so that saying so would mislead. */
    public boolean isIdleAtBound(String variable) {
        Bound bound = explanation.bounds().get(variable);
        return bound != null
                && bound.widening() != Bound.Widening.GAINS
                && (bound.widening() == Bound.Widening.GAINS_NOTHING || isFlat(variable));
    }

    /** A row for each of the most important variables, with a column for each thing that is known of some. */
    Optional<Table> table(int mostRows) {
        Map<String, Function<Variable, String>> columns = new LinkedHashMap<>();
        List<String> objectives = run.problem().objectiveNames();
        for (int k = 0; k < explanation.importance().size(); k++) {
            Map<String, Double> shares = explanation.importance().get(k);
            if (!shares.isEmpty()) {
                String title = objectives.size() == 1 ? "importance" : "importance for " + objectives.get(k);
                columns.put(title, variable -> cell(shares.get(variable.name()), share -> percent(share, variable)));
            }
        }
        Map<String, Double> errors = explanation.standardErrors();
        if (!errors.isEmpty()) {
            columns.put(
                    "standard error", variable -> cell(errors.get(variable.name()), error -> Words.number(error, 4)));
        }
        if (!explanation.leeways().isEmpty()) {
            columns.put("within " + Words.number(explanation.tolerance(), 2) + " of the best value", this::leeway);
        }
        Table table = new Table(Stream.concat(Stream.of("Variable"), columns.keySet().stream())
                        .toList())
                .textColumns(0, explanation.leeways().isEmpty() ? -1 : columns.size());
        for (Variable variable : mostImportant(mostRows)) {
            Stream<String> cells = columns.values().stream().map(column -> column.apply(variable));
            table.add(Stream.concat(Stream.of(Words.shorten(variable.name(), LONGEST_CELL)), cells)
                    .toList());
        }
        return Optional.of(table).filter(_ -> !columns.isEmpty());
    }

    /** The free variables with the largest shares, in the problem's order. */
    List<Variable> mostImportant(int most) {
        List<Variable> free = run.problem().variables().stream()
                .filter(each -> each.min() < each.max())
                .toList();
        Set<Variable> chosen = free.stream()
                .sorted(Comparator.comparingDouble(variable -> -share(variable.name())))
                .limit(most)
                .collect(Collectors.toSet());
        return free.stream().filter(chosen::contains).toList();
    }

    /** What is good to know. */
    List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (!explanation.silence().isEmpty()) {
            notes.add("The evaluations cannot tell which variables matter: " + explanation.silence() + ".");
        }
        if (run.isFit()
                && !explanation.importance().isEmpty()
                && explanation.standardErrors().isEmpty()) {
            notes.add("There are no standard errors. They need more residuals than parameters, and evaluations all"
                    + " around the best point.");
        }
        if (!run.hasSeveralObjectives()
                && run.result().isFeasible()
                && !explanation.importance().isEmpty()) {
            run.result().activeConstraints().stream()
                    .limit(MOST_NAMES)
                    .map(this::price)
                    .forEach(notes::add);
        }
        explanation.trend().filter(trend -> !trend.isGaining()).map(this::trend).ifPresent(notes::add);
        return notes;
    }

    /** What calls for a change of the study or for another run. */
    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        List<String> lost = explanation.fit().map(Fit::undetermined).orElse(List.of());
        if (!lost.isEmpty()) {
            warnings.add(
                    (lost.size() == 1 ? "The data do not determine " : "The data cannot tell these parameters apart: ")
                            + Words.some(lost, MOST_NAMES) + ". Other values fit as well.");
        }
        List<String> narrow = explanation.bounds().entrySet().stream()
                .filter(entry -> entry.getValue().widening() == Bound.Widening.GAINS)
                .map(entry -> (entry.getValue().isUpper() ? "a higher max for " : "a lower min for ") + entry.getKey())
                .toList();
        if (!narrow.isEmpty()) {
            warnings.add("A wider range would gain: " + Words.some(narrow, MOST_NAMES) + ".");
        }
        explanation.trend().filter(Trend::isGaining).map(this::trend).ifPresent(warnings::add);
        return warnings;
    }

    private String trend(Trend trend) {
        String last = "the last " + Words.count(trend.evaluations(), "evaluation");
        if (Double.isInfinite(trend.gain())) {
            return "The run is still gaining: only " + last + " found a feasible point.";
        }
        String gained = last + " gained " + (trend.gain() == 0 ? "nothing" : Words.number(trend.gain(), 2)) + ".";
        return (!trend.isGaining()
                        ? "The run has levelled off: "
                        : run.hasEnded() ? "The run was still gaining: " : "The run is still gaining: ")
                + gained;
    }

    private String price(String name) {
        Double price = explanation.prices().get(name);
        if (price == null) {
            return "The evaluations cannot tell what relaxing '" + name + "' would gain.";
        }
        String change = !isEquality(name)
                ? "Relaxing '"
                : price > 0 ? "Raising the right side of '" : "Lowering the right side of '";
        return change + name + "' would gain "
                + (price == 0 ? "nothing." : "about " + Words.number(Math.abs(price), 3) + " per unit.");
    }

    private boolean isEquality(String name) {
        return run.result().best().orElseThrow().outcome().constraintList().stream()
                        .anyMatch(each -> each.isEquality() && each.name().equals(name))
                || run.problem().rules().stream()
                        .anyMatch(each -> each.isEquality() && each.name().equals(name));
    }

    private String leeway(Variable variable) {
        Leeway leeway = explanation.leeways().get(variable.name());
        if (leeway == null) {
            return UNKNOWN;
        }
        List<Double> values = leeway.values();
        if (variable.type() == Variable.Type.CATEGORICAL) {
            return Words.shorten(values.stream().map(variable::format).collect(Collectors.joining(", ")), LONGEST_CELL);
        }
        double low = values.get(0);
        double high = values.get(1);
        if (low == high) {
            return "only " + variable.format(low);
        }
        // Two digits more than the ends have in common.
        int digits = 3 + (int) Math.max(0, Math.log10(Math.max(Math.abs(low), Math.abs(high)) / (high - low)));
        Function<Double, String> format = end -> variable.type() == Variable.Type.INTEGER || variable.isOrdered()
                ? variable.format(end)
                : Words.number(end, digits);
        return format.apply(low) + " to " + format.apply(high) + (leeway.isWhole() ? " (all that was tried)" : "");
    }

    /** An unknown share may be any. */
    private double share(String variable) {
        return explanation.shares().getOrDefault(variable, 1.0);
    }

    private boolean isFlat(String variable) {
        Leeway leeway = explanation.leeways().get(variable);
        return leeway != null && leeway.isWhole();
    }

    private String percent(double share, Variable variable) {
        return share < NO_EFFECT && isFlat(variable.name())
                ? "none"
                : share < 0.005 ? "<1%" : Math.round(100 * share) + "%";
    }

    private static String cell(@Nullable Double value, Function<Double, String> format) {
        return value == null ? UNKNOWN : format.apply(value);
    }
}
