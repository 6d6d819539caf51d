package io.github.bfojava.problems.sif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Variable;
import io.github.bfojava.api.internal.text.Numbers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Files of the CUTEst collection against the values of S2MPJ, an independent decoder by Gratton and Toint. */
class CollectionTest {
    private static final Path FOLDER = Samples.ROOT.resolve("../shared/cutest");

    /** These files' H lines are not the derivatives of their G lines. Each pair is a mistake and its correction. */
    private static final Map<String, List<String>> WRONG_HESSIANS = Map.of(
            "GULF.SIF", List.of("- ALN * AEXPMA", "- ALN*AM1*EXPMA", "1.0 + V3 * ALN", "1-V3*LNYMV2*AM1"),
            "HIMMELBF.SIF", List.of("T * A * XD * XC", "T * A2 * XD * XC"),
            "MAXLIKA.SIF", List.of("Z         V         (", "Z         V         -("),
            "WATSON.SIF",
                    Stream.of(2, 3, 4, 5, 6, 7, 8)
                            .flatMap(i -> Stream.of(8, 9).map(t -> "V9        - TWOT" + i + " * T" + t))
                            .toList());

    /**
     * What S2MPJ reads in place of what two files say. It keeps 7 digits of a coefficient on an R line, and it skips
     * a line without a code, which turns the sum of squares 3PK into a linear function.
     */
    private static final Map<String, List<String>> READ_OTHERWISE = Map.of(
            "SCHMVETT.SIF", List.of("3.14159265", "3.141593  "),
            "n3PK.SIF", List.of("    'DEFAULT' SQUARE", "*"));

    @BeforeEach
    void needsTheCollection() {
        assumeTrue(Files.isDirectory(FOLDER), "The CUTEst files are not installed.");
    }

    @Test
    void theBoundConstrainedProblemsMatch() throws IOException {
        Map<String, Problem> problems = new HashMap<>();
        for (String[] row : rows("problems.tsv")) {
            if (row[0].startsWith("cutest/")) {
                Path file = FOLDER.resolve(row[0].replace("cutest/", "sif/") + ".SIF");
                Problem problem = SifProblem.read(file, parameters(row[2])).problem();
                problems.put(row[0], problem);
                assertThat(problem.start().toArray()).as(row[0]).containsExactly(vector(row[4]), within(1e-14));
                assertThat(problem.variables().stream()
                                .mapToDouble(Variable::min)
                                .toArray())
                        .as(row[0])
                        .containsExactly(vector(row[5]));
                assertThat(problem.variables().stream()
                                .mapToDouble(Variable::max)
                                .toArray())
                        .as(row[0])
                        .containsExactly(vector(row[6]));
                assertClose(row[0], problem.evaluate(problem.start()).value(), row[7]);
            }
        }
        assertThat(problems).hasSize(55);
        for (String[] row : rows("values.tsv")) {
            Problem problem = problems.get(row[0]);
            assertClose(row[0], problem.evaluate(problem.point(vector(row[1]))).value(), row[2]);
        }
    }

    @Test
    void theUnconstrainedProblemsMatch() throws IOException {
        List<String[]> rows = rows("unconstrained.tsv").stream()
                .filter(row -> row[5].equals("yes"))
                .toList();
        assertThat(rows).hasSize(103);
        for (String[] row : rows) {
            Path file = FOLDER.resolve("sif").resolve(row[6]);
            SifProblem sif = readEdited(file, READ_OTHERWISE, parameters(row[7]));
            assertThat(sif.dimension()).as(row[0]).isEqualTo(Integer.parseInt(row[8]));
            assertClose(row[0], sif.value(sif.start()), row[9]);
            assertClose(row[0], Samples.norm(sif.gradient(sif.start())), row[10]);
        }
    }

