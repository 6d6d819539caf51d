package io.github.bfojava.engine.journal;

import io.github.bfojava.api.Evaluation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * What a journal holds. A header begins a stage, in which a solver starts afresh from all that came before; only the
 * last stage is replayed.
 */
public final class Contents {
    private final List<Entry> prior = new ArrayList<>();
    private final List<Entry> stage = new ArrayList<>();
    private final List<Question> open = new ArrayList<>();
    private final List<Evaluation> answers = new ArrayList<>();
    private Header header;
    private boolean begun;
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
    List<Entry> stage() {
        return Collections.unmodifiableList(stage);
    }

    /** Every evaluation, stage by stage in the order of the numbers. */
    public List<Entry> all() {
        List<Entry> all = new ArrayList<>(prior);
        all.addAll(byNumber(stage));
        return all;
    }

    /** The questions that have no answer yet. */
    public List<Question> open() {
        return Collections.unmodifiableList(open);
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
        begun = false;
        List<Question> earlier = List.copyOf(open);
        open.clear();
        for (Question question : earlier) {
            // The solver of the new stage does not wait for it.
            next.adopt(question.point())
                    .ifPresent(point -> open.add(new Question(question.number(), point, Origin.EXTRA)));
        }
    }

    void add(Question question) {
        begun = true;
        lastNumber = Math.max(lastNumber, question.number());
        open.add(question);
    }

    void addAnswer(Evaluation answer) {
        answers.add(answer);
    }

    void add(Entry entry) {
        begun |= entry.isPaid();
        (begun ? stage : prior).add(entry);
        paid += entry.isPaid() ? 1 : 0;
        lastNumber = Math.max(lastNumber, entry.number());
        if (!open.isEmpty()) {
            open.stream()
                    .filter(question -> question.point().equals(entry.point()))
                    .min(Comparator.comparing(question -> question.number() != entry.number()))
                    .ifPresent(open::remove);
        }
    }

    /** Workers finish in any order, which must not steer a later stage. */
    private static List<Entry> byNumber(List<Entry> entries) {
        return entries.stream().sorted(Comparator.comparingLong(Entry::number)).toList();
    }
}
