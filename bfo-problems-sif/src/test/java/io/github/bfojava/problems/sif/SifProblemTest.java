package io.github.bfojava.problems.sif;

import static io.github.bfojava.problems.sif.Samples.MEDLEY;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.github.bfojava.api.Element;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Variable;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SifProblemTest {
    /** The objective of MEDLEY.SIF. The point is x, then y, then the variable LATE. */
    private static double medley(double[] x, double weight) {
        int n = x.length - 2;
        double y = x[n];
        double sum = (3 * y + 3 * wave(x, 0, weight) + 8) / 4 + 2 * x[0] * x[0] + 3 * x[0] * y;
        for (int i = 0; i < n - 1; i++) {
            double t = (i + 1) * weight * x[i] + wave(x, i, weight) - 0.5 * Math.exp(x[n + 1] / 2) - 1;
            sum += Math.abs(t) <= 1.5 ? t * t : 3 * Math.abs(t) - 2.25;
        }
        return sum + Math.pow(0.1 * Arrays.stream(x, 0, n).sum() - 1, 3);
    }

    private static double wave(double[] x, int i, double weight) {
        return (i + 1) * weight * Math.sin(x[i] - 2 * x[i + 1]) * Math.pow(x[x.length - 2] + x[i] / 2, 2);
    }

    /** The sizes lie on both sides of those at which loops are compiled and long groups are split. */
    @Property(tries = 40, seed = "1")
    void valuesAndDerivativesAreThoseOfTheFormulas(@ForAll @IntRange(min = 2, max = 80) int n, @ForAll long seed) {
        Random random = new Random(seed);
        double weight = random.nextDouble();
        SifProblem sif = SifProblem.read(MEDLEY, Map.of("N", n, "WEIGHT", weight));
        double[] x = random.doubles(n + 2, -1, 1).toArray();
        assertThat(sif.value(x)).isCloseTo(medley(x, weight), within(1e-10));

        Outcome outcome = sif.problem().evaluate(sif.problem().point(x));
        assertThat(outcome.value()).isEqualTo(sif.value(x));
        double[] constraints = {x[0] + Math.exp(x[n + 1] / 2) - 1, 1 - x[1], x[1] - 1 - 2.5, 2 * x[0] - 3 * x[1]};
        assertThat(outcome.constraints()).containsExactly(constraints, within(1e-14));

        Problem sum = sif.problem().toBuilder().constraints(0).minimizeSum(sif.elements());
        assertThat(sum.evaluate(sum.point(x)).value()).isCloseTo(medley(x, weight), within(1e-10));

        double[] v = random.doubles(n + 2, -1, 1).toArray();
        double[] gradient = sif.gradient(x);
        double slope = (medley(Samples.plus(x, 1e-6, v), weight) - medley(Samples.plus(x, -1e-6, v), weight)) / 2e-6;
        for (int i = 0; i < v.length; i++) {
            slope -= gradient[i] * v[i];
        }
        assertThat(slope).isCloseTo(0, within(1e-5));
        assertThat(Samples.hessianError(sif, x, random)).isLessThan(1e-7);
    }

    @Test
    void theFirstBoundsAndStartCountAndOnlyTheProblemMovesTheStart() {
        SifProblem sif = SifProblem.read(MEDLEY);
        assertThat(sif.problem().variables())
                .extracting(Variable::name, Variable::min, Variable::max)
                .containsExactly(
                        tuple("X1", -5.0, POSITIVE_INFINITY),
                        tuple("X2", -5.0, POSITIVE_INFINITY),
                        tuple("X3", -5.0, 0.5),
                        tuple("Y", NEGATIVE_INFINITY, POSITIVE_INFINITY),
                        tuple("LATE", -5.0, POSITIVE_INFINITY));
        assertThat(sif.start()).containsExactly(0.75, 0.75, 0.75, -0.25, 0.75);
        assertThat(sif.problem().start().toArray()).containsExactly(0.75, 0.75, 0.5, -0.25, 0.75);
    }

    @Test
    void readsLinearProgramsByColumns() {
        Problem problem = Samples.read("""
                NAME          PLAN
                ROWS
                N|COST
                G|NEED
                COLUMNS
                |A|COST|2.0|NEED|1.0
                |B|'INTEGER'||COST|- 1.5+1
                |C|'ZERO-ONE'
                |M|'MARKER'||'INTORG'
                |D|NEED|4.0
                |M|'MARKER'||'INTEND'
                |E
                RHS
                |RHS|NEED|10.0
                BOUNDS
                MI|BND|A
                UP|BND|B|7.5
                UP|BND|E|0.0
                ENDATA
                """).problem();
        assertThat(problem.variables())
                .extracting(Variable::type, Variable::min, Variable::max)
                .containsExactly(
                        tuple(Variable.Type.REAL, NEGATIVE_INFINITY, 0.0),
                        tuple(Variable.Type.INTEGER, 0.0, 7.0),
                        tuple(Variable.Type.INTEGER, 0.0, 1.0),
                        tuple(Variable.Type.INTEGER, 0.0, POSITIVE_INFINITY),
                        tuple(Variable.Type.REAL, NEGATIVE_INFINITY, 0.0));
        assertThat(problem.evaluate(problem.point(-1, 2, 0, 1, 0)))
                .isEqualTo(Outcome.of(-32).withConstraints(7));
    }

    @Test
    void readsFreeFormat() {
        SifProblem sif = Samples.read("""
                NAME          FREE
                FREE FORMAT
                IE N_2; VARIABLES; DO I 1_N; X X(I); ND $ two variables
                GROUPS; N OBJ X1 3.0 X2 -1.0
                GROUP TYPE; GV SQ T; GROUP USES; T OBJ SQ
                ENDATA
                GROUPS        FREE
                FREE FORMAT
                INDIVIDUALS; T SQ; F__T*T
                ENDATA
                """);
        assertThat(sif.value(new double[] {2, 1})).isEqualTo(25);
    }

    @Test
    void computesParametersAsFortranDoes() {
        SifProblem sif = Samples.read("""
                NAME          SUMS
                IE|SEVEN||-7
                ID|A|SEVEN|20
                IS|B|A|1
                I/|C|SEVEN||B
                RF|ROOT|SQRT|8.0
                IR|D|ROOT
                I*|E|C||D
                RI|RE|E
                RD|F|RE|1.0
                RS|G|F|2.0
                VARIABLES
                X|X(A,B,,C)
                START POINT
                Z|S|X-2,3,-2||G
                ENDATA
                """);
        assertThat(sif.start()).containsExactly(2.25);
    }

    @Test
    void elementsNameOnlyTheirOwnVariables() {
        List<Element> elements = SifProblem.read(Samples.ROOT.resolve("examples/sif/CHAIN.SIF"), Map.of("N", 3))
                .elements();
        assertThat(elements.stream().map(element -> Arrays.toString(element.positions())))
                .containsExactly("[0, 1]", "[0]", "[1, 2]", "[1]");
    }

    @Test
    void aSerializedProblemNeedsNoFile() throws IOException, ClassNotFoundException {
        SifProblem sif = Samples.read(Files.readString(MEDLEY), Map.of("N", 40));
        for (Problem problem :
                List.of(sif.problem(), sif.problem().toBuilder().constraints(0).minimizeSum(sif.elements()))) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            new ObjectOutputStream(bytes).writeObject(problem);
            Problem copy = (Problem) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
            assertThat(copy.name()).isEqualTo("MEDLEY N=40");
            assertThat(copy.evaluate(copy.start()))
                    .isEqualTo(problem.evaluate(problem.start()))
                    .matches(outcome -> !outcome.isFailure());
        }
    }

    @Test
    void lineEndsBlanksAndLatinCommentsChangeNothing(@TempDir Path folder) throws IOException {
        String text = "* \u00e9\n" + Files.readString(MEDLEY).strip();
        Path file = Files.writeString(folder.resolve("A.SIF"), text.replace("\n", " \t \r\n"), ISO_8859_1);
        double[] x = {0.1, 0.2, 0.3, 0.4, 0.5};
        assertThat(SifProblem.read(file).value(x)).isCloseTo(medley(x, 0.5), within(1e-13));
    }
}
