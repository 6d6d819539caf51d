package io.github.bfojava.engine.run.gate;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Evaluation;
import io.github.bfojava.engine.run.dispatch.Dispatcher;
import io.github.bfojava.engine.run.journal.Entry;
import io.github.bfojava.engine.run.journal.Header;
import io.github.bfojava.engine.run.journal.Ledger;
import io.github.bfojava.engine.run.journal.Origin;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The one count, budget and clock of a run. It has the dispatcher evaluate what the gates do not know, and hands them
 * the outcomes: in rounds by the order of their numbers, and asynchronously as they end.
 */
public final class Account {
    private final Ledger ledger;
    private final Dispatcher dispatcher;
    private final Workers workers;
    private final boolean async;
    private final BooleanSupplier late;
    private final Tally tally = new Tally();
    private final Map<String, BiConsumer<Evaluation, @Nullable Request>> gates = new HashMap<>();
    private final List<Arrival> arrived = new ArrayList<>();
    private Consumer<Evaluation> observer = _ -> {};
    private long allowance = Long.MAX_VALUE;
    private long paid;
    private boolean hasSucceeded;
    private @Nullable String badInput;
    private @Nullable RunEnded ending;

    /** The solver has left the path that the journal records, as after a change of settings or a new release. */
    public static final class Diverged extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private record Arrival(Entry entry, List<Request> requests) {}

    /** An account that starts nothing once it is late. */
    public Account(Ledger ledger, Dispatcher dispatcher, boolean async, BooleanSupplier late) {
        this.ledger = ledger;
        this.dispatcher = dispatcher;
        this.async = async;
        this.late = late;
        workers = new Workers(dispatcher, ledger.contents());
    }

    public Tally tally() {
        return tally;
    }

    /** Sets how many evaluations may be paid for in all. */
    public void allow(long evaluations) {
        allowance = evaluations;
    }

    long allowance() {
        return allowance;
    }

    /** Sets who hears of each evaluation after its gate has. */
    public void observe(Consumer<Evaluation> observer) {
        this.observer = observer;
    }

    /** Hands the gates all that was known before the journal's last stage. */
    public void learnPrior() {
        Header header = ledger.contents().header();
        for (Entry entry : ledger.contents().prior()) {
            paid += entry.isPaid() ? 1 : 0;
            record(new Arrival(entry.at(header.adopt(entry.point()).orElse(entry.point())), List.of()));
        }
    }

    /** Ends the run at the next request, unless it is ending already. */
    public void end(RunEnded reason) {
        ending = ending == null ? reason : ending;
    }

    /** Throws if the run must end. A loop that may go on for long without asking for a point calls this. */
    public void checkLimits() {
        if (Thread.currentThread().isInterrupted()) {
            end(RunEnded.interrupted());
        }
        checkTime();
        if (ending != null) {
            throw ending;
        }
    }

    /** Gives up the running evaluations. */
    public void cancel() {
        workers.cancel();
    }

    /** Takes in all that is running or left in the journal, and gives the reason for which the run has ended. */
    public RunEnded finish(RunEnded reason) {
        end(reason);
        while (dispatcher.isBusy()) {
            if (Thread.currentThread().isInterrupted()) {
                workers.cancel();
            }
            guarded(() -> receive(dispatcher.isBusy() ? dispatcher.take() : null, List.of()));
        }
        recordArrivals();
        return ledger.failure().map(RunEnded::lost).orElse(reason);
    }

    boolean isAsync() {
        return async;
    }

    Workers workers() {
        return workers;
    }

    void open(String function, BiConsumer<Evaluation, @Nullable Request> gate) {
        gates.put(function, gate);
    }

    /**
     * Returns when the first so many requests have their samples, and throws {@link RunEnded} if the run ends first.
     * Workers that are free meanwhile take the other requests, and then spare ones.
     */
    void evaluate(List<Request> requests, int needed, Supplier<@Nullable Request> spares) {
        List<Request> awaited = requests.subList(0, needed);
        guarded(() -> {
            while (ending == null && (isAnswered(awaited) ? dispatcher.lingers() : paid < allowance)) {
                if (!isAnswered(awaited) && !dispatcher.isReplaying()) {
                    start(requests, needed, spares);
                }
                if (ending == null) {
                    replayOrReceive(requests);
                }
            }
        });
        if (ending != null && !async) {
            ending = finish(ending);
        }
        recordArrivals();
        if (badInput != null && !hasSucceeded) {
            throw new BadInputException(badInput);
        }
        requests.forEach(request -> workers.release(request.number));
        if (ending != null || !isAnswered(awaited)) {
            throw ending != null ? ending : RunEnded.budgetSpent();
        }
    }

