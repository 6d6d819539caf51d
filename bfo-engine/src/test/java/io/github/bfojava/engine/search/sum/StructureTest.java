package io.github.bfojava.engine.search.sum;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class StructureTest {
    @Property(tries = 100, seed = "1")
    void eachUsedVariableIsInOneBlockAndBlocksOfAGroupShareNoElement(@ForAll long seed) {
        Random random = new Random(seed);
        List<int[]> elements = Stream.generate(
                        () -> random.ints(3, 0, 30).distinct().toArray())
                .limit(20)
                .toList();
        List<Integer> seen = new ArrayList<>();
        for (List<Block> group : new Structure(30, elements).groups()) {
            List<Integer> touched = new ArrayList<>();
            for (Block block : group) {
                seen.addAll(Ints.asList(block.coordinates()));
                IntStream.range(0, elements.size())
                        .filter(e ->
                                Arrays.stream(block.coordinates()).anyMatch(i -> Ints.contains(elements.get(e), i)))
                        .forEach(touched::add);
            }
            assertThat(touched).doesNotHaveDuplicates();
        }
        assertThat(seen)
                .containsExactlyInAnyOrderElementsOf(elements.stream()
                        .flatMapToInt(Arrays::stream)
                        .distinct()
                        .boxed()
                        .toList());
    }
}
