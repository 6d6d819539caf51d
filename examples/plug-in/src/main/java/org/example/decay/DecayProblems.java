package org.example.decay;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.Variable;
import io.github.bfojava.api.spi.ProblemProvider;
import java.util.List;
import java.util.Map;

/** Fits of an exponential decay to ten samples. The best fit has the amplitude 3, the true rate, and the value 0. */
public final class DecayProblems implements ProblemProvider {
    private static final Map<String, Double> RATES = Map.of(
            "decay/training/slow", 0.1,
            "decay/training/fast", 0.9,
            "decay/validation/medium", 0.4);

    @Override
    public List<String> ids() {
        return RATES.keySet().stream().sorted().toList();
    }

    @Override
    public String description(String id) {
        return "A decay at the rate " + RATES.get(id);
    }

    @Override
    public Problem problem(String id) {
        double rate = RATES.get(id);
        return Problem.builder()
                .add(Variable.real("amplitude", 0, 10).withStart(1))
                .add(Variable.real("rate", 0, 2).withStart(1.5))
                .build(Sense.MINIMIZE, trial -> misfit(trial.point(), rate));
    }

    private static Outcome misfit(Point fit, double rate) {
        double[] residuals = new double[10];
        for (int time = 0; time < residuals.length; time++) {
            double sample = 3 * StrictMath.exp(-rate * time);
            residuals[time] = fit.real("amplitude") * StrictMath.exp(-fit.real("rate") * time) - sample;
        }
        return Outcome.ofResiduals(residuals);
    }
}
