package org.example;

import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.Variable;
import io.github.bfojava.engine.Journal;
import io.github.bfojava.engine.Optimizer;
import io.github.bfojava.engine.Solver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Runs every solver with a journal, which calls on all the libraries that the engine needs. */
public final class Main {
    public static void main(String[] args) throws IOException {
        check(Optimizer.class.getModule().isNamed() == args[0].equals("module-path"), "not on the " + args[0]);
        Problem bowl = Problem.builder()
                .add(Variable.real("x", -5, 5))
                .add(Variable.real("y", -5, 5))
                .minimize(p -> Math.pow(p.real("x") - 1, 2) + 2 * Math.pow(p.real("y") + 2, 2));
        Path folder = Files.createTempDirectory(Path.of("."), args[0]);
        for (String solver : Solver.names()) {
            Path journal = folder.resolve(solver + ".jsonl");
            Optimizer.Builder optimizer = Optimizer.builder().solver(solver).budget(300);
            Result result = optimizer.journal(journal).build().solve(bowl);
            check(result.value() < 1e-4, result);
            check(Journal.read(journal).count() == result.evaluations(), journal);
        }
    }

    private static void check(boolean holds, Object what) {
        if (!holds) {
            throw new AssertionError(what);
        }
    }
}
