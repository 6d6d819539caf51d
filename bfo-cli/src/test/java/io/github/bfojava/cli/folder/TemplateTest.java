package io.github.bfojava.cli.folder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.primitives.Bytes;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Variable;
import io.github.bfojava.cli.expression.Names;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemplateTest {
    private static final List<Variable> VARIABLES =
            List.of(Variable.real("x"), Variable.integer("n"), Variable.categorical("wood", "ch\u00eane", "pine"));
    private static final Point POINT = Point.of(VARIABLES, 0.25, 3, 0);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"UTF-8, ''", "UTF-8, \uFEFF", "ISO-8859-1, ''", "UTF-16LE, \uFEFF", "UTF-16BE, \uFEFF", "UTF-16LE, ''"})
    void everyOtherByteStays(Charset charset, String mark) throws IOException {
        String form = mark + "* 20 \u00b0C\r\nR={%s} {y}}\r%s\t \n%s|%s|%s";
        String text =
                String.format(form, "{{x}}", "{{ 2*n :%05.1f}}", "{{wood}}", "{{'{{'}}", "{{if(n>2,'}}','b'):%3s}}");
        assertThat(template(text.getBytes(charset)).fill(POINT))
                .isEqualTo(String.format(form, "0.25", "006.0", "ch\u00eane", "{{", " }}")
                        .getBytes(charset));
    }

    @Test
    void soDoBytesThatAreNoText() throws IOException {
        Random random = new Random(4);
        for (int i = 0; i < 200; i++) {
            byte[] before = new byte[20];
            random.nextBytes(before);
            before[0] = 'a';
            before[1] = 'b';
            assertThat(template(Bytes.concat(before, " {{n}}".getBytes(UTF_8), before))
                            .fill(POINT))
                    .isEqualTo(Bytes.concat(before, " 3".getBytes(UTF_8), before));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            {{wod}}     ; The nearest is 'wood'
            {{x}        ; is not closed
            {{x:%n}}    ; is no format
            {{wood:%f}} ; A number is needed
            """)
    void aMistakeIsRefusedWithItsLine(String line, String message) {
        assertThatThrownBy(() -> template(("{{x}}\r\n\r\n" + line + "\r\n}}").getBytes(UTF_8)))
                .hasMessageContainingAll("in.tmpl, line 3: ", message);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void formatsAreThoseOfC() throws IOException {
        Random random = new Random(5);
        List<String> formats = List.of("%10.4f", "%.0f", "%+e", "%-12.2E", "%g", "%.3g", "% 012.1G", "%.17g", "%08.2f");
        List<String> command =
                new ArrayList<>(List.of("bash", "-c", "printf \"$@\"", "-", String.join("|", formats) + "\\n"));
        StringBuilder ours = new StringBuilder();
        for (int i = 0; i < 300; i++) {
            double value =
                    i % 2 == 0 ? (i - 100) / 16.0 : random.nextGaussian() * Math.pow(10, random.nextInt(24) - 12);
            command.addAll(Collections.nCopies(formats.size(), Double.toHexString(value)));
            ours.append(formats.stream()
                    .map(format -> Printf.parse(format).format(value))
                    .collect(Collectors.joining("|", "", "\n")));
        }
        ProcessBuilder printf = new ProcessBuilder(command);
        printf.environment().put("LC_ALL", "C");
        assertThat(ours).hasToString(new String(printf.start().getInputStream().readAllBytes(), UTF_8));
        assertThat(Printf.parse("%04d").format(-6.6)).isEqualTo("-007");
    }

    private Template template(byte[] bytes) throws IOException {
        return new Template(Files.write(folder.resolve("in.tmpl"), bytes), Names.of(VARIABLES));
    }
}
