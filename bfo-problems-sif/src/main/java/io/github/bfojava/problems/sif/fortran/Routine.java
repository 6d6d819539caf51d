package io.github.bfojava.problems.sif.fortran;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/**
 * Assignments without loops or jumps, from inputs to outputs. The inputs are the first slots, and each other slot is
 * assigned once. Two routines are equal only if they are the same, which makes one a cheap key.
 */
public final class Routine {
    /** Gives a slot its value. */
    public record Assignment(int slot, Expression value) {}

    private final int inputs;
    private final List<Assignment> assignments = new ArrayList<>();
    private final List<Expression> outputs;
    private final int size;

    /** A routine with only those of the assignments that its outputs need. */
    public Routine(int inputs, List<Assignment> all, List<Expression> outputs) {
        this.inputs = inputs;
        this.outputs = List.copyOf(outputs);
        BitSet needed = new BitSet();
        outputs.forEach(output -> output.forEachSlot(needed::set));
        for (Assignment assignment : all.reversed()) {
            if (needed.get(assignment.slot())) {
                assignments.add(assignment);
                assignment.value().forEachSlot(needed::set);
            }
        }
        Collections.reverse(assignments);
        size = inputs
                + outputs.stream().mapToInt(Expression::size).sum()
                + assignments.stream().mapToInt(step -> 1 + step.value().size()).sum();
    }

    /** The number of inputs. */
    public int inputs() {
        return inputs;
    }

    /** The assignments, in order. */
    public List<Assignment> assignments() {
        return assignments;
    }

    /** The results. */
    public List<Expression> outputs() {
        return outputs;
    }

    /** The number of nodes, as a measure of the code that it compiles to. */
    public int size() {
        return size;
    }

    /** Whether it calls a transcendental function. */
    public boolean isCostly() {
        return outputs.stream().anyMatch(Expression::isCostly)
                || assignments.stream().anyMatch(step -> step.value().isCostly());
    }
}
