package io.github.bfojava.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class VariableTest {
    static Stream<Arguments> nonsense() {
        return Stream.of(
                refused("min 2 is above max 1", () -> Variable.real("v", 2, 1)),
                refused("no number lies in", () -> Variable.real("v", Double.NaN, 1)),
                refused(
                        "no integer lies in 0.2..0.8",
                        () -> Variable.integer("v").withBounds(0.2, 0.8)),
                refused("2^53", () -> Variable.integer("v", 1L << 60, 1L << 61)),
                refused(
                        "start 3 lies outside 0..1",
                        () -> Variable.real("v", 0, 1).withStart(3)),
                refused(
                        "start 3 lies outside 0..1",
                        () -> Variable.real("v").withStart(3).withBounds(0, 1)),
                refused("not an integer", () -> Variable.integer("v").withStart(0.5)),
                refused("not a finite number", () -> Variable.real("v").withStart(Double.NaN)),
                refused("positive bounds", () -> Variable.real("v", 0, 1).withLogScale()),
                refused(
                        "step must be a positive number",
                        () -> Variable.real("v").withStep(0)),
                refused("whole step", () -> Variable.integer("v").withStep(1.5)),
                refused(
                        "scale must be a positive number",
                        () -> Variable.real("v").withScale(-1)),
                refused("at least one choice", () -> Variable.categorical("v")),
                refused("'a' is given twice", () -> Variable.categorical("v", "a", "a")),
                refused("has no bounds", () -> Variable.categorical("v", "a").withBounds(0, 1)),
                refused(
                        "'c' is not one of a, b",
                        () -> Variable.categorical("v", "a", "b").withStart("c")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("nonsense")
    void nonsenseIsRefusedByName(String reason, Runnable declaration) {
        assertThatThrownBy(declaration::run)
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("Variable 'v'", reason);
    }

    @ParameterizedTest
    @CsvSource({
        "-Infinity, Infinity, 0",
        "2, 4, 3",
        "-1e20, 1e20, 0",
        "0, Infinity, 1",
        "0, 1e20, 1",
        "-Infinity, -3, -6",
        "-5, Infinity, 0",
        "-1.7e308, 1.7e308, 0"
    })
    void theDefaultStartIsModestAndInside(double min, double max, double start) {
        assertThat(Variable.real("v", min, max).firstValue()).isEqualTo(start);
    }

    @Test
    void aLogScaleStartsAtTheGeometricMean() {
        assertThat(Variable.real("v", 1e-6, 1e-2).withLogScale().firstValue()).isCloseTo(1e-4, withinPercentage(1e-9));
    }

    @Test
    void stepsAreCountedInDecimalFromTheLowerBound() {
        Variable tenths = Variable.real("v", 0.1, 0.75).withStep(0.1);
        assertThat(DoubleStream.of(-1, 0.29, 0.61, 0.75, 9).map(tenths::nearest))
                .containsExactly(0.1, 0.3, 0.6, 0.7, 0.7);
        assertThat(Variable.integer("v").withStart(3).withStep(5).nearest(-1)).isEqualTo(-2);
    }

    @Test
    void stepsAreNotCountedFromABoundThatStandsForNone() {
        assertThat(Variable.real("v", -1e20, 1e20).withStep(0.1).nearest(0.33)).isEqualTo(0.3);
        assertThat(Variable.real("v", -1e20, 1.05).withStep(0.1).nearest(0.33)).isEqualTo(0.35);
        assertThat(Variable.integer("v", Long.MIN_VALUE, Long.MAX_VALUE)
                        .withStart(3)
                        .withStep(2)
                        .firstValue())
                .isEqualTo(3);
    }

    @Property(seed = "1")
    void theNearestValueIsAllowedAndNear(
            @ForAll @DoubleRange(min = -100, max = 100) double min,
            @ForAll @DoubleRange(min = 0, max = 50) double width,
            @ForAll @DoubleRange(min = 0.01, max = 9) double step,
            @ForAll @DoubleRange(min = -200, max = 200) double value) {
        Variable variable = Variable.real("v", min, min + width).withStep(step);
        double nearest = variable.nearest(value);
        assertThat(nearest).isBetween(variable.min(), variable.max()).isEqualTo(variable.nearest(nearest));
        assertThat(nearest).isCloseTo(Math.max(min, Math.min(min + width, value)), within(step * 1.000001));
        assertThat((nearest - min) / step).isCloseTo(Math.rint((nearest - min) / step), within(1e-9));
    }

    @Property(seed = "2")
    void textLosesNoDigit(@ForAll long bits) {
        double value = Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L);
        double finite = Double.isFinite(value) ? value + 0.0 : 1;
        Variable variable = Variable.real("v");
        assertThat(variable.parse(variable.format(finite))).isEqualTo(finite);
    }

    @Test
    void integersPrintWithoutAPointOrAnExponent() {
        assertThat(Variable.integer("v").format(1e15)).isEqualTo("1000000000000000");
    }

    private static Arguments refused(String reason, Runnable declaration) {
        return Arguments.of(reason, declaration);
    }
}
