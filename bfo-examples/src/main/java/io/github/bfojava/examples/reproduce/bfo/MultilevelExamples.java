package io.github.bfojava.examples.reproduce.bfo;

import static io.github.bfojava.examples.reproduce.lab.Report.row;

import io.github.bfojava.api.Objective;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.Variable;
import io.github.bfojava.api.internal.text.Words;
import io.github.bfojava.engine.Optimizer;
import io.github.bfojava.engine.Solver;
import io.github.bfojava.examples.reproduce.lab.Report;
import io.github.bfojava.multilevel.Level;
import io.github.bfojava.multilevel.MultilevelProblem;
import io.github.bfojava.multilevel.Ranges;
import io.github.bfojava.report.internal.page.Table;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** One problem with a known answer for each use that the introduction and section 5 describe. The paper gives none. */
final class MultilevelExamples {

    private record Example(String name, MultilevelProblem problem, double value) {}

    private MultilevelExamples() {}

    static void describe(Report report) {
        report.section(
                "Multilevel problems (section 5)",
                "The paper describes these uses without figures, so the instances are ours. The"
                        + " evaluations are those of all levels, and include the restarts that check the inner"
                        + " ones.");
        Table table = new Table(row("Problem", "Exact value", "Solver", "Value", "Evaluations", "Point"))
                .textColumns(0, 2, 5);
        for (Example example : examples()) {
            for (Solver solver : List.of(BfoPaper.RELEASE, Solver.parse("auto"))) {
                Result result = example.problem()
                        .solve(Optimizer.builder().solver(solver).build())
                        .result();
                table.add(row(
                        example.name(),
                        Words.number(example.value(), 7),
                        solver,
                        Words.number(result.value(), 7),
                        result.evaluations(),
                        result.best().map(best -> text(best.point())).orElse(result.message())));
            }
        }
        report.table(table);
        report.claim("BFO solves multilevel problems.", "no figures")
                .needs("instances and results, and the paper gives none. The last table has examples of ours");
    }

    private static List<Example> examples() {
        Variable x = Variable.real("x");
        Variable y = Variable.real("y");
        Objective saddle = p -> square(p.real("x") - 3) - square(p.real("y") - 2) + p.real("x") * p.real("y");
        return List.of(
                // The inner maximum is at y = 2 + x/2, or for whole numbers at the nearest one.
                new Example(
                        "Min-max", levels(Level.minimize(x), Level.maximize(y)).objective(saddle), 5.8),
                new Example(
                        "Min-max in integers",
                        levels(
                                        Level.minimize(Variable.integer("x", -9, 9)),
                                        Level.maximize(Variable.integer("y", -9, 9)))
                                .objective(saddle),
                        6),
                new Example(
                        "A disc by variable bounds",
                        levels(
                                        Level.minimize(x.withBounds(-1, 1)),
                                        Level.minimize(y).withBounds(p -> {
                                            double half = Math.sqrt(1 - square(p.real("x")));
                                            return Ranges.of("y", -half, half);
                                        }))
                                .objective(p -> 3 * p.real("x") + 4 * p.real("y")),
                        -5),
                // The replies are z = y - 1/2 and y = x + 1/2, which leave (x - 1)² + x.
                new Example(
                        "Three levels",
                        levels(Level.minimize(x), Level.maximize(y), Level.minimize(Variable.real("z")))
                                .objective(p -> square(p.real("x") - 1)
                                        - square(p.real("y") - p.real("x"))
                                        + square(p.real("z") - p.real("y"))
                                        + p.real("z")),
                        0.75),
                new Example("Producer and consumer", producer(), 37.0 / 3));
    }

    /** A producer sets values v and prices p. A consumer spends 20 on q units of one good, and on another in bulk. */
    private static MultilevelProblem producer() {
        ToDoubleFunction<Point> bulk = p -> (20 - p.real("p1") * p.real("q")) / p.real("p2");
        Level values = Level.maximize(
                Variable.real("v1", 1, 5).withStart(2.5),
                Variable.real("v2", 1, 5).withStart(2.5));
        Level prices = Level.maximize(
                        Variable.real("p1").withStart(3), Variable.real("p2").withStart(3))
                .withBounds(p -> Ranges.of("p1", 1, 2 * p.real("v1")).and("p2", 1, 2 * p.real("v2")));
        Level consumer = Level.maximize(Variable.integer("q", 0, 20))
                .withBounds(p -> Ranges.of("q", 0, 20 / p.real("p1")))
                .withObjective(
                        p -> p.real("v1") * Math.sqrt(p.real("q")) + p.real("v2") * Math.sqrt(bulk.applyAsDouble(p)));
        return levels(values, prices, consumer)
                .objective(p -> margin(p.real("p1")) * p.real("q")
                        + margin(p.real("p2")) * bulk.applyAsDouble(p)
                        - square(p.real("v1")) / 6
                        - square(p.real("v2")) / 9);
    }

    private static double margin(double price) {
        return price - (1 + price / 10);
    }

    private static MultilevelProblem.Builder levels(Level... levels) {
        MultilevelProblem.Builder builder = MultilevelProblem.builder();
        Stream.of(levels).forEach(builder::add);
        return builder;
    }

    private static String text(Point point) {
        return Report.each(
                point.variables(), variable -> variable.name() + " = " + Words.number(point.real(variable.name()), 4));
    }

    private static double square(double x) {
        return x * x;
    }
}
