package io.github.bfojava.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProblemTest {
    private static Problem.Builder beam() {
        return Problem.builder()
                .add(Variable.real("width", 0, 2))
                .add(Variable.integer("layers", 1, 9))
                .add(Variable.categorical("material", "steel", "oak"));
    }

    private static Outcome outcomeOf(Problem problem) {
        return problem.evaluate(problem.start());
    }

    @Test
    void aPointIsReadByNameAndKind() {
        Point point = beam().minimize(_ -> 0).start().with("material", "oak").with("width", 0.25);
        assertThat(point.real("width")).isEqualTo(0.25);
        assertThat(point.integer("layers")).isEqualTo(5);
        assertThat(point.choice("material")).isEqualTo("oak");
        assertThat(point).hasToString("width=0.25, layers=5, material=oak");
        assertThatThrownBy(() -> point.real("material")).hasMessageContaining("choice()");
        assertThatThrownBy(() -> point.integer("width")).hasMessageContaining("not an integer");
        assertThatThrownBy(() -> point.real("height")).hasMessageContaining("'height'");
        assertThatThrownBy(() -> point.with("layers", 1.5)).hasMessageContaining("'layers'");
    }

    @Test
    void pointsAreValues() {
        double[] values = {-0.0, 1, 0};
        Point point = beam().minimize(_ -> 0).point(values);
        values[1] = 2;
        point.toArray()[1] = 3;
        Point same = beam().maximize(_ -> 1).point(0, 1, 0);
        assertThat(point).isEqualTo(same).hasSameHashCodeAs(same).isNotEqualTo(same.with("layers", 2));
    }

    @Test
    void aProblemNeedsDistinctVariables() {
        assertThatThrownBy(() -> Problem.builder().minimize(_ -> 0)).hasMessageContaining("at least one variable");
        assertThatThrownBy(() -> beam().add(Variable.real("width")).minimize(_ -> 0))
                .hasMessage("Variable 'width': the name is used twice.");
    }

    @Test
    void aLatticeMustFitItsVariables() {
        assertThatThrownBy(() -> Lattice.of(List.of("a", "b"), new double[] {1, 0}))
                .hasMessageContaining("2 basis");
        assertThatThrownBy(() -> beam().lattice(Lattice.of(List.of("layers"), new double[] {0.5}))
                        .minimize(_ -> 0))
                .hasMessageContainingAll("'layers'", "whole entries");
    }

    @Test
    void whateverGoesWrongInTheFunctionIsAFailureWithItsCause() {
        assertThat(outcomeOf(beam().minimize(_ -> {
                    throw new IOException("disk full");
                })))
                .isEqualTo(Outcome.failed("java.io.IOException", "disk full"));
        assertThat(outcomeOf(beam().minimize(_ -> Double.NaN)).cause()).contains("NaN");
        assertThat(outcomeOf(beam().minimize(_ -> Double.NEGATIVE_INFINITY)).isFailure())
                .isTrue();
        assertThat(outcomeOf(beam().build(Sense.MINIMIZE, _ -> null)).detail()).contains("no outcome");
        assertThat(outcomeOf(beam().constraints(2).minimize(_ -> 1)).detail()).isEqualTo("expected 2, got 0");
    }

    @Test
    void anInterruptIsPassedOn() {
        outcomeOf(beam().minimize(_ -> {
            throw new InterruptedException();
        }));
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void anOutcomeSumsItsParts() {
        assertThat(Outcome.ofResiduals(3, -4).value()).isEqualTo(25);
        assertThat(Outcome.ofTerms(3, -4).value()).isEqualTo(-1);
        assertThat(Outcome.of(1).withConstraints(2, -5, 0.5).violation()).isEqualTo(2.5);
        assertThat(Outcome.of(1).withConstraints(0, -5).isFeasible()).isTrue();
        assertThat(Outcome.of(1).withConstraints(0, Double.NaN).cause()).isEqualTo("constraint 2 is NaN");
        assertThat(Outcome.cutOff(1).isFeasible()).isFalse();
    }

    @Test
    void aResultWithoutASuccessHasNoPoint() {
        Result result = Result.builder(StopReason.FAILED, "Nothing worked.").build();
        assertThat(result.value()).isNaN();
        assertThat(result.isFeasible()).isFalse();
        assertThatThrownBy(result::point).hasMessage("Nothing worked.");
    }

    @Test
    void aProblemCanBeSentToAnotherMachine() throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(beam().minimize(p -> p.real("width") + p.integer("layers")));
        }
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
            assertThat(outcomeOf((Problem) in.readObject()).value()).isEqualTo(6);
        }
    }

    @Test
    void aFailureMayHaveTheDetailOfAnExceptionWithoutMessage() {
        assertThat(Outcome.failed("diverged", new IOException().getMessage()))
                .isEqualTo(Outcome.failed("diverged"))
                .hasToString("diverged");
    }
}
