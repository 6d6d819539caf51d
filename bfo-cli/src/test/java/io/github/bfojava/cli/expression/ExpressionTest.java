package io.github.bfojava.cli.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Constraint;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Rule;
import io.github.bfojava.api.Variable;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionTest {
    private static final List<Variable> VARIABLES = List.of(
            Variable.real("x"),
            Variable.integer("n"),
            Variable.integer("max-depth"),
            Variable.real("flow rate"),
            Variable.categorical("wood", "oak", "pine"),
            Variable.categorical("block", "16", "32"));
    private static final Names NAMES = Names.of(VARIABLES);
    private static final Point POINT = Point.of(VARIABLES, 1.5, 3, 4, 0.25, 0, 1);

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '~', textBlock = """
            -2^2 + 2^3^2 + 2**-1                          ; 508.5
            8 / 4 / 2 - 1 - 1                             ; -1
            1.5e1 + .5 + 2D0 + x+-1                       ; 18
            max-depth - max(n, x, 2) * "flow rate"        ; 3.25
            flow rate                                     ; 0.25
            `v(out)` + fit.errors[0] + 'total mass'       ; 29
            block / 2 + (block == 32) + (block == "16")   ; 17
            if(wood == 'oak' and not n > 3, 7, absent)    ; 7
            (wood in ["pine"]) + 2 * (n not in (1, 2))    ; 2
            (1 < x <= 1.5) + 2 * (1 < x < 1.5 OR n != 3)  ; 1
            round(2.5) + round(-0.5) + mod(-1, 3)         ; 4
            log2(2^29) + log10(1000) + ln(1) + cos(pi)    ; 31
            sqrt(-1) > 0 or n = 3                         ; NaN
            """)
    void anExpressionMeansWhatMathematicsSays(String source, double value) {
        ToDoubleFunction<String> outputs = name -> {
            assertThat(name).isNotEqualTo("absent");
            return name.length();
        };
        assertThat((Double) Expression.number(source, NAMES.withOutputs()).value(POINT, outputs))
                .isEqualTo((Double) value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '~', textBlock = """
            x + blokc > 1       ; 4 ; The nearest is 'block'
            sqr(x) > 1          ; 0 ; The nearest is 'sqrt'
            exec("ls") > 1      ; 0 ; There is no function
            $HOME > 1           ; 0 ; has no meaning
            wood == "oka"       ; 8 ; The nearest is 'oak'
            wood == oak         ; 8 ; goes in quotes
            1 + wood > 2        ; 4 ; A number is needed
            (x + 1 > 2          ; 10; Expected ')'
            x > 2 n             ; 6 ; Expected an operator
            x > 1 and n         ; 10; A comparison is needed
            atan2(x) > 1        ; 0 ; takes 2 values
            wood == "oak        ; 8 ; not closed
            """)
    void aMistakeIsShownWithItsPlace(String source, int place, String message) {
        assertThatThrownBy(() -> Expression.condition(source, NAMES))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message)
                .hasMessageEndingWith("\n  " + source + "\n  " + " ".repeat(place) + "^");
    }

    @Test
    void lengthAndDepthAreLimitedButALongSumIsNot() {
        for (String deep : List.of("(", "-", "x^", "x*", "abs(", "not ")) {
            assertThatThrownBy(() -> Expression.number(deep.repeat(20_000) + "x", NAMES))
                    .hasMessageContaining("levels deep");
        }
        assertThatThrownBy(() -> Expression.number("x+".repeat(60_000) + "x", NAMES))
                .hasMessageContaining("100000 characters");
        assertThat(Expression.number("2*x+".repeat(20_000) + "0", NAMES).value(POINT))
                .isEqualTo(60_000);
    }

    @Test
    void anyTextIsReadOrRefused() {
        List<String> words = List.of(
                "x", "n", "wood", "block", "\"oak\"", "'x'", "out", "2", "+", "-", "*", "/", "^", "(", ")", "[", "]",
                ",", "<", "<=", "=", "+-", "and", "not", "in", "if(", "min(", "`");
        Random random = new Random(1);
        int read = 0;
        for (int i = 0; i < 60_000; i++) {
            String source = random.ints(3 + random.nextInt(4), 0, words.size())
                    .mapToObj(words::get)
                    .collect(Collectors.joining(" "));
            try {
                Requirement first = requirement(source);
                first.value(POINT, _ -> 1);
                read += first.outputs().isEmpty() ? first.asRule().variables().size() : 1;
            } catch (BadInputException e) {
                assertThat(e.getMessage()).isNotBlank();
            }
        }
        assertThat(read).isGreaterThan(20);
    }

    /** A random formula, as text with the fewest brackets, and as Java computes it. */
    private record Formula(String text, int rank, ToDoubleFunction<Point> value) {
        static Formula random(Random random, int depth) {
            if (depth == 0) {
                int number = 1 + random.nextInt(9);
                String name = List.of("x", "n", "", "").get(random.nextInt(4));
                return new Formula(name.isEmpty() ? "" + number : name, 2, p -> name.isEmpty() ? number : p.real(name));
            }
            Formula a = random(random, random.nextInt(depth));
            Formula b = random(random, depth - 1);
            int kind = random.nextInt(4);
            List<DoubleBinaryOperator> operators =
                    List.of(Double::sum, (u, v) -> u - v, (u, v) -> u * v, (u, v) -> u / v);
            return new Formula(
                    a.atRank(kind / 2) + " " + "+-*/".charAt(kind) + " " + b.atRank(kind / 2 + 1),
                    kind / 2,
                    p -> operators.get(kind).applyAsDouble(a.value.applyAsDouble(p), b.value.applyAsDouble(p)));
        }

        String atRank(int least) {
            return rank < least ? "(" + text + ")" : text;
        }
    }

    @Test
    void aRuleHoldsWhereJavaSaysItDoesWhetherLinearOrNot() {
        Random random = new Random(2);
        int[] linear = new int[2];
        for (int i = 0; i < 2000; i++) {
            Formula formula = Formula.random(random, 3);
            Point point = POINT.with("x", 4 * random.nextGaussian()).with("n", 11 + 2 * random.nextInt(9));
            double value = formula.value.applyAsDouble(point);
            if (Double.isFinite(value) && !formula.text.matches(".*/ \\([^xn]*\\).*")) {
                assertThat(Expression.number(formula.text, NAMES).value(point)).isEqualTo(value);
                Rule rule = requirement(formula.text + " <= x + 2").asRule();
                linear[rule.isLinear() ? 1 : 0]++;
                assertThat(rule.violation(point))
                        .as(formula.text)
                        .isCloseTo(Math.max(0, value - point.real("x") - 2), within(1e-9 * (1 + Math.abs(value))));
            }
        }
        assertThat(Math.min(linear[0], linear[1])).isGreaterThan(400);
    }

    @Test
    void linearRulesAreRecognized() {
        Rule rule = requirement("2 * (x - n / 4) + 1 >= -sqrt(9) * x").asRule();
        assertThat(rule.coefficients()).isEqualTo(Map.of("x", -5.0, "n", 0.5));
        assertThat(rule.max()).isEqualTo(1);
        Rule strict = requirement("n < max-depth").asRule();
        assertThat(strict.isLinear()).isTrue();
        assertThat(strict.violation(POINT)).isZero();
        assertThat(strict.violation(POINT.with("n", 4))).isPositive();
        assertThat(requirement("x < 1.5").asRule().violation(POINT)).isPositive();
        assertThat(requirement("x < 1.6").asRule().violation(POINT)).isZero();
        assertThat(requirement("wood != 'oak' or n > 3").asRule().violation(POINT))
                .isPositive();
        assertThat(Requirement.read("1 <= x <= n", NAMES, OptionalDouble.empty()))
                .hasSize(2)
                .allMatch(part -> part.asRule().isLinear());
    }

    @ParameterizedTest
    @CsvSource({"f = 1000 +- 2, 2", "f == 1000, 1e-3", "-2e3 = f, 2e-3", "f = 0.5, 1e-6", "f = (x +- 1) ± 1/4, 0.25"})
    void anEqualityHasATolerance(String source, double tolerance) {
        Constraint constraint = requirement(source).asConstraint();
        assertThat(constraint.isEquality()).isTrue();
        assertThat(constraint.tolerance()).isCloseTo(tolerance, withinPercentage(1e-9));
    }

    private static Requirement requirement(String source) {
        return Requirement.read(source, NAMES.withOutputs(), OptionalDouble.empty())
                .getFirst();
    }
}
