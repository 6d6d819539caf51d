package io.github.bfojava.problems.port.constrained;

import static io.github.bfojava.problems.port.kit.Inputs.binary;
import static io.github.bfojava.problems.port.kit.Inputs.boxed;
import static io.github.bfojava.problems.port.kit.Inputs.joined;
import static io.github.bfojava.problems.port.kit.Inputs.several;
import static io.github.bfojava.problems.port.kit.Inputs.whole;
import static io.github.bfojava.problems.port.kit.Maths.cube;
import static io.github.bfojava.problems.port.kit.Maths.fourth;
import static io.github.bfojava.problems.port.kit.Maths.norm;
import static io.github.bfojava.problems.port.kit.Maths.square;
import static io.github.bfojava.problems.port.kit.Maths.sum;
import static io.github.bfojava.problems.port.kit.Maths.sumOfSquares;
import static java.lang.StrictMath.PI;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log1p;
import static java.lang.StrictMath.sqrt;

import io.github.bfojava.api.Variable;
import io.github.bfojava.problems.port.kit.Entry;
import java.util.List;

/** Engineering designs and process choices. Where the source gives no start, it is the middle of the box. */
final class Designs {
    /** Plates come in sixteenths of an inch. */
    private static final double PLATE = 0.0625;

    private Designs() {}

    static List<Entry> entries() {
        return List.of(
                weldedBeam().entry("welded-beam", "Cost of a welded beam under limits on stress, sag and buckling"),
                spring().entry("spring", "Weight of a tension spring"),
                truss().entry("three-bar-truss", "Volume of a truss under limits on stress"),
                cantilever().entry("cantilever", "Weight of a cantilever of five hollow sections"),
                pressureVessel().entry("pressure-vessel", "Cost of a vessel made of stock plates (2 integers)"),
                speedReducer().entry("speed-reducer", "Weight of a gearbox (1 integer)"),
                flowsheet().entry("flowsheet", "A process choice with a constraint that is not convex (1 binary)"),
                processPlanning().entry("process-planning", "Which of three processes to build (3 binaries)"),
                processSynthesis().entry("process-synthesis", "Three flows coupled to four choices (4 binaries)"));
    }

    /** Ragsdell and Phillips (1976), in the form of Coello (2000). */
    private static ConstrainedProblem weldedBeam() {
        return new ConstrainedProblem(
                List.of(
                        Variable.real("weld", 0.1, 2),
                        Variable.real("overlap", 0.1, 10),
                        Variable.real("height", 0.1, 10),
                        Variable.real("width", 0.1, 2)),
                x -> 1.10471 * square(x[0]) * x[1] + 0.04811 * x[2] * x[3] * (14 + x[1]),
                x -> {
                    double load = 6000;
                    double length = 14;
                    double young = 30e6;
                    double radius = norm(x[1], x[0] + x[2]) / 2;
                    double polarMoment = 2 * sqrt(2) * x[0] * x[1] * (square(x[1]) / 12 + square(x[0] + x[2]) / 4);
                    double direct = load / (sqrt(2) * x[0] * x[1]);
                    double torsion = load * (length + x[1] / 2) * radius / polarMoment;
                    double buckling = 4.013
                            * young
                            * x[2]
                            * cube(x[3])
                            / (6 * square(length))
                            * (1 - x[2] / (2 * length) * sqrt(young / (4 * 12e6)));
                    return new double[] {
                        sqrt(square(direct) + direct * torsion * x[1] / radius + square(torsion)) - 13_600,
                        6 * load * length / (x[3] * square(x[2])) - 30_000,
                        x[0] - x[3],
                        0.10471 * square(x[0]) + 0.04811 * x[2] * x[3] * (14 + x[1]) - 5,
                        0.125 - x[0],
                        4 * load * cube(length) / (young * cube(x[2]) * x[3]) - 0.25,
                        load - buckling
                    };
                });
    }

    /** Belegundu (1982) and Arora (1989). */
    private static ConstrainedProblem spring() {
        return new ConstrainedProblem(
                List.of(
                        Variable.real("wire", 0.05, 2),
                        Variable.real("coil", 0.25, 1.3),
                        Variable.real("turns", 2, 15)),
                x -> (x[2] + 2) * x[1] * square(x[0]),
                x -> new double[] {
                    1 - cube(x[1]) * x[2] / (71_785 * fourth(x[0])),
                    x[1] * (4 * x[1] - x[0]) / (12_566 * cube(x[0]) * (x[1] - x[0])) + 1 / (5108 * square(x[0])) - 1,
                    1 - 140.45 * x[0] / (square(x[1]) * x[2]),
                    (x[0] + x[1]) / 1.5 - 1
                });
    }

    /** Nowacki (1974), in the form of Ray and Saini (2001). */
    private static ConstrainedProblem truss() {
        return new ConstrainedProblem(
                List.of(Variable.real("outer", 0, 1), Variable.real("middle", 0, 1)),
                x -> 100 * (2 * sqrt(2) * x[0] + x[1]),
                x -> {
                    double stiffness = sqrt(2) * square(x[0]) + 2 * x[0] * x[1];
                    return new double[] {
                        2 * (sqrt(2) * x[0] + x[1]) / stiffness - 2,
                        2 * x[1] / stiffness - 2,
                        2 / (x[0] + sqrt(2) * x[1]) - 2
                    };
                });
    }

    /** Svanberg (1987), with his start. */
    private static ConstrainedProblem cantilever() {
        return new ConstrainedProblem(
                several(5, k -> boxed("side" + k, 0.01, 100, 5)), x -> 0.0624 * sum(x), x -> new double[] {
                    61 / cube(x[0]) + 37 / cube(x[1]) + 19 / cube(x[2]) + 7 / cube(x[3]) + 1 / cube(x[4]) - 1
                });
    }

