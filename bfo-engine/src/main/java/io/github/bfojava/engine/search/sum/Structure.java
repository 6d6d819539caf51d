package io.github.bfojava.engine.search.sum;

import com.google.common.primitives.Ints;
import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.space.Space;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Which variables of a sum can be changed in the same evaluation. Variables that occur in exactly the same elements
 * form a block. Blocks are packed greedily into groups whose members share no element, so that each term of one
 * evaluation tells of at most one block of a group.
 */
public final class Structure {
    /** A block holds a square matrix of directions. */
    private static final int LARGEST_BLOCK = 200;

    private final List<List<Block>> groups = new ArrayList<>();

    Structure(int dimension, List<int[]> elements) {
        BitSet[] groupsOfElement = new BitSet[elements.size()];
        Arrays.setAll(groupsOfElement, _ -> new BitSet());
        for (Block block : blocks(dimension, elements)) {
            BitSet taken = new BitSet();
            Arrays.stream(block.elements()).forEach(e -> taken.or(groupsOfElement[e]));
            int group = taken.nextClearBit(0);
            Arrays.stream(block.elements()).forEach(e -> groupsOfElement[e].set(group));
            if (group == groups.size()) {
                groups.add(new ArrayList<>());
            }
            groups.get(group).add(block);
        }
    }

    /** The structure of a task, if it at least halves the cost of a poll. */
    public static Optional<Structure> of(Task task) {
        Space space = task.space();
        // An element of many variables makes as many groups, which would be slow to find and of no use.
        if (task.gate().isNoisy()
                || space.elements().isEmpty()
                || space.elements().stream().anyMatch(e -> 2 * e.length > space.dimension())) {
            return Optional.empty();
        }
        Structure structure = new Structure(space.dimension(), space.elements());
        IntSummaryStatistics sizes =
                structure.groups.stream().mapToInt(Structure::largestBlock).summaryStatistics();
        return 2 * sizes.getSum() <= space.dimension() && sizes.getMax() <= LARGEST_BLOCK
                ? Optional.of(structure)
                : Optional.empty();
    }

    List<List<Block>> groups() {
        return groups;
    }

    static int largestBlock(List<Block> group) {
        return group.stream()
                .mapToInt(block -> block.coordinates().length)
                .max()
                .orElse(0);
    }

    private static List<Block> blocks(int dimension, List<int[]> elements) {
        List<List<Integer>> occurrences =
                Stream.<List<Integer>>generate(ArrayList::new).limit(dimension).toList();
        for (int e = 0; e < elements.size(); e++) {
            for (int i : elements.get(e)) {
                occurrences.get(i).add(e);
            }
        }
        Map<List<Integer>, List<Integer>> alike = new LinkedHashMap<>();
        for (int i = 0; i < dimension; i++) {
            if (!occurrences.get(i).isEmpty()) {
                alike.computeIfAbsent(occurrences.get(i), _ -> new ArrayList<>())
                        .add(i);
            }
        }
        return alike.entrySet().stream()
                .map(entry -> new Block(Ints.toArray(entry.getValue()), Ints.toArray(entry.getKey())))
                .toList();
    }
}
