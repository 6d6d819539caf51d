package io.github.bfojava.engine.run.gate;

import io.github.bfojava.api.Point;
import io.github.bfojava.engine.run.dispatch.Dispatcher;
import io.github.bfojava.engine.run.journal.Contents;
import io.github.bfojava.engine.run.journal.Entry;
import io.github.bfojava.engine.run.journal.Origin;
import io.github.bfojava.engine.run.journal.Question;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** What the workers are busy with. It gives each trial a number that the journal has never had, and starts it. */
final class Workers {
    /** With more running points in mind, asking for thousands at once would take quadratic time. */
    private static final int MOST_IN_MIND = 64;

    private final Dispatcher dispatcher;
    private final TreeMap<Long, Question> running = new TreeMap<>();

    /** Those that are running although nobody waits for them, by function and point. */
    private final Map<List<Object>, Long> unclaimed = new HashMap<>();

    private final Set<Long> numbersInJournal = new HashSet<>();
    private long nextNumber = 1;

    Workers(Dispatcher dispatcher, Contents journal) {
        this.dispatcher = dispatcher;
        journal.all().forEach(entry -> numbersInJournal.add(entry.number()));
        journal.open().forEach(question -> numbersInJournal.add(question.number()));
        for (Question question : dispatcher.outstanding()) {
            running.put(question.number(), question);
            release(question.number());
        }
    }

    int busy() {
        return running.size();
    }

    /** The points that were started last among those that are running. */
    List<Point> latest() {
        return running.descendingMap().values().stream()
                .limit(MOST_IN_MIND)
                .map(Question::point)
                .toList();
    }

    boolean isRunning(String function, Point point) {
        return !unclaimed.isEmpty() && unclaimed.containsKey(List.of(function, point));
    }

    long nextNumber() {
        while (!numbersInJournal.isEmpty() && numbersInJournal.remove(nextNumber)) {
            nextNumber++;
        }
        return nextNumber;
    }

    /** Lets a request wait for a trial of its point that is running already. False if there is none. */
    boolean claim(Request request) {
        Long number = unclaimed.isEmpty() ? null : unclaimed.remove(List.of(request.function, request.point));
        request.number = number == null ? 0 : number;
        return number != null;
    }

    void start(Request request, Origin origin) {
        Question question = new Question(nextNumber(), request.point, origin, request.function);
        dispatcher.submit(question, request.problem, request.trial(question.number()));
        request.number = nextNumber++;
        running.put(question.number(), question);
    }

    /** Notes that nobody waits for a trial any more. */
    void release(long number) {
        Question question = running.get(number);
        if (question != null) {
            unclaimed.put(List.of(question.function(), question.point()), number);
        }
    }

    void ended(Entry entry) {
        if (running.remove(entry.number()) != null && !unclaimed.isEmpty()) {
            unclaimed.remove(List.of(entry.function(), entry.point()), entry.number());
        }
    }

    void cancel() {
        dispatcher.cancel();
        running.clear();
        unclaimed.clear();
    }
}
