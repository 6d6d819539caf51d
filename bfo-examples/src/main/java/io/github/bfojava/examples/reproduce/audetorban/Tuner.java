package io.github.bfojava.examples.reproduce.audetorban;

import io.github.bfojava.api.Point;
import io.github.bfojava.api.Rule;
import io.github.bfojava.api.Variable;
import io.github.bfojava.engine.Solver;
import io.github.bfojava.examples.reproduce.audetorban.TrustRegion.Cost;
import io.github.bfojava.examples.reproduce.lab.Figures;
import io.github.bfojava.examples.reproduce.lab.Job;
import io.github.bfojava.training.Trainer;
import io.github.bfojava.training.TrainingResult;
import io.github.bfojava.training.Tuning;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The paper's three searches, each as a user of {@link Trainer#tune} would state it. */
final class Tuner {
    static final int SURROGATE_TRIALS = 310;
    static final int OBJECTIVE_TRIALS = 150;

    private static final Solver MADS =
            Solver.parse("mads:directions=lt,mesh=isotropic,parabola=no,surrogate-start=0,latin=64,random=8");

    /** Keeps the parameters off the open edges of the set Ω (equation 9). */
    private static final double EDGE = 1e-6;

    /** The scaling of equation 10, and none. */
    private static final List<Double> SCALED = List.of(0.001, 0.01, 0.01, 0.1);

    private static final List<Double> UNSCALED = List.of(1.0, 1.0, 1.0, 1.0);

    /** A surrogate's instances are among those learned from, and with this weight they leave the objective as it is. */
    private static final double NEGLIGIBLE = 1e-9;

    private final ProblemLists lists;
    private final Map<String, Smooth> problems = new HashMap<>();
    private final Map<String, Cost> classical = new ConcurrentHashMap<>();

    /** The search of the objective list begins by repeating that of the surrogate list. */
    private final Map<String, Long> works = new ConcurrentHashMap<>();

    Tuner(ProblemLists lists) {
        this.lists = lists;
        Stream.concat(lists.surrogate().stream(), lists.objective().stream())
                .forEach(problem -> problems.put(problem.name(), problem));
    }

    /** Section 5.1. */
    Figures onSurrogateList(Job job, int seed) {
        return tune(
                job,
                parameters(SCALED).instances(names(lists.surrogate())).minimize(this::work),
                SURROGATE_TRIALS,
                seed);
    }

    /** Section 6. */
    Figures unscaled(Job job, int seed) {
        return tune(
                job,
                parameters(UNSCALED).instances(names(lists.surrogate())).minimize(this::work),
                SURROGATE_TRIALS,
                seed);
    }

    /** Section 5.3: the surrogate list gives a second start, and then orders the trials. */
    Figures onObjectiveList(Job job, int seed) {
        List<String> cheap = names(lists.surrogate());
        Tuning tuning = parameters(SCALED)
                .instances(names(lists.objective()))
                .instances(cheap)
                .surrogate(cheap)
                .minimize(run -> (cheap.contains(run.choice("instance")) ? NEGLIGIBLE : 1) * work(run));
        return tune(job, tuning, OBJECTIVE_TRIALS, seed);
    }

    /** A run, which is charged at least the classical parameters' work if it fails. */
    Cost cost(TrustRegion method, Smooth problem) {
        return method.solve(problem)
                .chargedAgainst(classical.computeIfAbsent(problem.name(), _ -> TrustRegion.CLASSICAL.solve(problem)));
    }

    private static Tuning.Builder parameters(List<Double> scales) {
        TrustRegion start = TrustRegion.CLASSICAL;
        return Tuning.builder()
                .add(Variable.real("eta1", 0, 1).withScale(scales.get(0)).withStart(start.eta1()))
                .add(Variable.real("eta2", 0, 1 - EDGE).withScale(scales.get(1)).withStart(start.eta2()))
                .add(Variable.real("alpha1", EDGE, 1 - EDGE)
                        .withScale(scales.get(2))
                        .withStart(start.alpha1()))
                .add(Variable.real("alpha2", 1 + EDGE, 10)
                        .withScale(scales.get(3))
                        .withStart(start.alpha2()))
                .add(Rule.linear("eta1 < eta2", Map.of("eta2", 1, "eta1", -1)).atLeast(EDGE));
    }

    private double work(Point run) {
        TrustRegion method = TrustRegion.at(run);
        String instance = run.choice("instance");
        Long known = works.get(instance + method.values());
        long work = known != null
                ? known
                : cost(method, Objects.requireNonNull(problems.get(instance))).work();
        works.put(instance + method.values(), work);
        return (double) work;
    }

    private static Figures tune(Job job, Tuning tuning, int trials, int seed) {
        // The paper ends at a mesh size of 1e-6, which is a poll size of 1e-3.
        Trainer.Builder trainer =
                Trainer.builder().search(MADS).trials(trials).tolerance(1e-3).seed(seed);
        TrainingResult result = job.follow(trainer).tune(tuning);
        return new Figures()
                .put("parameters", TrustRegion.at(result.point()).values())
                .put("gain", result.training().orElseThrow().share())
                .put("trials", result.trials());
    }

    private static List<String> names(List<Smooth> problems) {
        return problems.stream().map(Smooth::name).toList();
    }
}
