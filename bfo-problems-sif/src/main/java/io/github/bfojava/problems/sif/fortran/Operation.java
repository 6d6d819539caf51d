package io.github.bfojava.problems.sif.fortran;

/** All that an expression can do. Each is an instruction, or a static method on doubles of the class it names. */
public enum Operation {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    NEGATE,
    ABS(StrictMath.class, "abs"),
    SQRT(StrictMath.class, "sqrt"),
    MAX(StrictMath.class, "max"),
    MIN(StrictMath.class, "min"),
    POWER(Arithmetic.class, "power"),
    TRUNCATE(Arithmetic.class, "truncate"),
    ROUND(Arithmetic.class, "round"),
    MOD(Arithmetic.class, "mod"),
    SIGN(Arithmetic.class, "sign"),
    DIM(Arithmetic.class, "dim"),
    LESS(Arithmetic.class, "less"),
    AT_MOST(Arithmetic.class, "atMost"),
    EQUAL(Arithmetic.class, "equal"),
    SELECT(Arithmetic.class, "select"),
    // The transcendental functions come last.
    EXP(StrictMath.class, "exp"),
    LOG(StrictMath.class, "log"),
    LOG10(StrictMath.class, "log10"),
    SIN(StrictMath.class, "sin"),
    COS(StrictMath.class, "cos"),
    TAN(StrictMath.class, "tan"),
    ASIN(StrictMath.class, "asin"),
    ACOS(StrictMath.class, "acos"),
    ATAN(StrictMath.class, "atan"),
    ATAN2(StrictMath.class, "atan2"),
    SINH(StrictMath.class, "sinh"),
    COSH(StrictMath.class, "cosh"),
    TANH(StrictMath.class, "tanh");

    private final Class<?> owner;
    private final String method;

    Operation() {
        this(void.class, "");
    }

    Operation(Class<?> owner, String method) {
        this.owner = owner;
        this.method = method;
    }

    /** The class of the method. */
    public Class<?> owner() {
        return owner;
    }

    /** The name of the method. */
    public String method() {
        return method;
    }

    boolean isTranscendental() {
        return compareTo(EXP) >= 0;
    }
}
