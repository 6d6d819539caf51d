package io.github.bfojava.problems.sif;

import static io.github.bfojava.problems.sif.Samples.MEDLEY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.bfojava.api.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RefusalTest {
    private static final String[] SCRAPS = {
        "0",
        "-1",
        "999999999",
        "1.0D+308",
        "(",
        ")",
        ",",
        "$",
        "'DEFAULT'",
        "'SCALE'",
        "X(I)",
        "**",
        "DO",
        "ND",
        "Z",
        "+",
        "\t",
        " ",
        "          ",
        "\u00e9",
        "\0",
        "ENDATA",
        "FREE FORMAT",
        ".NOT."
    };

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            " M  SIN"    ; " F  MINE"   ; MINE is an external Fortran routine
            RANGES       ; RANGERS      ; 'RANGERS' begins in column 1 but is not a heading. The nearest is RANGES
            " FR FIRST"  ; " QQ FIRST"  ; the code 'QQ' in columns 2-3 has no meaning under BOUNDS
            "X1        1.0D+20" ; "X9        1.0D+20" ; there is no variable 'X9'
            1.0D+20      ; -6.0         ; Variable 'X1': min -5 is above max -6
            1.0D+20      ; 1,5          ; '1,5' in columns 25-36 is not a number
            "N-1       N"; "N-1       M"; the integer parameter 'M' has no value
            "E1,2"       ; "E2,1"       ; there is no element 'E2,1'
            "SHARED    GROW" ; "SHARED    GREW" ; the type 'GREW' is not declared under ELEMENT TYPE
            "'SCALE'   4.0"  ; "'SCALE'   0.0"  ; the scale of PLAIN is 0
            " A  S  "    ; " A  Q  "    ; Q is not declared under TEMPORARIES
            " F+"        ; " G+"        ; G+ cannot continue a line with the code 'F'
            " FR FIRST"  ; " FR\tFIRST" ; a tab hides the columns
            """)
    void aFaultGetsItsLineAndCause(String good, String bad, String cause) throws IOException {
        String text = Files.readString(MEDLEY);
        long line = text.substring(0, text.indexOf(good) + 1).lines().count();
        assertThatThrownBy(() -> Samples.read(Samples.edited(MEDLEY, good, bad)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(".SIF, line " + line + ": " + cause);
    }

    @Test
    void aFileThatIsCutShortIsRefused() throws IOException {
        List<String> lines = Files.readAllLines(MEDLEY);
        for (int kept = 0; kept < lines.size(); kept++) {
            String text = String.join("\n", lines.subList(0, kept));
            assertThatThrownBy(() -> Samples.read(text)).isInstanceOf(BadInputException.class);
        }
    }

    @Test
    void parametersMustBeTheFilesOwn() {
        assertThatThrownBy(() -> SifProblem.read(MEDLEY, Map.of("M", 3)))
                .hasMessageEndingWith("there is no parameter 'M'. The file offers N, WEIGHT.");
        assertThatThrownBy(() -> SifProblem.read(MEDLEY, Map.of("N", 2.5)))
                .hasMessageEndingWith("line 5: N is an integer, and cannot be 2.5.");
    }

    @Test
    void missingDerivativesMatterOnlyWhenAskedFor() throws IOException {
        SifProblem sif = Samples.read(Samples.edited(MEDLEY, " H  A ", "* "));
        assertThat(sif.gradient(sif.start())).isEqualTo(SifProblem.read(MEDLEY).gradient(sif.start()));
        assertThatThrownBy(() -> sif.hessian(sif.start())).hasMessageContaining("the type GROW has no H line");
    }

    @Test
    void loopsPastTheLimitAreRefused() {
        assertThatThrownBy(() -> SifProblem.read(MEDLEY, Map.of("N", 2_000_000_000)))
                .hasMessageContaining("line 12: reading this takes more than the limit");
        assertThatThrownBy(() -> Samples.read("NAME\n" + "DO|I|1||1000\n".repeat(3) + "ND|\nENDATA"))
                .hasMessageContaining("reading this takes more than the limit");
    }

    @Test
    void aMutatedFileGivesAProblemOrAClearError() throws IOException {
        List<String> original = Files.readAllLines(MEDLEY);
        Random random = new Random(1);
        int read = 0;
        int mutants = 3000;
        for (int mutant = 0; mutant < mutants; mutant++) {
            List<String> lines = new ArrayList<>(original);
            for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
                mutate(lines, random);
            }
            try {
                SifProblem sif = Samples.read(String.join("\n", lines));
                assertThat(sif.problem().evaluate(sif.problem().start()).cause())
                        .doesNotContain("java.");
                assertThat(sif.elements()).isNotEmpty();
                assertThat(sif.hessian(sif.start()).apply(sif.gradient(sif.start())))
                        .hasSize(sif.dimension());
                read++;
            } catch (BadInputException e) {
                assertThat(e.getMessage()).matches("(?s).*\\.SIF, line \\d+: .{10,}");
            }
        }
        assertThat(read).isBetween(mutants / 10, mutants * 9 / 10);
    }

    private static void mutate(List<String> lines, Random random) {
        int at = random.nextInt(lines.size());
        switch (random.nextInt(6)) {
            case 0 -> lines.remove(at);
            case 1 -> lines.add(random.nextInt(lines.size()), lines.get(at));
            case 2 -> Collections.swap(lines, at, random.nextInt(lines.size()));
            default -> {
                int[] fieldStarts = {0, 1, 4, 14, 24, 39, 49, random.nextInt(50)};
                int column = fieldStarts[random.nextInt(fieldStarts.length)];
                String scrap = SCRAPS[random.nextInt(SCRAPS.length)];
                StringBuilder line = new StringBuilder("%-65s".formatted(lines.get(at)));
                lines.set(
                        at, line.replace(column, column + scrap.length(), scrap).toString());
            }
        }
    }
}
