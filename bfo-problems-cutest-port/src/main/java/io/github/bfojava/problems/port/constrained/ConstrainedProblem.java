package io.github.bfojava.problems.port.constrained;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.Variable;
import io.github.bfojava.problems.port.kit.Entry;
import io.github.bfojava.problems.port.kit.Formula;
import io.github.bfojava.problems.port.kit.VectorFormula;
import java.util.List;

/** A function to minimize, with constraints that hold where they are at most 0. */
record ConstrainedProblem(List<Variable> variables, Formula objective, VectorFormula constraints) {
    Entry entry(String name, String description) {
        // Locals, so that the black box can be serialized without this record.
        Formula f = objective;
        VectorFormula g = constraints;
        return new Entry(
                "constrained/" + name,
                description,
                builder -> builder.addAll(variables)
                        .constraints(g.at(new double[variables.size()]).length)
                        .build(Sense.MINIMIZE, trial -> {
                            double[] x = trial.point().toArray();
                            return Outcome.of(f.at(x)).withConstraints(g.at(x));
                        }));
    }
}
