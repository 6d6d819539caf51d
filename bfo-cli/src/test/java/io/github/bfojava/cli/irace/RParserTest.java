package io.github.bfojava.cli.irace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.bfojava.api.BadInputException;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RParserTest {
    private static final Map<String, Object> NAMES = Map.of("a", "5", "n", 7.0, "off", RValues.NA, "mode.x", "acs");

    /** The values are those that R 4 gives. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            mode.x == "acs"; TRUE
            mode.x %in% c('as', "mmas"); FALSE
            a %in% c(1, 5); TRUE
            a == 5.0; TRUE
            a > 10; TRUE
            as.numeric(a) > 10; FALSE
            n %in% 1:7; TRUE
            !n %in% c(1, 2) & n > 6; TRUE
            !(n > 6) || n == 7L; TRUE
            off == 1; NaN
            !(off == 1); NaN
            off == 1 | n == 7; TRUE
            off == 1 & n == 8; FALSE
            off == 1 & n == 7; NaN
            !(off %in% c(1)); TRUE
            is.na(off); TRUE
            -2^2 + 2^3^2; 508
            -n %% 3; 2
            n %/% 2 * 2; 6
            1 - 2 - 3; -4
            max(n, 9) / min(c(2, 4)); 4.5
            round(2.5) + ceiling(0.1) + trunc(-1.5); 2
            paste0("x", n); x7
            """)
    void agreesWithR(String source, String value) {
        assertThat(RValues.text(RParser.parse(source).value(NAMES::get))).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            system("ls") == 0; function 'system'
            n %o% 2; '%o%'
            a[1] == 2; '['
            n = 7; '='
            n == c(1, 2); only after %in%
            (n > 1; ends too soon
            """)
    void refusesByName(String source, String message) {
        assertThatThrownBy(() -> RParser.parse(source))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Provide
    Arbitrary<List<String>> words() {
        return Arbitraries.of(
                        "n", "a", "off", "1", "'x'", "(", ")", "c(", "round(", "min(", ",", "!", "-", "^", ":", "%in%",
                        "==", "|", "\"")
                .list()
                .ofMaxSize(6);
    }

    @Property(tries = 2000, seed = "24")
    void anyTextHasAValueOrIsRefused(@ForAll("words") List<String> words) {
        try {
            assertThat(RParser.parse(String.join(" ", words)).value(NAMES::get)).isNotNull();
        } catch (BadInputException e) {
            assertThat(e.getMessage()).isNotBlank();
        }
    }
}
