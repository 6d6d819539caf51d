package io.github.bfojava.problems.port.applied;

import io.github.bfojava.problems.port.kit.Entry;
import java.util.function.Supplier;

/** A problem of the suite. Its model, and the data in it, are made only when the problem is asked for. */
record AppliedProblem(String name, String description, Supplier<Model> model) {
    Entry entry(String group) {
        return new Entry("applied/" + group + "/" + name, description, builder -> {
            Model made = model.get();
            return builder.addAll(made.variables()).minimize(made.objective().asObjective());
        });
    }
}
