package io.github.bfojava.cli.answer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamedOutputsTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '~', textBlock = """
            f = 1.5D+02                               ; f            ; 150
            F  = 2 f=.5-120 g=3                       ; f            ; 0.5e-120
            12:00:01 [INFO] epoch 3, loss: -2.5, n: 4 ; loss         ; -2.5
            (a=1,f=2)                                 ; f            ; 2
            Total mass ....... : 12.5kg.              ; mass         ; 12.5
            Total mass (kg): 12.5                     ; mass         ; 12.5
            stage 2 gain = 7\\nstage 3 gain = 8       ; stage 2 gain ; 7
            v(out) = 1.0e+00 at= 3                    ; v(out)       ; 1
            val/loss: 4%\\nloss: 5                    ; val/loss     ; 4
            f = 1\\nf = 2\\nbest_f = 3\\nif f == 4    ; f            ; 2
            f: 1\\nf: converged\\nf:                  ; f            ; 1
            f = 1\\nif f <= 4 or f != 5             ; f            ; 1
            x, v(a,b) => 3                            ; v(a,b)       ; 3
            ok = True                                 ; ok           ; 1
            f = -Inf                                  ; f            ; -Infinity
            f=tensor(0.25, grad_fn=<Add>)             ; f            ; 0.25
            f = 1\\nf = ******                        ; f            ; NaN
            f = 1\\nf: None                           ; f            ; NaN
            f = 1,5                                   ; f            ; NaN
            f = 1,234.5                               ; f            ; NaN
            f = 4.7k                                  ; f            ; NaN
            f: 0:01:30                                ; f            ; NaN
            f = 1m30s                                 ; f            ; NaN
            log {"f": 1, "note": "f = 2 }"} done      ; f            ; 1
            {"f": 1, "old": {"f": 2}}                 ; f            ; 1
            {\\n "a": {\\n  "b": [1, "2.5"]\\n }\\n}  ; a.b[1]       ; 2.5
            int main() {\\n{"a": {"b": 3}}            ; a.b          ; 3
            {'f': nan, 'g': 2}                        ; g            ; 2
            {"f": 1}\\n{"f": null}                    ; f            ; NaN
            {"f": 1}\\nf = 2                          ; f            ; 2
            step 1\\n 42 \\n                          ; value        ; 42
            """)
    void aNumberIsReadAsItWasMeantOrNotAtAll(String printed, String name, double value) {
        assertThat(read(Map.of(), Set.of(name), printed.replace("\\n", "\n"))).containsEntry(name, value);
    }

    @Test
    void whatNobodyWantsYetIsKeptToo() {
        String printed = "x = 1\nmax stress = 3, min stress = 2\nname = steel\nseconds = 99\nat 12:30";
        assertThat(read(Map.of(), Set.of(), printed))
                .isEqualTo(Map.of("max stress", 3.0, "min stress", 2.0, "stress", 2.0, "seconds", 0.5));
    }

    @Test
    void aPatternMaySpanLinesAndOutranksAPair() {
        Map<String, Pattern> patterns =
                Map.of("f", Pattern.compile("corner at (\\S+) Hz"), "drag", Pattern.compile("Cd\\n-+\\n *(\\S+)"));
        assertThat(read(patterns, Set.of(), "corner at 1 Hz, corner at 2e3 Hz\nf = 9\nCd\n---\n 0.3\n 0.4 0.5"))
                .containsEntry("f", 2000.0)
                .containsEntry("drag", 0.3);
    }

    @Test
    void aFloodOfNamesHidesNoWantedOne() {
        String flood =
                IntStream.range(0, 5000).mapToObj(i -> "u" + i + " = 1\n").collect(Collectors.joining());
        assertThat(read(Map.of(), Set.of("f"), flood + "f = 2"))
                .containsEntry("f", 2.0)
                .hasSizeLessThan(1100);
    }

    @Test
    void theLastOccurrenceIsFoundAmongAnyText() {
        List<String> forms =
                List.of("%s = %s", "%s=%s", "%s: %s m/s", "{\"%s\": %s}", "{\n\"%s\":\n%s\n}", "it's (%s = %s).");
        List<String> noise =
                List.of("", "{", "}", "say \"", "a: b = c", "t=12:30", "{'", "http://h:80/?q=1", "\u00e9 \\");
        Random random = new Random(3);
        for (int i = 0; i < 3000; i++) {
            Map<String, Double> truth = new HashMap<>();
            StringJoiner printed = new StringJoiner("\n");
            for (int line = 0; line < 6; line++) {
                String name = List.of("f", "f2", "g_f").get(random.nextInt(3));
                truth.put(name, random.nextGaussian() * Math.pow(10, random.nextInt(40) - 20));
                printed.add(String.format(forms.get(random.nextInt(forms.size())), name, truth.get(name)));
                printed.add(noise.get(random.nextInt(noise.size())));
            }
            assertThat(read(Map.of(), Set.of("f"), printed.toString()))
                    .as("%s", printed)
                    .containsAllEntriesOf(truth);
        }
    }

    private static Map<String, Double> read(Map<String, Pattern> patterns, Set<String> wanted, String printed) {
        AnswerFormat.Reading reading = new NamedOutputs(patterns, wanted, Set.of("x")).begin();
        printed.lines().forEach(reading);
        return reading.answer(0.5).outcome().outputs();
    }
}
