package io.github.bfojava.problems.sif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.bfojava.api.Constraint;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Variable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What published files do beyond the reference document, read as SIFDecode and S2MPJ read it. */
class UntidyFilesTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            MI|B|'DEFAULT'                         ; X=-inf..0
            UP|B|'DEFAULT'|0.0                     ; X=-inf..0
            MI|B|'DEFAULT' & UP|B|'DEFAULT'|5.0    ; X=-inf..5
            MI|B|'DEFAULT' & LO|B|X|-2.0           ; X=-2..0
            MI|B|'DEFAULT' & PL|B|X                ; X=-inf..inf
            LO|B|'DEFAULT'|-1.0 & UP|B|'DEFAULT'|0 ; X=-1..0
            UP|B|'DEFAULT'|5.0 & MI|B|X            ; X=-inf..5
            FX|B|'DEFAULT'|0.0                     ; X=0..0
            FR|B|'DEFAULT'                         ; X=-inf..inf
            """)
    void defaultBoundsFollowTheRuleOfMps(String cards, String expected) {
        SifProblem sif = Samples.read(
                "NAME\nVARIABLES\n|X\nGROUPS\nN|F|X|1.0\nBOUNDS\n" + cards.replace(" & ", "\n") + "\nENDATA");
        assertThat(sif.problem().variables().get(0)).hasToString(expected);
    }

    @Test
    void linesThatSayNothingAreSkipped() {
        SifProblem sif = Samples.read("""
                NAME
                % a remark
                   Sizes
                R|SPARE
                VARIABLES
                |X1|INTEGER
                GROUPS
                XN|F|X(1)     0|.5
                QMATRIX
                |X1|X1|6.0
                ELEMENT TYPE
                EV|CUBE|V
                ELEMENT USES
                T|E|CUBE
                V|E|V||X1
                GROUP USES
                E|F|E
                ENDATA
                ELEMENTS
                EV|CUBE|V
                INDIVIDUALS
                T|CUBE
                F|||V**3
                ENDATA
                """);
        assertThat(sif.problem().variables().get(0).type()).isEqualTo(Variable.Type.REAL);
        assertThat(sif.value(new double[] {2})).isEqualTo(1 + 12 + 8);
        assertThatThrownBy(() -> Samples.read("NAME\nR|N||5.0\nENDATA")).hasMessageContaining("line 2: the code 'R'");
    }

    @Test
    void aRangeOfZeroIsAnEqualityAndEquationsAloneAreResiduals() {
        String file = "NAME\nVARIABLES\n|X\nGROUPS\nG|TIED|X|2.0\nL|LOW|X|-1.0\nN|COST%s\nRANGES\n|R|TIED|0.0\nENDATA";
        Problem constrained = Samples.read(file.formatted("|X|1.0")).problem();
        Problem system = Samples.read(file.formatted("")).problem();

        assertThat(constrained.constraintList()).map(Constraint::isEquality).containsExactly(false, true);
        assertThat(constrained.evaluate(constrained.point(3)).constraints()).containsExactly(-3, 6);
        assertThat(system.evaluate(system.point(3)))
                .isEqualTo(Outcome.ofResiduals(6).withConstraints(-3));
    }

    @ParameterizedTest
    @CsvSource({"AVGASA,8", "GILBERT,10", "LOADBAL,31", "OPTPRLOC,30", "SYNTHES1,6", "TARGUS,162"})
    void aPublishedFileIsReadWithRealVariables(String name, int dimension) {
        SifProblem sif = SifProblem.read(published(name));
        assertThat(sif.problem().variables()).hasSize(dimension).allMatch(each -> each.type() == Variable.Type.REAL);
        assertThat(sif.value(sif.start())).isFinite();
    }

    @Test
    void chandrasekharsEquationMatchesItsFormula() {
        int n = 7;
        double[] h = new Random(1).doubles(n).toArray();
        double sum = 0;
        for (int i = 1; i <= n; i++) {
            double integral = 0;
            for (int j = 1; j <= n; j++) {
                integral += i * h[j - 1] / (i + j) / n;
            }
            sum += Math.pow(h[i - 1] * (1 - integral / 2) - 1, 2);
        }
        assertThat(SifProblem.read(published("CHANDHEULS"), Map.of("N", n)).value(h))
                .isCloseTo(sum, within(1e-12));
    }

    /** The last coefficient, -10.0, begins two columns early, so that S2MPJ takes it for 0.0. */
    @Test
    void luksansChainMatchesWhatS2mpjReads() {
        double[] x = new Random(1).doubles(100).toArray();
        double sum = Math.pow(x[0] - 1, 2) + Math.pow(10 * x[98] * x[98], 2);
        for (int i = 0; i < 98; i++) {
            sum += Math.pow(10 * x[i] * x[i] - 10 * x[i + 1], 2);
            sum += Math.pow(
                    2 * Math.exp(-Math.pow(x[i] - x[i + 1], 2)) + Math.exp(-2 * Math.pow(x[i + 1] - x[i + 2], 2)), 2);
        }
        assertThat(SifProblem.read(published("LUKSAN22LS")).value(x)).isCloseTo(sum, within(1e-9));
    }

    @Test
    void theTorsionProblemEqualsItsTidyForm() throws IOException {
        Path file = published("NOBNDTOR");
        SifProblem tidy = Samples.read(Files.readString(file).replace(")   0.25            ", ")    0.25           "));
        double[] x = new Random(1).doubles(tidy.dimension()).toArray();
        assertThat(SifProblem.read(file).value(x)).isEqualTo(tidy.value(x));
    }

    private static Path published(String name) {
        Path folder = Samples.ROOT.resolve("../shared/cutest/sif-untidy");
        assumeTrue(Files.isDirectory(folder), "The CUTEst files are not installed.");
        return folder.resolve(name + ".SIF");
    }
}
