package io.github.bfojava.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The examples that need a program which may not be installed. */
class SimulatorExamplesTest {
    private static final Path EXAMPLES = Path.of(System.getProperty("bfo.root"), "examples");

    @Test
    void theFilterMeetsItsSpecificationByTheTextbookFormula() {
        assumeInstalled("ngspice");
        Run run = Run.bfo("solve", EXAMPLES.resolve("filter/study.toml"), "--json");
        assertThat(run.status()).as(run.toString()).isZero();
        Filter found = new Filter(
                run.number("/point/R1"), run.number("/point/R2"), run.number("/point/C1"), run.number("/point/C2"));
        assertThat(found.loss(1000)).isCloseTo(3, within(0.02));
        assertThat(found.loss(10_000)).isGreaterThan(38.99).isCloseTo(run.number("/outputs/attenuation"), within(0.01));
        List<Double> parts = List.of(1.0, 1.5, 2.2, 3.3, 4.7, 6.8, 10.0);
        assertThat(Lists.cartesianProduct(parts, parts).stream()
                        .filter(pair -> anyResistorsFit(pair.get(0), pair.get(1)))
                        .mapToDouble(pair -> pair.get(0) + pair.get(1))
                        .min())
                .hasValue(run.number("/value"));
    }

    @Test
    void theCompressorGainsAndGetsNoFlagThatItWouldIgnore() {
        assumeInstalled("zstd");
        Path study = EXAMPLES.resolve("compressor/study.toml");
        // The example's own limit would make this a timed test.
        Run start = Run.bfo("solve", study, "--json", "--budget", 1, "--subject-to", "seconds <= 60");
        Run run = Run.bfo("solve", study, "--json", "--budget", 30, "--subject-to", "seconds <= 60");
        assertThat(start.json("/point/length")).isEqualTo("null");
        assertThat(run.number("/failures")).isZero();
        assertThat(run.number("/value")).isLessThan(0.98 * start.number("/value"));
        assertThat(run.number("/outputs/ratio")).isGreaterThan(start.number("/outputs/ratio"));
    }

    @Test
    void theCompressorsFrontReachesBelowItsStartsSize() {
        assumeInstalled("zstd");
        Path study = EXAMPLES.resolve("trade-off/study.toml");
        Run start = Run.bfo("solve", study, "--json", "--budget", 1);
        Run run = Run.bfo("solve", study, "--json", "--budget", 20);
        assertThat(run.number("/failures")).isZero();
        assertThat(run.number("/front/0/values/0")).isLessThan(start.number("/value"));
        assertThat(run.number("/front/0/values/1")).isEqualTo(run.number("/front/0/outputs/speed"));
    }

    /** A unity-gain Sallen-Key stage, in kilohms and nanofarads. */
    private record Filter(double r1, double r2, double c1, double c2) {
        /** In dB. */
        double loss(double hertz) {
            double w = 2 * Math.PI * hertz * 1e-6;
            return 20 * Math.log10(Math.hypot(1 - w * w * r1 * r2 * c1 * c2, w * c2 * (r1 + r2)));
        }
    }

    private static boolean anyResistorsFit(double c1, double c2) {
        return IntStream.rangeClosed(4, 188)
                .boxed()
                .flatMap(i -> IntStream.rangeClosed(4, i).mapToObj(k -> new Filter(i / 4.0, k / 4.0, c1, c2)))
                .anyMatch(filter -> Math.abs(filter.loss(1000) - 3) < 0.05 && filter.loss(10_000) >= 39);
    }

    private static void assumeInstalled(String program) {
        assumeTrue(Splitter.on(File.pathSeparator)
                .splitToStream(System.getenv("PATH"))
                .anyMatch(folder -> new File(folder, program).canExecute()));
    }
}
