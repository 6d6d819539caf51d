package io.github.bfojava.engine.solvers.vxqr;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Variable;
import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Algorithm;
import io.github.bfojava.engine.search.Merit;
import io.github.bfojava.engine.search.Opening;
import io.github.bfojava.engine.search.Restarts;
import io.github.bfojava.engine.search.Search;
import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.search.line.Incumbent;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The solver {@code vxqr}: after the scaling phase, scouts and subspace steps alternate, with global sweeps. */
public final class VxqrAlgorithm implements Algorithm {
    /** The scout's frame then takes 200 MB. */
    private static final int MOST_VARIABLES = 5000;

    @Override
    public List<Variable> parameters(boolean mixed, Map<String, String> given) {
        return VxqrParameters.declare();
    }

    @Override
    public double defaultTolerance(boolean hasBudget) {
        return hasBudget ? 1e-15 : 1e-6;
    }

    /** The paper's method stops only when its budget is spent. */
    @Override
    public boolean restartsByDefault() {
        return true;
    }

    @Override
    public void run(Task task) {
        int count = task.space().continuous().length;
        if (count > MOST_VARIABLES) {
            throw new BadInputException("Solver 'vxqr' takes at most " + MOST_VARIABLES + " real variables, not "
                    + count + ". Solver 'auto' takes more.");
        }
        Sample first = scalingPhase(task, Opening.firstSuccess(task));
        Consumer<Sample> converge =
                start -> Merit.inTwoPhases(task, start, (from, merit) -> descend(task, from, merit));
        Restarts.run(task, first, Search.of(converge, Restarts.bestOrFar(task)));
    }

    /** Searches towards the point of the box that is nearest to the origin, to get the order of magnitude right. */
    private static Sample scalingPhase(Task task, Sample start) {
        double[] step = new double[start.x().length];
        for (int i : task.space().continuous()) {
            step[i] = task.space().box().clip(i, 0) - start.x()[i];
        }
        Merit merit = start.isFeasible() ? Merit.BARRIER : Merit.VIOLATION;
        Incumbent incumbent = new Incumbent(task, merit::of, start);
        incumbent.searchAlong(step);
        return incumbent.sample();
    }

    /** Iterates until the scout's steps are below the tolerance, and a last global sweep finds nothing. */
    private static Sample descend(Task task, Sample start, Merit merit) {
        Incumbent incumbent = new Incumbent(task, merit::of, start);
        VxqrParameters parameters = VxqrParameters.of(task.parameters());
        int points = parameters.points(task.space().continuous().length);
        Scout scout = new Scout(incumbent, parameters);
        Subspace subspace = new Subspace(incumbent, points);
        GlobalSweep sweep = new GlobalSweep(incumbent, parameters);
        for (long iteration = 1; !merit.isSatisfiedBy(incumbent.sample()); iteration++) {
            if ((iteration + 1) % points == 0) {
                if (sweep.hasCredit()) {
                    sweep.run();
                }
                scout.runAlongAxes();
            }
            double before = incumbent.value();
            scout.run();
            subspace.step();
            incumbent.tryProposals(scout.length());
            incumbent.pollDiscrete();
            boolean isLast = scout.length() <= task.tolerance();
            if (isLast || !incumbent.hasGainedOn(before)) {
                double[] last = incumbent.x();
                sweep.run();
                if (isLast && Vectors.maxNorm(Vectors.minus(incumbent.x(), last)) <= task.tolerance()) {
                    break;
                }
            }
        }
        return incumbent.sample();
    }
}