    /** Sandgren (1990). Yang, Huyck, Karamanoglu and Khan (2013) prove the optimum. */
    private static ConstrainedProblem pressureVessel() {
        return new ConstrainedProblem(
                List.of(
                        whole("shell", 1, 99, 50),
                        whole("head", 1, 99, 50),
                        Variable.real("radius", 10, 200),
                        Variable.real("length", 10, 200)),
                x -> {
                    double shell = PLATE * x[0];
                    return 0.6224 * shell * x[2] * x[3]
                            + 1.7781 * PLATE * x[1] * square(x[2])
                            + square(shell) * (3.1661 * x[3] + 19.84 * x[2]);
                },
                x -> new double[] {
                    0.0193 * x[2] - PLATE * x[0],
                    0.00954 * x[2] - PLATE * x[1],
                    1_296_000 - PI * square(x[2]) * (x[3] + 4 * x[2] / 3),
                    x[3] - 240
                });
    }

    /** Golinski (1973). */
    private static ConstrainedProblem speedReducer() {
        return new ConstrainedProblem(
                List.of(
                        Variable.real("face", 2.6, 3.6),
                        Variable.real("module", 0.7, 0.8),
                        whole("teeth", 17, 28, 22),
                        Variable.real("length1", 7.3, 8.3),
                        Variable.real("length2", 7.3, 8.3),
                        Variable.real("shaft1", 2.9, 3.9),
                        Variable.real("shaft2", 5, 5.5)),
                x -> 0.7854 * x[0] * square(x[1]) * (3.3333 * square(x[2]) + 14.9334 * x[2] - 43.0934)
                        - 1.508 * x[0] * sumOfSquares(x[5], x[6])
                        + 7.4777 * (cube(x[5]) + cube(x[6]))
                        + 0.7854 * (x[3] * square(x[5]) + x[4] * square(x[6])),
                x -> {
                    double pitch = x[1] * x[2];
                    return new double[] {
                        27 / (x[0] * x[1] * pitch) - 1,
                        397.5 / (x[0] * square(pitch)) - 1,
                        1.93 * cube(x[3]) / (pitch * fourth(x[5])) - 1,
                        1.93 * cube(x[4]) / (pitch * fourth(x[6])) - 1,
                        sqrt(square(745 * x[3] / pitch) + 16.9e6) / (110 * cube(x[5])) - 1,
                        sqrt(square(745 * x[4] / pitch) + 157.5e6) / (85 * cube(x[6])) - 1,
                        pitch / 40 - 1,
                        5 * x[1] / x[0] - 1,
                        x[0] / (12 * x[1]) - 1,
                        (1.5 * x[5] + 1.9) / x[3] - 1,
                        (1.1 * x[6] + 1.9) / x[4] - 1
                    };
                });
    }

    /** Floudas, Nonlinear and Mixed-Integer Optimization (1995). */
    private static ConstrainedProblem flowsheet() {
        return new ConstrainedProblem(
                List.of(Variable.real("x1", 0.2, 1), Variable.real("x2", -2.22554, -1), binary("y", 0)),
                x -> 5 * square(x[0] - 0.5) - 0.7 * x[2] + 0.8,
                x -> new double[] {-exp(x[0] - 0.2) - x[1], x[1] + 1.1 * x[2] + 1, x[0] - 1.2 * x[2] - 0.2});
    }

    /** The first example of Duran and Grossmann (1986). */
    private static ConstrainedProblem processPlanning() {
        return new ConstrainedProblem(
                joined(
                        List.of(Variable.real("x1", 0, 2), Variable.real("x2", 0, 2), Variable.real("x3", 0, 1)),
                        several(3, k -> binary("y" + k, 0))),
                x -> 5 * x[3]
                        + 6 * x[4]
                        + 8 * x[5]
                        + 10 * x[0]
                        - 7 * x[2]
                        - 18 * log1p(x[1])
                        - 19.2 * log1p(x[0] - x[1])
                        + 10,
                x -> new double[] {
                    0.8 * x[2] - 0.8 * log1p(x[1]) - 0.96 * log1p(x[0] - x[1]),
                    x[2] + 2 * x[5] - 2 - log1p(x[1]) - 1.2 * log1p(x[0] - x[1]),
                    x[1] - x[0],
                    x[1] - 2 * x[3],
                    x[0] - x[1] - 2 * x[4],
                    x[3] + x[4] - 1
                });
    }

    /** Yuan, Zhang, Pibouleau and Domenech (1988). */
    private static ConstrainedProblem processSynthesis() {
        return new ConstrainedProblem(
                joined(
                        List.of(Variable.real("x1", 0, 1.2), Variable.real("x2", 0, 1.8), Variable.real("x3", 0, 2.5)),
                        several(4, k -> binary("y" + k, 0))),
                x -> sumOfSquares(x[0] - 1, x[1] - 2, x[2] - 3, x[3] - 1, x[4] - 2, x[5] - 1) - log1p(x[6]),
                x -> new double[] {
                    x[0] + x[1] + x[2] + x[3] + x[4] + x[5] - 5,
                    sumOfSquares(x[0], x[1], x[2], x[5]) - 5.5,
                    x[0] + x[3] - 1.2,
                    x[1] + x[4] - 1.8,
                    x[2] + x[5] - 2.5,
                    x[0] + x[6] - 1.2,
                    sumOfSquares(x[1], x[4]) - 1.64,
                    sumOfSquares(x[2], x[5]) - 4.25,
                    sumOfSquares(x[2], x[4]) - 4.64
                });
    }
}
