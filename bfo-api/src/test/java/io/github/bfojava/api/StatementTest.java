package io.github.bfojava.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** Equalities, rules, conditions, ordered values and named outputs. */
class StatementTest {
    private static final Variable X = Variable.real("x", 0, 1);
    private static final Variable KERNEL = Variable.categorical("kernel", "linear", "poly");
    private static final Variable DEGREE = Variable.integer("degree", 1, 5).when("kernel", "poly");
    private static final Variable DAMPING =
            Variable.real("damping", 0, 8).when(List.of("degree"), point -> point.integer("degree") >= 3);

    @Test
    void equalitiesFollowTheInequalitiesAndHoldOnBothSidesOfZero() {
        Problem problem = Problem.builder()
                .add(X)
                .equalities(1, 0.25)
                .constraints(1)
                .build(
                        Sense.MINIMIZE,
                        trial -> Outcome.of(0).withConstraints(-9, trial.point().get(0)));

        assertThat(problem.constraintList())
                .containsExactly(Constraint.inequality("constraint1"), Constraint.equality("constraint2", 0.25));
        assertThat(problem.evaluate(problem.point(0.25)).isFeasible()).isTrue();
        assertThat(problem.evaluate(problem.point(-1)).violation()).isEqualTo(0.75);
        assertThat(problem.assess(problem.start(), Outcome.of(1).withConstraints(0))
                        .cause())
                .isEqualTo("wrong number of constraints");
    }

    @Test
    void aGoalDerivesStoredOutputsAnewButLeavesAFailureOfTheBlackBox() {
        Problem misspelt = measuring((_, measured) -> Outcome.of(measured.output("cots")));
        Problem mended = measuring((point, measured) -> Outcome.of(measured.output("cost") + point.real("x")));
        Outcome failure = misspelt.evaluate(misspelt.start());
        Outcome crash = Outcome.failed("exit status 1").withOutputs(Map.of("cost", 1));

        assertThat(failure.isBadInput()).isTrue();
        assertThat(failure.detail()).isEqualTo("There is no output named 'cots' among cost.");
        assertThat(misspelt.assess(misspelt.start(), failure)).isEqualTo(failure);
        assertThat(mended.assess(mended.start(), failure))
                .isEqualTo(Outcome.of(3.5).withOutputs(Map.of("cost", 3)));
        assertThat(mended.assess(mended.start(), crash)).isEqualTo(crash);
    }

    @Test
    void pointsThatDifferOnlyInInactiveValuesAreOne() {
        List<Variable> variables = List.of(DAMPING, DEGREE, KERNEL);
        Point linear = Point.of(variables, 7, 5, 0);
        BitSet firstTwo = BitSet.valueOf(new long[] {3});
        Point stored = Point.of(List.of(Variable.real("damping"), Variable.integer("degree"), KERNEL), 1, 1, 0)
                .withInactive(firstTwo);

        assertThat(linear)
                .isEqualTo(Point.of(variables, 1, 2, 0))
                .isEqualTo(stored)
                .hasSameHashCodeAs(stored)
                .hasToString("kernel=linear");
        assertThat(linear.toArray()).containsExactly(4, 3, 0);
        assertThat(Point.of(variables, 7, 2, 1)).hasToString("degree=2, kernel=poly");
        assertThat(Point.of(variables, 7, 3, 1)).isNotEqualTo(Point.of(variables, 6, 3, 1));
    }

    @Test
    void aRuleSkipsInactiveVariablesAndForgivesRoundingOnlyOnSteps() {
        Rule low = Rule.linear("low", Map.of("degree", 2)).atMost(4);
        Rule sum = Rule.linear("sum", Map.of("x", 1, "y", 1)).atMost(0.3);
        Variable y = Variable.ordered("y", 0.1, 0.2);

        assertThat(low.violation(Point.of(List.of(KERNEL, DEGREE), 1, 5))).isEqualTo(6);
        assertThat(low.violation(Point.of(List.of(KERNEL, DEGREE), 0, 5))).isZero();
        assertThat(sum.violation(Point.of(List.of(X.withStep(0.1), y), 0.1, 0.2)))
                .isZero();
        assertThat(sum.violation(Point.of(List.of(X, y), 0.1, 0.2))).isPositive();
        Rule root = Rule.of("root", List.of("x"), point -> Math.sqrt(point.real("x")))
                .equalTo(2, 0.5);
        assertThat(List.of(1.0, 5.0, -1.0))
                .map(x -> root.violation(Point.of(List.of(X), x)))
                .containsExactly(0.5, 0.0, Double.POSITIVE_INFINITY);
    }

