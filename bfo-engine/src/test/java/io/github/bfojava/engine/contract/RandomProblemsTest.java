package io.github.bfojava.engine.contract;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Result;
import io.github.bfojava.api.Rule;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.StopReason;
import io.github.bfojava.api.Variable;
import io.github.bfojava.engine.Optimizer;
import io.github.bfojava.engine.Solver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Every solver on seeded random problems that mix all kinds of variable with failures, constraints and cutoffs. */
class RandomProblemsTest {
    @Property(seed = "1", tries = 60)
    void everyRunKeepsTheContractAndRepeatsItself(@ForAll long seed) {
        for (String solver : Solver.names()) {
            Random random = new Random(seed);
            Problem problem = hostileProblem(random);
            int budget = 1 + random.nextInt(120);
            Optimizer.Builder settings = Optimizer.builder()
                    .solver(solver)
                    .budget(budget)
                    .seed(seed)
                    .workers(random.nextInt(4) == 0 ? 3 : 1);
            CallLog first = new CallLog(problem);
            CallLog second = new CallLog(problem);
            assertThat(first.solve(settings).evaluations()).as(solver).isBetween(1L, (long) budget);
            second.solve(settings);
            assertThat(second.calls()).as(solver).isEqualTo(first.calls());
        }
    }

    /** The rules hold at a random point, so no refusal is right. A resume must find the same path. */
    @Property(seed = "3", tries = 25)
    void rulesAndConditionsAreKeptInEveryKindOfRun(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<Variable> variables = new ArrayList<>(
                List.of(Variable.categorical("mode", "a", "b", "c"), Variable.ordered("list", 1, 2, 5, 10)));
        variables(random, 5)
                .forEach(each -> variables.add(random.nextInt(3) == 0 ? each.when("mode", "b", "c") : each));
        Point witness = Point.of(
                variables,
                variables.stream()
                        .mapToDouble(each -> each.nearest(random.nextDouble(-4, 4)))
                        .toArray());
        Problem.Builder builder = Problem.builder().addAll(variables).noisy(random.nextInt(5) == 0);
        for (int r = random.nextInt(3); r > 0; r--) {
            Map<String, Integer> weights = new HashMap<>(Map.of("list", 1));
            variables.stream()
                    .filter(each -> each.choices().isEmpty() && random.nextBoolean())
                    .forEach(each -> weights.put(each.name(), random.nextInt(-3, 4)));
            Rule rule = Rule.linear("rule" + r, weights);
            builder.add(
                    r == 1 && random.nextBoolean()
                            ? rule.equalTo(rule.value(witness), 1e-6)
                            : rule.atMost(rule.value(witness) + 0.1));
        }
        double[] centre = random.doubles(variables.size(), -5, 5).toArray();
        Problem problem = builder.minimize(p -> Functions.distance(p, centre));
        for (String solver : Solver.names()) {
            Path journal = Files.createTempFile("bfo-", ".jsonl");
            Optimizer.Builder settings = Optimizer.builder()
                    .solver(solver)
                    .budget(60)
                    .workers(1 + random.nextInt(3))
                    .async(random.nextBoolean());
            try {
                Result result = new CallLog(problem).solve(settings.journal(journal));
                byte[] written = Files.readAllBytes(journal);

                assertThat(settings.build().solve(problem)).as(solver).hasToString(result.toString());
                assertThat(journal).hasBinaryContent(written);
            } finally {
                Files.delete(journal);
            }
        }
    }

    @Property(seed = "2", tries = 25)
    void aSeparableConvexProblemIsSolved(@ForAll long seed) {
        Random random = new Random(seed);
        List<Variable> variables = variables(random, 4);
        double[] optimum = variables.stream()
                .mapToDouble(variable -> variable.nearest(random.nextDouble(-6, 6)))
                .toArray();
        Problem problem = Problem.builder().addAll(variables).minimize(p -> Functions.distance(p, optimum));
        for (String solver : Solver.names()) {
            Result result = new CallLog(problem)
                    .solve(Optimizer.builder().solver(solver).budget(3000).target(1e-4));
            assertThat(result.stopReason())
                    .as("%s on %s: %s", solver, problem, result)
                    .isEqualTo(StopReason.TARGET);
        }
    }

    private static Problem hostileProblem(Random random) {
        List<Variable> variables = variables(random, 6);
        double[] centre = random.doubles(variables.size(), -5, 5).toArray();
        double size = Math.pow(10, random.nextInt(5) == 0 ? random.nextInt(-300, 300) : 0);
        double failing = random.nextBoolean() ? 0 : random.nextDouble();
        boolean constrained = random.nextInt(3) == 0;
        boolean rough = random.nextBoolean();
        Sense sense = random.nextBoolean() ? Sense.MINIMIZE : Sense.MAXIMIZE;
        return Problem.builder()
                .addAll(variables)
                .constraints(constrained ? 2 : 0)
                .build(sense, trial -> {
                    Point p = trial.point();
                    double chance = new SplittableRandom(p.hashCode()).nextDouble();
                    double cost = size * (Functions.distance(p, centre) + (rough ? chance : 0));
                    if (chance < failing) {
                        return Outcome.failed("unlucky");
                    }
                    if (rough && cost > sense.sign() * trial.cutoff().orElse(Double.NaN)) {
                        return Outcome.cutOff(trial.cutoff().getAsDouble());
                    }
                    Outcome outcome = Outcome.of(sense.sign() * cost);
                    return constrained ? outcome.withConstraints(1 - p.get(0), Functions.distance(p) - 40) : outcome;
                });
    }

    private static List<Variable> variables(Random random, int most) {
        return IntStream.rangeClosed(0, random.nextInt(most))
                .mapToObj(i -> variable("v" + i, random))
                .toList();
    }

    private static Variable variable(String name, Random random) {
        double min = random.nextDouble(-5, 2);
        double max = min + random.nextDouble(1, 8);
        return switch (random.nextInt(11)) {
            case 0 -> Variable.real(name);
            case 1 -> Variable.real(name, min, Double.POSITIVE_INFINITY);
            case 2 -> Variable.real(name, min, max).withStart(max).withScale(random.nextDouble(0.2, 5));
            case 3 -> Variable.real(name, min, max).withStep(0.3);
            case 4 -> Variable.real(name, 1e-3, 10).withLogScale();
            case 5 -> Variable.integer(name).withBounds(min, max);
            case 6 -> Variable.integer(name).withStep(2);
            case 7 -> Variable.integer(name, 1, 100).withLogScale();
            case 8 -> Variable.categorical(name, "a", "b", "c", "d");
            case 9 -> Variable.fixed(name, min);
            default -> Variable.real(name, min, max);
        };
    }
}
