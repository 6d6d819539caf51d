package io.github.bfojava.spark;

import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Variable;
import io.github.bfojava.api.spi.ProblemProvider;
import java.util.List;

/** A plug-in whose function holds the provider, which cannot be serialized. */
public final class UnserializableProblems implements ProblemProvider {
    static final String ID = "plain/parabola";

    @Override
    public List<String> ids() {
        return List.of(ID);
    }

    @Override
    public Problem problem(String id) {
        return Problem.builder()
                .add(Variable.real("x"))
                .add(Variable.real("y"))
                .minimize(point -> parabola(point.get(0)));
    }

    private double parabola(double x) {
        return (x - 2) * (x - 2);
    }
}