    @Test
    void theProblemsWithEqualitiesMatch() throws IOException {
        List<String[]> rows = rows("equality.tsv");
        assertThat(rows).hasSize(35);
        for (String[] row : rows) {
            Problem problem = SifProblem.read(FOLDER.resolve("sif-equality/" + row[0] + ".SIF"))
                    .problem();
            Outcome outcome = problem.evaluate(problem.start());
            boolean isSystem = row[5].isEmpty();
            int inequalities = Integer.parseInt(row[3]);
            double[] values = isSystem ? outcome.residuals() : outcome.constraints();
            double violation = IntStream.range(0, values.length)
                    .mapToDouble(j -> j < inequalities ? Math.max(0, values[j]) : Math.abs(values[j]))
                    .sum();

            assertThat(problem.start().toArray()).as(row[0]).containsExactly(vector(row[4]), within(1e-14));
            assertThat(values).as(row[0]).hasSize(inequalities + Integer.parseInt(row[2]));
            assertThat(violation).as(row[0]).isCloseTo(Double.parseDouble(row[6]), within(1e-10));
            assertThat(outcome.violation()).as(row[0]).isCloseTo(isSystem ? 0 : violation, within(1e-5));
            if (!isSystem) {
                assertClose(row[0], outcome.value(), row[5]);
            }
        }
    }

    @Test
    void hessianProductsAgreeWithDifferencesOfGradients() throws IOException {
        List<Path> files;
        try (Stream<Path> listed = Files.list(FOLDER.resolve("sif"))) {
            files = listed.toList();
        }
        assertThat(files).hasSize(158);
        for (Path file : files) {
            SifProblem sif = readEdited(file, WRONG_HESSIANS, Map.of());
            Random random = new Random(1);
            double[] x = Arrays.stream(sif.start())
                    .map(entry -> entry + 0.01 * random.nextDouble() * (entry == 0 ? 1 : entry))
                    .toArray();
            assertThat(Samples.hessianError(sif, x, random)).as("%s", file).isLessThan(1e-6);
        }
    }

    /** The minimum is from Audet and Orban's paper on tuning, and conjugate gradients find it. */
    @Test
    void threePkHasItsPublishedMinimum() {
        SifProblem sif = SifProblem.read(FOLDER.resolve("sif/n3PK.SIF"));
        double[] x = sif.start();
        double[] gradient = sif.gradient(x);
        double[] direction = gradient;
        for (int step = 0; step < 2000 && Samples.norm(gradient) > 1e-7; step++) {
            double[] product = sif.hessian(x).apply(direction);
            double curvature = 0;
            for (int i = 0; i < x.length; i++) {
                curvature += direction[i] * product[i];
            }
            double square = Math.pow(Samples.norm(gradient), 2);
            x = Samples.plus(x, -square / curvature, direction);
            gradient = Samples.plus(gradient, -square / curvature, product);
            direction = Samples.plus(gradient, Math.pow(Samples.norm(gradient), 2) / square, direction);
        }
        assertThat(sif.value(x)).isCloseTo(1.720, within(5e-4));
    }

    private static SifProblem readEdited(Path file, Map<String, List<String>> edits, Map<String, Double> parameters)
            throws IOException {
        List<String> pairs = edits.get(file.getFileName().toString());
        return pairs == null
                ? SifProblem.read(file, parameters)
                : Samples.read(Samples.edited(file, pairs.toArray(String[]::new)), parameters);
    }

    private static void assertClose(String name, double actual, String text) {
        double expected = Double.parseDouble(text);
        assertThat(actual).as(name).isCloseTo(expected, within(1e-10 * Math.abs(expected)));
    }

    private static Map<String, Double> parameters(String text) {
        return Arrays.stream(text.split(" "))
                .filter(word -> !word.isEmpty())
                .map(word -> word.split("="))
                .collect(Collectors.toMap(pair -> pair[0], pair -> Double.valueOf(pair[1])));
    }

    private static double[] vector(String text) {
        return Arrays.stream(text.split(" "))
                .mapToDouble(word -> Numbers.parse(word).orElseThrow() + 0.0)
                .toArray();
    }

    private static List<String[]> rows(String table) throws IOException {
        return Files.readAllLines(FOLDER.resolve(table)).stream()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .toList();
    }
}
