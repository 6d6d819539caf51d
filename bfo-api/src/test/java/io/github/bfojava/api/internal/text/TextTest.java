package io.github.bfojava.api.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalDouble;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextTest {
    @ParameterizedTest
    @CsvSource({
        "1.5D+02, 150",
        "+.5, 0.5",
        "5., 5",
        "\u22122e0, -2",
        "1.5-120, 1.5e-120",
        "-INF, -Infinity",
        "-nan(ind), NaN"
    })
    void numbersAreReadAsProgramsPrintThem(String text, double value) {
        assertThat(Numbers.parse(text)).isEqualTo(OptionalDouble.of(value));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "1,5", "1f", "1d", "0x1p3", "1e", ".", "1 2", "1-2"})
    void otherTextIsNoNumber(String text) {
        assertThat(Numbers.parse(text)).isEmpty();
    }

    @Property(seed = "1")
    void formattedNumbersReadBack(@ForAll double value) {
        assertThat(Numbers.parse(Numbers.format(value / 3))).hasValue(value / 3);
    }

    @ParameterizedTest
    @CsvSource({"budegt, budget", "WORKER, workers", "sed, seed"})
    void aTypoFindsItsWord(String typed, String meant) {
        assertThat(Spelling.nearest(typed, List.of("seed", "budget", "workers")))
                .hasValue(meant);
    }
}
