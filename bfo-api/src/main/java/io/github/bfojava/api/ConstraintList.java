package io.github.bfojava.api;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.RandomAccess;
import java.util.Set;
import java.util.stream.IntStream;

/** The constraints of a problem, shared by all of its outcomes. */
final class ConstraintList extends AbstractList<Constraint> implements RandomAccess, Serializable {
    static final ConstraintList NONE = counted(0, 0, 0);

    private static final long serialVersionUID = 1L;

    private final Constraint[] constraints;
    private final int equalities;
    private final double tolerance;
    private final boolean plain;

    private ConstraintList(Constraint[] constraints) {
        this.constraints = constraints;
        equalities = (int) stream().filter(Constraint::isEquality).count();
        tolerance = stream().mapToDouble(Constraint::tolerance).max().orElse(0);
        plain = equalities == 0
                && IntStream.range(0, size()).allMatch(j -> get(j).name().equals(nameAt(j)));
    }

    static ConstraintList named(List<Constraint> constraints) {
        Set<String> names = new HashSet<>();
        for (Constraint constraint : constraints) {
            if (!names.add(constraint.name())) {
                throw new BadInputException("The constraint '" + constraint.name() + "' is given twice.");
            }
        }
        return new ConstraintList(constraints.toArray(Constraint[]::new));
    }

    private static ConstraintList counted(int inequalities, int equalities, double tolerance) {
        Constraint[] all = new Constraint[checked("constraints", inequalities) + checked("equalities", equalities)];
        Arrays.setAll(
                all,
                j -> j < inequalities ? Constraint.inequality(nameAt(j)) : Constraint.equality(nameAt(j), tolerance));
        return new ConstraintList(all);
    }

    private static String nameAt(int position) {
        return "constraint" + (position + 1);
    }

    private static int checked(String kind, int count) {
        if (count < 0 || count > Problem.MAX_VARIABLES) {
            throw new BadInputException("The number of " + kind + " cannot be " + count + ".");
        }
        return count;
    }

    ConstraintList withInequalities(int count) {
        return counted(count, equalities, tolerance);
    }

    ConstraintList withEqualities(int count, double tolerance) {
        return counted(size() - equalities, count, Constraint.checkedTolerance(tolerance));
    }

    /** An outcome that knows the names and kinds of its values, or a failure if it has too few or too many. */
    Outcome mark(Outcome outcome) {
        int given = outcome.constraints().length;
        if (outcome.status() == Outcome.Status.SUCCEEDED && given != size()) {
            return Outcome.failed("wrong number of constraints", "expected " + size() + ", got " + given)
                    .withOutputs(outcome.outputs());
        }
        return outcome.judgedBy(!plain && given == size() ? this : NONE);
    }

    @Override
    public Constraint get(int index) {
        return constraints[index];
    }

    @Override
    public int size() {
        return constraints.length;
    }
}
