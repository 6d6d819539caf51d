package io.github.bfojava.engine.numeric.gaussian;

import io.github.bfojava.engine.numeric.Matrices;
import io.github.bfojava.engine.numeric.Vectors;

/**
 * How the values at two places vary together: a constant, a bump, a quadratic trend and a bowl. All see the places
 * through one linear map, which learns what each direction is worth. Coordinates should be about 1 in size.
 */
public final class Kernel {
    /** The settings are followed by the logarithms of the map's diagonal, and then by the shares that mix two rows. */
    static final int MAP = Setting.ALL.size();

    static final double DIAGONAL_SPREAD = 0.6;
    static final double MIXING_SPREAD = 0.2;

    /** The bump is Wendland's function of this degree: close to Matérn's 5/2, but without an exponential. */
    private static final int DEGREE = 32;

    private static final double SUPPORT = 14;

    private final int dimension;
    private final int mixed;
    private final double[] settings;
    private final double[][] map;
    private final double sharpness;
    private final double trend;
    private final double bowl;

    /** The kernel before any learning. The map may mix so many of the first coordinates. */
    public Kernel(int dimension, int mixed) {
        this(dimension, mixed, usual(MAP + dimension + mixed * mixed));
    }

    private Kernel(int dimension, int mixed, double[] settings) {
        this.dimension = dimension;
        this.mixed = mixed;
        this.settings = settings;
        sharpness = get(Setting.SHARPNESS) / SUPPORT;
        trend = get(Setting.TREND);
        bowl = get(Setting.BOWL);
        map = Matrices.zero(dimension, dimension);
        for (int k = 0; k < dimension; k++) {
            double diagonal = StrictMath.exp(settings[MAP + k]) / Math.sqrt(dimension);
            for (int l = 0; l < mixed && k < mixed; l++) {
                map[k][l] = diagonal * settings[mixing(k, l)];
            }
            map[k][k] = diagonal;
        }
    }

    private static double[] usual(int count) {
        double[] usual = new double[count];
        Setting.ALL.forEach(setting -> usual[setting.index()] = setting.usual);
        return usual;
    }

    /** A place as the map shows it. */
    public double[] image(double[] place) {
        return Matrices.times(map, place);
    }

    /** The covariance at two images. */
    public double between(double[] a, double[] b) {
        return between(Vectors.dot(a, b), Vectors.dot(a, a), Vectors.dot(b, b));
    }

    /** The covariance at two images, from their product and their squared lengths. */
    double between(double product, double first, double second) {
        double r = sharpness * Math.sqrt(Math.max(0, first + second - 2 * product));
        double t16 = square(square(square(square(Math.max(0, 1 - r)))));
        double bump = t16 * t16 * (1 + r * (DEGREE + r * ((DEGREE * DEGREE - 1) / 3.0)));
        return 1 + bump + trend * square(1 + product) + bowl * first * second;
    }

    /** The bump's derivative by the squared distance. */
    double fall(double squaredDistance) {
        double r = sharpness * Math.sqrt(Math.max(0, squaredDistance));
        double t = Math.max(0, 1 - r);
        double t3 = t * t * t;
        double t15 = square(square(t3)) * t3;
        return -square(sharpness) * ((DEGREE + 1) * (DEGREE + 2) / 6.0) * (1 + (DEGREE - 1) * r) * t15 * t15 * t;
    }

    Kernel with(double[] otherSettings) {
        return new Kernel(dimension, mixed, otherSettings);
    }

    double[] settings() {
        return settings;
    }

    double get(Setting setting) {
        return StrictMath.exp(settings[setting.index()]);
    }

    int dimension() {
        return dimension;
    }

    int mixed() {
        return mixed;
    }

    double diagonal(int k) {
        return map[k][k];
    }

    /** The index of the setting by which row k of the map takes in coordinate l. */
    int mixing(int k, int l) {
        return MAP + dimension + k * mixed + l;
    }

    private static double square(double x) {
        return x * x;
    }
}
