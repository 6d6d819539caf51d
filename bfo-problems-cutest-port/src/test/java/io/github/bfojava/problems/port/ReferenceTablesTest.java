package io.github.bfojava.problems.port;

import static java.lang.StrictMath.abs;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Variable;
import io.github.bfojava.problems.port.kit.Entry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Agreement with tables computed by S2MPJ and BenDFO, which are not part of the project. */
class ReferenceTablesTest {
    @Test
    void cutestHasTheReferenceVariablesAndStartValues() throws IOException {
        List<String[]> rows = rows("cutest/problems.tsv");
        assertThat(rows).hasSize(110);
        for (String[] row : rows) {
            Problem problem = Problems.CATALOG.problem(row[0]);
            List<Variable> variables = problem.variables();
            assertThat(variables.stream()
                            .map(variable -> variable.type() == Variable.Type.INTEGER ? "i" : "c")
                            .collect(Collectors.joining()))
                    .as(row[0])
                    .isEqualTo(row[3]);
            assertThat(problem.start().toArray()).as(row[0]).containsExactly(Problems.vector(row[4]));
            assertThat(variables.stream().mapToDouble(Variable::min).toArray())
                    .as(row[0])
                    .containsExactly(bounds(row[5]));
            assertThat(variables.stream().mapToDouble(Variable::max).toArray())
                    .as(row[0])
                    .containsExactly(bounds(row[6]));
            assertAgrees(row[0], Problems.startValue(row[0]), row[7]);
        }
    }

    @Test
    void moreWildHasTheReferenceSizesAndStarts() throws IOException {
        List<String[]> rows = rows("morewild/problems.tsv");
        assertThat(rows).hasSize(53);
        List<String> variants = List.of("smooth", "noisy", "nonsmooth");
        for (String[] row : rows) {
            String number = Entry.twoDigits(Integer.parseInt(row[0]));
            double[] start = Problems.vector(row[6]);
            assertThat(Problems.outcome("morewild-smooth/" + number, start).residuals())
                    .hasSize(Integer.parseInt(row[4]));
            for (int i = 0; i < variants.size(); i++) {
                String id = "morewild-" + variants.get(i) + "/" + number;
                assertThat(Problems.CATALOG.problem(id).start().toArray())
                        .as(id)
                        .containsExactly(start, within(1e-12));
                assertAgrees(id, Problems.startValue(id), row[7 + i]);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"cutest/values.tsv, 220", "morewild/values.tsv, 477"})
    void valuesAgreeAtRandomPoints(String table, int size) throws IOException {
        List<String[]> rows = rows(table);
        assertThat(rows).hasSize(size);
        for (String[] row : rows) {
            assertAgrees(
                    row[0], Problems.outcome(row[0], Problems.vector(row[1])).value(), row[2]);
        }
    }

    /** The tables hold -0.0 where a bound was rounded up to zero. */
    private static double[] bounds(String text) {
        return Arrays.stream(Problems.vector(text)).map(bound -> bound + 0.0).toArray();
    }

    private static void assertAgrees(String id, double actual, String reference) {
        double expected = Problems.vector(reference)[0];
        if (Double.isFinite(expected)) {
            assertThat(actual).as(id).isCloseTo(expected, within(1e-10 * abs(expected)));
        } else {
            assertThat(actual).as(id).isNaN();
        }
    }

    private static List<String[]> rows(String table) throws IOException {
        Path path = Path.of(System.getProperty("bfo.root"), "..", "shared", table);
        assumeTrue(Files.exists(path), "The reference table " + table + " is not installed.");
        return Files.readAllLines(path).stream()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .toList();
    }
}
