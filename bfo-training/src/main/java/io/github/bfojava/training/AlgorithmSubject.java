package io.github.bfojava.training;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Rule;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.Variable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Any algorithm in tuning. A run costs what it says, or the time that it takes. */
final class AlgorithmSubject implements Subject {
    /** The variable of a run that tells the repeats of a noisy one apart. */
    static final String REPEAT = "bfo-repeat";

    private static final int PENALTY_FACTOR = 10;

    /** If nothing succeeds at the start, nothing tells what a cost looks like. */
    private static final double BLIND_PENALTY = 1e12;

    private final Tuning tuning;
    private final Problem runs;

    private final long seed;

    /** A race repeats runs without end. If no seed tells them apart, a number must. */
    private final boolean numbersRepeats;

    AlgorithmSubject(Tuning tuning, Settings settings) {
        this.tuning = tuning;
        seed = settings.seed();
        numbersRepeats = settings.strategy() == Strategy.RACE && tuning.noisy && !tuning.seeded;
        String name = tuning.run.problem().name();
        Problem.Builder builder = Problem.builder()
                .name("Tuning" + (name.isEmpty() ? "" : " of " + name) + (tuning.run.timed() ? " for its time" : ""))
                .addAll(tuning.run.problem().variables())
                .add(
                        numbersRepeats
                                ? Variable.integer(REPEAT)
                                : Variable.categorical(
                                        REPEAT,
                                        Stream.of(Phase.values())
                                                .map(Phase::name)
                                                .toList()));
        tuning.run.problem().goal().ifPresent(_ -> builder.goal(tuning.run::cost));
        runs = builder.build(tuning.run.problem().sense(), tuning.run);
    }

    @Override
    public Point start() {
        return tuning.starts.getFirst();
    }

    @Override
    public List<Point> starts() {
        return tuning.starts;
    }

    @Override
    public List<Rule> rules() {
        return tuning.rules;
    }

    @Override
    public Instances instances() {
        return tuning.instances;
    }

    @Override
    public String unit() {
        return tuning.run.timed() ? "seconds" : runs.sense() == Sense.MINIMIZE ? "cost" : "value";
    }

    @Override
    public Problem runs() {
        return runs;
    }

    @Override
    public Point request(Point parameters, String instance, Phase phase) {
        // The later phases count down, so that they share no run with a race.
        return request(
                parameters, instance, tuning.noisy ? -List.of(Phase.values()).indexOf(phase) : 0);
    }

    @Override
    public boolean repeats() {
        return tuning.noisy;
    }

    @Override
    public Point request(Point parameters, String instance, int repeat) {
        int count = parameters.size();
        double[] values = Arrays.copyOf(parameters.toArray(), runs.variables().size());
        values[count] = runs.variables().get(count).parse(instance);
        if (tuning.seeded) {
            values[count + 1] = seed(instance, repeat);
        } else {
            values[count + 1] = numbersRepeats ? repeat : -repeat;
        }
        return runs.point(values);
    }

    /** The same for all parameters, whatever the other instances are. */
    private int seed(String instance, int repeat) {
        int hash = Hashing.sha256()
                .hashString(seed + " " + repeat + " " + instance, UTF_8)
                .asInt();
        return 1 + Math.floorMod(hash, Tuning.LARGEST_SEED);
    }

    @Override
    public Charge charge(List<String> instances, List<Outcome> atStart, Phase phase) {
        double penalty =
                tuning.penalty.isPresent() ? runs.sense().sign() * tuning.penalty.getAsDouble() : penalty(atStart);
        return new Charge() {
            @Override
            public double of(int instance, Outcome failure) {
                return penalty;
            }

            @Override
            public double least() {
                return penalty;
            }
        };
    }

    @Override
    public Optional<String> doubt(List<Outcome> atStart) {
        return Optional.of("The start breaks a rule, so the gain is measured against " + start() + ".")
                .filter(_ -> tuning.isStartMoved);
    }

    @Override
    public boolean isSigned() {
        return !tuning.run.timed();
    }

    @Override
    public double horizon(List<Outcome> atStart) {
        return 2 * costs(atStart).max().orElse(BLIND_PENALTY);
    }

    private double penalty(List<Outcome> atStart) {
        double[] costs = costs(atStart).toArray();
        if (tuning.run.timed() && Double.isFinite(tuning.run.timeout()) && costs.length < atStart.size()) {
            // An instance that timed out at the start takes at least that long.
            return PENALTY_FACTOR * tuning.run.timeout();
        }
        double size = Arrays.stream(costs).map(Math::abs).max().orElse(BLIND_PENALTY / (PENALTY_FACTOR - 1));
        return Arrays.stream(costs).max().orElse(0) + (PENALTY_FACTOR - 1) * (size > 0 ? size : 1);
    }

    private DoubleStream costs(List<Outcome> outcomes) {
        return outcomes.stream()
                .filter(run -> !run.isFailure())
                .mapToDouble(run -> runs.sense().sign() * run.value());
    }
}
