package io.github.bfojava.problems.sif.fortran;

/** The operations of Fortran that Java lacks. Compiled expressions call them; see {@link Operation}. */
public final class Arithmetic {
    private static final int LARGEST_MULTIPLIED_POWER = 64;

    private Arithmetic() {}

    /** {@code x**y}. The first cases vanish when this is inlined with a constant exponent. */
    public static double power(double x, double y) {
        if (y == 2) {
            return x * x;
        }
        if (y == 3) {
            return x * x * x;
        }
        if (y == 4) {
            return (x * x) * (x * x);
        }
        return y == 1 ? x : y == 0 ? 1 : otherPower(x, y);
    }

    private static double otherPower(double x, double y) {
        if (y != (int) y || Math.abs(y) > LARGEST_MULTIPLIED_POWER) {
            return StrictMath.pow(x, y);
        }
        double product = 1;
        double square = x;
        for (int bits = Math.abs((int) y); bits > 0; bits >>= 1) {
            if ((bits & 1) == 1) {
                product *= square;
            }
            square *= square;
        }
        return y < 0 ? 1 / product : product;
    }

    /** INT: towards zero. An integer has no negative zero, which adding 0 removes. */
    public static double truncate(double x) {
        return (x < 0 ? Math.ceil(x) : Math.floor(x)) + 0.0;
    }

    /** NINT: halves go away from zero. */
    public static double round(double x) {
        double whole = truncate(x);
        return Math.abs(x - whole) >= 0.5 ? whole + Math.signum(x) : whole;
    }

    /** MOD: the result has the sign of x. */
    public static double mod(double x, double y) {
        return x % y;
    }

    /** SIGN: the size of x with the sign of y, where zero is positive. */
    public static double sign(double x, double y) {
        return y >= 0 ? Math.abs(x) : -Math.abs(x);
    }

    /** DIM: the positive difference. */
    public static double dim(double x, double y) {
        return Math.max(x - y, 0);
    }

    /** {@code .LT.} */
    public static double less(double x, double y) {
        return x < y ? 1 : 0;
    }

    /** {@code .LE.} */
    public static double atMost(double x, double y) {
        return x <= y ? 1 : 0;
    }

    /** {@code .EQ.} */
    public static double equal(double x, double y) {
        return x == y ? 1 : 0;
    }

    /** A conditional assignment. */
    public static double select(double condition, double ifTrue, double ifFalse) {
        return condition != 0 ? ifTrue : ifFalse;
    }
}
