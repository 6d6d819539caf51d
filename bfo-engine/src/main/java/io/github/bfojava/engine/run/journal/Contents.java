package io.github.bfojava.engine.run.journal;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * What a journal holds. A header begins a stage, in which a solver starts afresh from all that came before; only the
 * last stage is replayed.
 */
public final class Contents {
    private final List<Entry> prior = new ArrayList<>();
    private final List<Entry> stage = new ArrayList<>();
    private final List<Long> written = new ArrayList<>();
    private final Map<Long, Question> open = new LinkedHashMap<>();
    private final BitSet toldWithPrevious = new BitSet();
    private final List<Evaluation> answers = new ArrayList<>();
    private Header header;
    private boolean begun;
    private boolean askedSinceEntry;
    private int priorAnswers;
    private long paid;
    private long lastNumber;

    Contents(Header header) {
        this.header = header;
    }

    public Header header() {
        return header;
    }

    /** What the solver knows before its first step. */
    public List<Entry> prior() {
        return Collections.unmodifiableList(prior);
    }

    /** The rest, in the order of the file. */
    public List<Entry> stage() {
        return Collections.unmodifiableList(stage);
    }

    /** Whether an entry of the stage answers ask/tell with no question between it and the one before. */
    public boolean wasToldWithPrevious(int index) {
        return toldWithPrevious.get(index);
    }

    /** Every evaluation, stage by stage in the order of the numbers. */
    public List<Entry> all() {
        List<Entry> all = new ArrayList<>(prior);
        all.addAll(byNumber(stage));
        return all;
    }

    /** The numbers of all evaluations in the order of the file, which is that in which they ended. */
    public List<Long> numbersAsWritten() {
        return Collections.unmodifiableList(written);
    }

    /** The questions that have no answer yet. */
    public Collection<Question> open() {
        return Collections.unmodifiableCollection(open.values());
    }

    /** The question with a number, if it has no answer yet. */
    public Optional<Question> open(long number) {
        return Optional.ofNullable(open.get(number));
    }

    /** The result that a nested run had before this stage. A failure is one that was withdrawn. */
    public Optional<Evaluation> priorAnswer() {
        return priorAnswers == 0 ? Optional.empty() : Optional.of(answers.get(priorAnswers - 1));
    }

    /** What a nested run has given as its result so far, oldest first. */
    public List<Evaluation> answers() {
        return Collections.unmodifiableList(answers);
    }

    /** The number of evaluations that count against the budget. */
    public long paid() {
        return paid;
    }

    /** The highest number of an evaluation or question. */
    public long lastNumber() {
        return lastNumber;
    }

    /** Whether a point of this stage has been asked for or evaluated. */
    public boolean hasBegun() {
        return begun;
    }

    void beginStage(Header next) {
        header = next;
        prior.addAll(byNumber(stage));
        stage.clear();
        toldWithPrevious.clear();
        priorAnswers = answers.size();
        begun = false;
        List<Question> earlier = List.copyOf(open.values());
        open.clear();
        for (Question question : earlier) {
            // The solver of the new stage does not wait for it.
            next.adopt(question.point())
                    .ifPresent(point -> open.put(
                            question.number(),
                            new Question(question.number(), point, Origin.EXTRA, question.function())));
        }
    }

    void add(Question question) {
        begun = true;
        lastNumber = Math.max(lastNumber, question.number());
        askedSinceEntry = true;
        open.put(question.number(), question);
    }

    /** Gives an entry of the prior what a new goal made of its outputs. A line that was deleted may have moved it. */
    void revise(int index, Outcome derived) {
        if (index >= 0
                && index < prior.size()
                && prior.get(index).outcome().outputs().equals(derived.outputs())) {
            prior.set(index, prior.get(index).with(derived));
        }
    }

    /** Makes the outcomes of a function those of its problem. */
    void assess(String function, Problem problem) {
        UnaryOperator<Entry> assessed = entry ->
                entry.function().equals(function) ? entry.with(problem.assess(entry.point(), entry.outcome())) : entry;
        prior.replaceAll(assessed);
        stage.replaceAll(assessed);
        if (function.isEmpty()) {
            answers.replaceAll(
                    one -> Evaluation.of(one.number(), one.point(), problem.assess(one.point(), one.outcome())));
        }
    }

    void addAnswer(Evaluation answer) {
        answers.add(answer);
    }

    void add(Entry entry) {
        begun |= entry.isPaid();
        toldWithPrevious.set(stage.size(), !askedSinceEntry && !open.isEmpty());
        askedSinceEntry = false;
        (begun ? stage : prior).add(entry);
        written.add(entry.number());
        paid += entry.isPaid() ? 1 : 0;
        lastNumber = Math.max(lastNumber, entry.number());
        // A solve gives the point of an open question a number of its own.
        Stream.concat(open(entry.number()).stream(), open.values().stream())
                .filter(question -> question.point().equals(entry.point())
                        && question.function().equals(entry.function()))
                .findFirst()
                .ifPresent(question -> open.remove(question.number()));
    }

    /** Workers finish in any order, which must not steer a later stage. */
    private static List<Entry> byNumber(List<Entry> entries) {
        return entries.stream().sorted(Comparator.comparingLong(Entry::number)).toList();
    }
}
