package io.github.bfojava.report.internal.explain;

import static java.lang.Math.exp;
import static java.lang.Math.pow;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.Variable;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One of NIST's problems of nonlinear regression, with its certified answer. */
record NistProblem(String name, List<double[]> starts, double[] parameters, double[] errors, double[] x, double[] y) {
    static List<NistProblem> all() throws IOException {
        try (InputStream file = NistProblem.class.getResourceAsStream("/io/github/bfojava/report/nist.txt")) {
            return Stream.of(new String(file.readAllBytes(), UTF_8).split("\n\n"))
                    .skip(1)
                    .map(NistProblem::parse)
                    .toList();
        }
    }

    private static NistProblem parse(String block) {
        List<double[]> rows = block.lines()
                .skip(1)
                .map(line -> Stream.of(line.split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
        String name = block.lines().findFirst().orElseThrow();
        return new NistProblem(name, rows.subList(0, 2), rows.get(2), rows.get(3), rows.get(4), rows.get(5));
    }

    /** Without bounds, as NIST states it. */
    Problem from(double[] start) {
        return Problem.builder()
                .addAll(IntStream.range(0, start.length)
                        .mapToObj(i -> Variable.real("b" + (i + 1)).withStart(start[i]))
                        .toList())
                .residuals(x.length)
                .build(Sense.MINIMIZE, trial -> at(trial.point().toArray()));
    }

    Outcome at(double[] b) {
        return Outcome.ofResiduals(Vectors.of(x.length, k -> model(b, x[k]) - y[k]));
    }

    /** Whether a point is the certified one, to a hundredth of a standard error. */
    boolean isSolvedAt(Point point) {
        return IntStream.range(0, errors.length)
                .allMatch(i -> Math.abs(point.get(i) - parameters[i]) < errors[i] / 100);
    }

    /** The largest relative difference from the certified errors; NaN if one is missing. */
    double miss(Map<String, Double> found) {
        return IntStream.range(0, errors.length)
                .mapToDouble(i -> Math.abs(found.getOrDefault("b" + (i + 1), Double.NaN) / errors[i] - 1))
                .reduce(0, Math::max);
    }

    private double model(double[] b, double t) {
        return switch (name) {
            case "Misra1a", "BoxBOD" -> b[0] * (1 - exp(-b[1] * t));
            case "Misra1b" -> b[0] * (1 - pow(1 + b[1] * t / 2, -2));
            case "DanWood" -> b[0] * pow(t, b[1]);
            case "Rat42" -> b[0] / (1 + exp(b[1] - b[2] * t));
            case "Rat43" -> b[0] / pow(1 + exp(b[1] - b[2] * t), 1 / b[3]);
            case "MGH09" -> b[0] * (t * t + t * b[1]) / (t * t + t * b[2] + b[3]);
            case "MGH10" -> b[0] * exp(b[1] / (t + b[2]));
            case "MGH17" -> b[0] + b[1] * exp(-t * b[3]) + b[2] * exp(-t * b[4]);
            case "Lanczos3" -> b[0] * exp(-b[1] * t) + b[2] * exp(-b[3] * t) + b[4] * exp(-b[5] * t);
            case "Eckerle4" -> b[0] / b[1] * exp(-pow((t - b[2]) / b[1], 2) / 2);
            case "Thurber" -> (b[0] + t * (b[1] + t * (b[2] + t * b[3]))) / (1 + t * (b[4] + t * (b[5] + t * b[6])));
            default -> throw new IllegalArgumentException(name);
        };
    }

    @Override
    public String toString() {
        return name;
    }
}
