package io.github.bfojava.engine.run;

import io.github.bfojava.api.Problem;
import io.github.bfojava.engine.numeric.Rng;
import io.github.bfojava.engine.run.dispatch.Dispatcher;
import io.github.bfojava.engine.run.dispatch.LocalEvaluator;
import io.github.bfojava.engine.run.dispatch.ThreadDispatcher;
import io.github.bfojava.engine.run.gate.Account;
import io.github.bfojava.engine.run.gate.Gate;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.run.journal.Header;
import io.github.bfojava.engine.run.journal.Ledger;
import io.github.bfojava.engine.search.Convergence;
import io.github.bfojava.engine.search.Surrogate;
import io.github.bfojava.engine.search.Task;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The door to a problem's surrogate. Its account has no budget and no journal, and it runs on this machine. */
final class SurrogateGate implements Surrogate, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(SurrogateGate.class);

    private final Problem surrogate;
    private final Settings settings;
    private final Dispatcher dispatcher;
    private final Account account;
    private final Gate gate;

    SurrogateGate(Problem surrogate, Gate objective, Settings settings) {
        this.surrogate = surrogate;
        this.settings = settings;
        Ledger none = Ledger.open(Header.of(surrogate, false), Optional.empty(), Duration.ZERO);
        int threads = Math.min(settings.workers(), Runtime.getRuntime().availableProcessors());
        dispatcher = ThreadDispatcher.unlessAlone(new LocalEvaluator(), threads, none);
        account = new Account(none, dispatcher, false, () -> false);
        gate = new Gate("", surrogate, account);
        account.observe(latest -> {
            if (latest.outcome().isFailure() && account.tally().failures() == 1) {
                LOG.warn(
                        "The surrogate failed at {}, and such points are tried last: {}",
                        latest.point(),
                        latest.outcome());
            }
            objective.checkLimits();
        });
    }

    long calls() {
        return gate.evaluations();
    }

    @Override
    public boolean isPresent() {
        return true;
    }

    @Override
    public List<double[]> order(List<double[]> trials) {
        return trials.size() < 2 ? trials : sorted(trials, _ -> true);
    }

    @Override
    public List<double[]> promising(List<double[]> trials, double[] x, double threshold) {
        if (trials.isEmpty()) {
            return trials;
        }
        Sample here = gate.samples(List.of(x)).get(0);
        double limit = here.value() + threshold * Math.abs(here.value());
        return sorted(
                trials,
                sample -> sample.violation() == here.violation()
                        ? sample.value() <= limit || here.value() == Double.POSITIVE_INFINITY
                        : sample.violation() < here.violation());
    }

    @Override
    public Optional<double[]> optimum(long budget) {
        Method method = settings.method();
        account.allow(calls() + budget);
        method.solve(
                surrogate,
                new Task(
                        gate,
                        new Rng(settings.seed()),
                        method.values(gate.space()),
                        method.algorithm().defaultTolerance(false),
                        settings.workers(),
                        0,
                        (_, _) -> List.of(),
                        NONE,
                        new Convergence(gate, 0)));
        account.allow(Long.MAX_VALUE);
        return gate.standing().best().map(Sample::x);
    }

    @Override
    public void close() {
        dispatcher.close();
    }

    private List<double[]> sorted(List<double[]> trials, Predicate<Sample> kept) {
        List<Sample> samples = gate.samples(trials);
        return IntStream.range(0, trials.size())
                .filter(k -> kept.test(samples.get(k)))
                .boxed()
                .sorted(Comparator.comparing(samples::get, Sample.BEST_FIRST))
                .map(trials::get)
                .toList();
    }
}
