package io.github.bfojava.problems.sif;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;

/** Small files for the tests, and checks of derivatives. */
final class Samples {
    static final Path ROOT = Path.of(System.getProperty("bfo.root"));
    static final Path MEDLEY = ROOT.resolve("bfo-problems-sif/src/test/resources/MEDLEY.SIF");

    private Samples() {}

    /** Reads a text in which a line may give its fields between bars rather than in columns. */
    static SifProblem read(String text) {
        return read(text, Map.of());
    }

    static SifProblem read(String text, Map<String, ? extends Number> parameters) {
        try {
            Path file = Files.createTempFile("sample", ".SIF");
            try {
                Files.writeString(file, text.lines().map(Samples::inColumns).collect(Collectors.joining("\n")));
                return SifProblem.read(file, parameters);
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String inColumns(String line) {
        return line.contains("|")
                ? " %-2s %-10s%-10s%-15s%-10s%s".formatted((Object[]) (line + "|||||").split("\\|", -1))
                : line;
    }

    /** The text of a file with the first occurrence of each odd argument replaced by the next argument. */
    static String edited(Path file, String... pairs) throws IOException {
        String text = Files.readString(file);
        for (int i = 0; i < pairs.length; i += 2) {
            int at = text.indexOf(pairs[i]);
            assertThat(at).as(pairs[i]).isNotNegative();
            text = text.substring(0, at) + pairs[i + 1] + text.substring(at + pairs[i].length());
        }
        return text;
    }

    /** The least relative error, over several steps, between a Hessian product and a difference of gradients. */
    static double hessianError(SifProblem problem, double[] x, Random random) {
        double[] v = Arrays.stream(x)
                .map(entry -> random.nextGaussian() * Math.max(Math.abs(entry), 1e-3))
                .toArray();
        double[] product = problem.hessian(x).apply(v);
        double least = Double.POSITIVE_INFINITY;
        for (double h = 1e-3; h > 1e-9; h /= 10) {
            double[] ahead = problem.gradient(plus(x, h, v));
            double[] behind = problem.gradient(plus(x, -h, v));
            double error = norm(plus(product, -0.5 / h, plus(ahead, -1, behind))) / (norm(product) + 1e-300);
            least = error < least ? error : least;
        }
        return least;
    }

    static double[] plus(double[] x, double factor, double[] v) {
        double[] sum = new double[x.length];
        Arrays.setAll(sum, i -> x[i] + factor * v[i]);
        return sum;
    }

    static double norm(double[] x) {
        return Math.sqrt(Arrays.stream(x).map(entry -> entry * entry).sum());
    }
}