    @Test
    void anOrderedVariableSnapsToItsNearestValueAndPrintsAsTyped() {
        Variable plain = Variable.ordered("c", List.of("100", "1.0", "4.7e1", "+3"));
        Random random = new Random(1);
        for (int k = 0; k < 500; k++) {
            double x = 120 * random.nextDouble();
            Variable variable = k % 2 == 0 ? plain : plain.withLogScale();
            DoubleUnaryOperator scale = k % 2 == 0 ? v -> v : Math::log;
            assertThat(variable.nearest(x))
                    .isEqualTo(plain.values().stream()
                            .min(Comparator.comparingDouble(
                                    v -> Math.abs(scale.applyAsDouble(v) - scale.applyAsDouble(x))))
                            .orElseThrow());
        }
        assertThat(plain).hasToString("c:values=1.0,3,4.7e1,100");
        assertThat(plain.withBounds(2, 50).values()).containsExactly(3.0, 47.0);
    }

    @Test
    void mistakesAreRefusedByName() {
        refused(
                () -> of(
                        X.when("y", "1"),
                        Variable.real("y").when("z", "1"),
                        Variable.real("z").when("y", "1")),
                "cycle: 'y' depends on 'z' depends on 'y'.");
        refused(() -> of(DEGREE), "condition of 'degree': There is no variable named 'kernel'");
        refused(() -> of(KERNEL, X.when("kernel", "rbf")), "'rbf' is not one of linear, poly");
        refused(
                () -> Problem.builder()
                        .add(X)
                        .add(Rule.linear("r", Map.of("x", 1)))
                        .minimize(_ -> 0),
                "Rule 'r': it has no limit");
        refused(
                () -> Problem.builder()
                        .add(KERNEL)
                        .add(Rule.linear("r", Map.of("kernel", 1)).atMost(1))
                        .minimize(_ -> 0),
                "'kernel' is categorical");
        refused(() -> Variable.ordered("c", 1, 2, 1), "the value 1 is given twice");
        refused(() -> Variable.ordered("c", 1, 2).withStart(1.5), "start 1.5 is not one of 1, 2");
        refused(() -> Problem.builder().equalities(1, -1), "tolerance of an equality cannot be -1");
    }

    @Test
    void allOfItSurvivesAVariantAndSerialization() throws Exception {
        Problem problem = Problem.builder()
                .addAll(List.of(KERNEL, DEGREE, DAMPING, Variable.ordered("c", 1, 2)))
                .constraints(List.of(Constraint.equality("balance", 1)))
                .add(Rule.of("r", List.of("c"), point -> point.real("c")).atLeast(2))
                .goal((_, measured) -> Outcome.of(1).withConstraints(measured.output("gap")))
                .build(Sense.MINIMIZE, _ -> Outcome.ofOutputs(Map.of("gap", -3)));
        Problem copy = copied(problem.toBuilder().build(problem.sense(), problem::evaluate), Problem.class);

        assertThat(copied(copy.evaluate(copy.start()), Outcome.class).violation())
                .isEqualTo(2);
        assertThat(copy.point(0, 1, 1, 2)).hasToString("kernel=linear, c=2");
        assertThat(copy.rules().get(0).violation(copy.start())).isEqualTo(1);
    }

    private static Problem measuring(Goal goal) {
        return Problem.builder().add(X).goal(goal).build(Sense.MINIMIZE, _ -> Outcome.ofOutputs(Map.of("cost", 3)));
    }

    private static Problem of(Variable... variables) {
        return Problem.builder().addAll(List.of(variables)).minimize(_ -> 0);
    }

    private static void refused(ThrowingCallable call, String message) {
        assertThatThrownBy(call).isInstanceOf(BadInputException.class).hasMessageContaining(message);
    }

    private static <T> T copied(T object, Class<T> type) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(object);
        }
        return type.cast(new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject());
    }
}
