package io.github.bfojava.cli.expression;

import com.google.common.collect.Maps;
import com.google.common.math.DoubleMath;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/** Arithmetic, and the functions that can be called. They are strict, so that a run is the same on any JVM. */
enum Operator {
    SUM(0, x -> Arrays.stream(x).reduce(0, Double::sum)),
    NEGATION(1, x -> -x[0]),
    PRODUCT(2, x -> x[0] * x[1]),
    QUOTIENT(2, x -> x[0] / x[1]),

    ABS(Math::abs),
    SIGN(Math::signum),
    MIN(0, x -> Arrays.stream(x).min().orElseThrow()),
    MAX(0, x -> Arrays.stream(x).max().orElseThrow()),
    FLOOR(Math::floor),
    CEIL(Math::ceil),
    ROUND(x -> Math.abs(x % 1) == 0.5 ? x + x % 1 : Math.rint(x)),
    MOD(2, x -> (x[0] % x[1]) * x[1] < 0 ? x[0] % x[1] + x[1] : x[0] % x[1]),
    SQRT(Math::sqrt),
    CBRT(StrictMath::cbrt),
    HYPOT(2, x -> StrictMath.hypot(x[0], x[1])),
    POW(2, x -> StrictMath.pow(x[0], x[1])),
    EXP(StrictMath::exp),
    LN(StrictMath::log),
    LOG(StrictMath::log),
    LOG2(x -> x > 0 && DoubleMath.isPowerOfTwo(x) ? Math.rint(log2(x)) : log2(x)),
    LOG10(StrictMath::log10),
    SIN(StrictMath::sin),
    COS(StrictMath::cos),
    TAN(StrictMath::tan),
    ASIN(StrictMath::asin),
    ACOS(StrictMath::acos),
    ATAN(StrictMath::atan),
    ATAN2(2, x -> StrictMath.atan2(x[0], x[1])),
    SINH(StrictMath::sinh),
    COSH(StrictMath::cosh),
    TANH(StrictMath::tanh);

    /** By the names that users write. */
    static final Map<String, Operator> FUNCTIONS = Maps.uniqueIndex(
            EnumSet.range(ABS, TANH), function -> function.name().toLowerCase(Locale.ROOT));

    /** The number of operands; 0 for any. */
    final int arity;

    @SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
    private final ToDoubleFunction<double[]> function;

    Operator(DoubleUnaryOperator function) {
        this(1, x -> function.applyAsDouble(x[0]));
    }

    Operator(int arity, ToDoubleFunction<double[]> function) {
        this.arity = arity;
        this.function = function;
    }

    double apply(double[] operands) {
        return function.applyAsDouble(operands);
    }

    private static double log2(double x) {
        return StrictMath.log(x) / StrictMath.log(2);
    }
}
