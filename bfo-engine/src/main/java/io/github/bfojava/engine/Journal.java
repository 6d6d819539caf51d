package io.github.bfojava.engine;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.Rule;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.Variable;
import io.github.bfojava.engine.run.ActiveConstraints;
import io.github.bfojava.engine.run.gate.Findings;
import io.github.bfojava.engine.run.journal.Contents;
import io.github.bfojava.engine.run.journal.Entry;
import io.github.bfojava.engine.run.journal.Header;
import io.github.bfojava.engine.run.journal.JournalFile;
import io.github.bfojava.engine.space.Space;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What a journal held when it was read. {@link Optimizer.Builder#journal} writes one. */
public final class Journal {
    private final Header latest;
    private final Header header;
    private final List<Evaluation> evaluations;
    private final List<Evaluation> answers;
    private final List<Entry> paid;

    private Journal(Journal base, Header latest) {
        this.latest = latest;
        header = base.header;
        evaluations = base.evaluations;
        answers = base.answers;
        paid = base.paid;
    }

    Journal(Contents contents) {
        List<Entry> entries = contents.all();
        latest = contents.header();
        header = latest.withChoicesOf(entries);
        evaluations = ownEvaluations(entries, header);
        answers = standingAnswers(contents.answers(), header);
        paid = entries.stream().filter(Entry::isPaid).toList();
    }

    /**
     * Reads a journal, which may be in use by a run.
     *
     * @throws BadInputException if the file is missing, damaged or no journal
     */
    public static Journal read(Path file) {
        return new Journal(JournalFile.peek(file));
    }

    private static List<Evaluation> ownEvaluations(List<Entry> entries, Header header) {
        List<Evaluation> evaluations = new ArrayList<>();
        long paid = 0;
        for (Entry entry : entries) {
            long number = entry.isPaid() ? ++paid : 0;
            if (entry.function().isEmpty()) {
                evaluations.add(
                        Evaluation.of(number, header.adopt(entry.point()).orElseThrow(), entry.outcome()));
            }
        }
        return List.copyOf(evaluations);
    }

    /** An answer that is a failure withdraws all before it. */
    private static List<Evaluation> standingAnswers(List<Evaluation> given, Header header) {
        List<Evaluation> standing = new ArrayList<>();
        for (Evaluation answer : given) {
            if (answer.outcome().isFailure()) {
                standing.clear();
            } else {
                header.adopt(answer.point())
                        .ifPresent(point -> standing.add(Evaluation.of(answer.number(), point, answer.outcome())));
            }
        }
        return List.copyOf(standing);
    }

    /**
     * The problem as the latest run had it, for {@link Optimizer#askTell}. A journal holds no code, so the function
     * always fails, and there is no lattice, feasibility test or surrogate. Its rules and conditions always hold, and
     * its goal derives nothing. So ask for points with the real problem if it has rules or conditions.
     */
    public Problem problem() {
        return latest.problem();
    }

    /** This journal with the code of its problem's rules, of which the file has only the names. */
    public Journal withRules(List<Rule> rules) {
        Problem ruled = problem().toBuilder().rules(rules).build(problem().senses(), problem()::evaluate);
        return new Journal(this, Header.of(ruled, isMultilevel()));
    }

    /** The name of the problem; may be empty. */
    public String name() {
        return problem().name();
    }

    /** Whether the value was minimized or maximized. {@link #problem} has the senses of several objectives. */
    public Sense sense() {
        return problem().sense();
    }

    /** The number of constraint values in each outcome. */
    public int constraints() {
        return problem().constraints();
    }

    /** The variables as the latest run had them, with any choices that only earlier runs had. */
    public List<Variable> variables() {
        return header.problem().variables();
    }

    /**
     * The evaluations of the problem's own function in order, numbered from 1. Those that the user gave, as in a warm
     * start, have the number 0.
     */
    public List<Evaluation> evaluations() {
        return evaluations;
    }

    /** The number of evaluations that were paid for, as {@link Result#evaluations()} counts them. */
    public long count() {
        return paid.size();
    }

    /** How many of those failed or timed out. */
    public long failures() {
        return paid.stream().filter(entry -> entry.outcome().isFailure()).count();
    }

    /**
     * The best evaluation that the {@link #problem} allows, as {@link Result#best()} defines it; for a noisy problem
     * that is the luckiest draw. For a multilevel run it is the last of the {@link #answers}.
     */
    public Optional<Evaluation> best() {
        if (header.multilevel()) {
            return answers.isEmpty() ? Optional.empty() : Optional.of(answers.getLast());
        }
        return findings().best();
    }

    /** The front, as {@link Result#front()} defines it; for a noisy problem that of single draws. */
    public List<Evaluation> front() {
        return header.multilevel() ? best().stream().toList() : findings().front();
    }

    /** The constraints and rules at whose limit the {@link #best} point lies, as {@link Result#activeConstraints()}. */
    public List<String> activeConstraints() {
        return best().filter(_ -> !isMultilevel())
                .flatMap(best ->
                        latest.adopt(best.point()).map(point -> Evaluation.of(best.number(), point, best.outcome())))
                .map(best -> ActiveConstraints.at(best, evaluations.stream(), new Space(problem())))
                .orElse(List.of());
    }

    private Findings findings() {
        Space space = new Space(problem());
        Findings findings = new Findings(problem().senses());
        evaluations.stream()
                .filter(each ->
                        latest.adopt(each.point()).filter(space::contains).isPresent())
                .forEach(findings::offer);
        return findings;
    }

    /** Whether this is the journal of a multilevel run, whose result is not its best evaluation. */
    public boolean isMultilevel() {
        return header.multilevel();
    }

    /**
     * Each result that a multilevel run had on its way, numbered with the evaluations until then; empty for any other
     * run.
     */
    public List<Evaluation> answers() {
        return answers;
    }
}