    private void start(List<Request> requests, int needed, Supplier<@Nullable Request> spares) {
        for (int k = 0; k < requests.size(); k++) {
            Request request = requests.get(k);
            if (!request.isAnswered && request.number == 0 && !workers.claim(request) && mayStart()) {
                workers.start(request, k < needed ? Origin.SOLVER : Origin.EXTRA);
            }
        }
        while (async && mayStart()) {
            Request spare = spares.get();
            if (spare == null) {
                return;
            }
            if (!workers.claim(spare)) {
                workers.start(spare, Origin.EXTRA);
            }
            workers.release(spare.number);
        }
    }

    private boolean mayStart() {
        if (paid + workers.busy() >= allowance || !dispatcher.hasRoom()) {
            return false;
        }
        checkTime();
        return ending == null;
    }

    private void checkTime() {
        if (paid > 0 && !dispatcher.isReplaying() && late.getAsBoolean()) {
            end(RunEnded.timeIsOver());
        }
    }

    private void replayOrReceive(List<Request> requests) throws InterruptedException {
        boolean replayed = dispatcher.isReplaying();
        Entry entry = dispatcher.take();
        if (!receive(entry, requests) && replayed && entry != null && entry.origin() == Origin.SOLVER) {
            throw new Diverged();
        }
        // A replayed one may be mended by now.
        if (!replayed && entry != null && entry.outcome().isBadInput() && badInput == null) {
            badInput = entry.outcome().detail();
        }
        ledger.failure().ifPresent(failure -> end(RunEnded.lost(failure)));
    }

    /** Whether the evaluation answers a request. That may be another than its own, for the same noisy point. */
    private boolean receive(@Nullable Entry entry, List<Request> requests) {
        if (entry == null) {
            return false;
        }
        workers.ended(entry);
        paid += entry.isPaid() ? 1 : 0;
        Request answered = null;
        for (Request request : requests) {
            answered = answered == null && request.isAnsweredBy(entry) ? request : answered;
            if (request.number == entry.number()) {
                request.number = answered == null || answered.equals(request) ? 0 : answered.number;
            }
        }
        if (answered != null) {
            answered.number = 0;
            answered.isAnswered = true;
        }
        arrived.add(new Arrival(entry, answered == null ? List.of() : requests));
        if (async) {
            recordArrivals();
        }
        return answered != null;
    }

    private void recordArrivals() {
        if (arrived.size() > 1) {
            arrived.sort(Comparator.comparingLong(arrival -> arrival.entry().number()));
        }
        List<Arrival> due = List.copyOf(arrived);
        arrived.clear();
        due.forEach(this::record);
    }

    private void record(Arrival arrival) {
        Entry entry = arrival.entry();
        Evaluation evaluation = Evaluation.of(entry.number(), entry.point(), entry.outcome());
        // Repeats of a point fill their requests in order, so the timing cannot swap them.
        Request first = null;
        for (Request request : arrival.requests()) {
            first = first == null && request.sample == null && request.point.equals(entry.point()) ? request : first;
        }
        gates.getOrDefault(entry.function(), (_, _) -> {}).accept(evaluation, first);
        hasSucceeded |= !entry.outcome().isFailure();
        if (entry.isPaid()) {
            tally.count(evaluation);
        }
        observer.accept(evaluation);
    }

    private static boolean isAnswered(List<Request> requests) {
        for (Request request : requests) {
            if (!request.isAnswered) {
                return false;
            }
        }
        return true;
    }

    private interface Work {
        void run() throws InterruptedException;
    }

    /** Turns what a dispatcher throws into the end of the run. */
    private void guarded(Work work) {
        try {
            work.run();
        } catch (InterruptedException _) {
            Thread.currentThread().interrupt();
            end(RunEnded.interrupted());
        } catch (UncheckedIOException e) {
            end(RunEnded.lost(e));
        } catch (RunEnded e) {
            end(e);
        }
    }
}
