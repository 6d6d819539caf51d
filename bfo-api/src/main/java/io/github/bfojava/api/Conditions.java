package io.github.bfojava.api;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;

/** The conditional variables of a problem, each after those that it reads. */
final class Conditions implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Entry[] order;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Entry(int position, int[] reads) implements Serializable {}

    /** Refuses unknown names and cycles. */
    Conditions(VariableList variables) {
        List<Entry> waiting = new ArrayList<>();
        BitSet undecided = new BitSet();
        for (int i = 0; i < variables.size(); i++) {
            Variable variable = variables.get(i);
            if (!variable.dependsOn().isEmpty()) {
                waiting.add(new Entry(i, variable.dependence().positions(variable, variables)));
                undecided.set(i);
            }
        }
        List<Entry> sorted = new ArrayList<>();
        while (!waiting.isEmpty()) {
            for (Entry entry : waiting) {
                if (!any(entry.reads, undecided)) {
                    sorted.add(entry);
                    undecided.clear(entry.position);
                }
            }
            if (!waiting.removeIf(entry -> !undecided.get(entry.position))) {
                throw cycle(variables, undecided);
            }
        }
        order = sorted.toArray(Entry[]::new);
    }

    boolean isEmpty() {
        return order.length == 0;
    }

    /** The variables that read an inactive one, or whose condition does not hold. */
    BitSet inactive(IntPredicate holds) {
        BitSet inactive = new BitSet();
        for (Entry entry : order) {
            if (any(entry.reads, inactive) || !holds.test(entry.position)) {
                inactive.set(entry.position);
            }
        }
        return inactive;
    }

    private static boolean any(int[] positions, BitSet set) {
        return Arrays.stream(positions).anyMatch(set::get);
    }

    /** Each undecided variable reads another, so following them leads into a cycle. */
    private static BadInputException cycle(VariableList variables, BitSet undecided) {
        List<Integer> path = new ArrayList<>();
        int next = undecided.nextSetBit(0);
        while (!path.contains(next)) {
            path.add(next);
            next = variables.get(next).dependsOn().stream()
                    .mapToInt(variables::position)
                    .filter(undecided::get)
                    .findFirst()
                    .orElseThrow();
        }
        path.add(next);
        String names = path.subList(path.indexOf(next), path.size()).stream()
                .map(position -> "'" + variables.get(position).name() + "'")
                .collect(Collectors.joining(" depends on "));
        return new BadInputException("The conditions form a cycle: " + names + ".");
    }
}
