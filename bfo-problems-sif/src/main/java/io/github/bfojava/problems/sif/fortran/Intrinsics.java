package io.github.bfojava.problems.sif.fortran;

import static io.github.bfojava.problems.sif.fortran.Expression.call;

import java.util.List;

/** The numeric intrinsic functions of Fortran 77, by their generic and specific names. */
final class Intrinsics {
    private Intrinsics() {}

    static Typed apply(String name, List<Typed> arguments) {
        return switch (name) {
            case "ABS", "DABS", "IABS" ->
                new Typed(
                        call(Operation.ABS, only(name, arguments)),
                        arguments.getFirst().type());
            case "INT", "IFIX", "IDINT" -> new Typed(call(Operation.TRUNCATE, only(name, arguments)), DataType.INTEGER);
            case "NINT", "IDNINT" -> new Typed(call(Operation.ROUND, only(name, arguments)), DataType.INTEGER);
            case "DBLE", "REAL", "FLOAT", "DFLOAT", "SNGL" -> real(only(name, arguments));
            case "MOD", "AMOD", "DMOD" -> pair(Operation.MOD, name, arguments);
            case "SIGN", "ISIGN", "DSIGN" -> pair(Operation.SIGN, name, arguments);
            case "DIM", "IDIM", "DDIM" -> pair(Operation.DIM, name, arguments);
            case "DPROD" -> real(pair(Operation.MULTIPLY, name, arguments).expression());
            case "ATAN2", "DATAN2" ->
                real(pair(Operation.ATAN2, name, arguments).expression());
            case "MAX", "MAX0", "AMAX1", "DMAX1" -> fold(Operation.MAX, arguments);
            case "MIN", "MIN0", "AMIN1", "DMIN1" -> fold(Operation.MIN, arguments);
            case "AMAX0" -> real(fold(Operation.MAX, arguments).as(DataType.REAL));
            case "AMIN0" -> real(fold(Operation.MIN, arguments).as(DataType.REAL));
            case "MAX1" -> new Typed(fold(Operation.MAX, arguments).as(DataType.INTEGER), DataType.INTEGER);
            case "MIN1" -> new Typed(fold(Operation.MIN, arguments).as(DataType.INTEGER), DataType.INTEGER);
            default -> real(call(realFunction(name), only(name, arguments)));
        };
    }

    private static Operation realFunction(String name) {
        return switch (name) {
            case "AINT", "DINT" -> Operation.TRUNCATE;
            case "ANINT", "DNINT" -> Operation.ROUND;
            case "SQRT", "DSQRT" -> Operation.SQRT;
            case "EXP", "DEXP" -> Operation.EXP;
            case "LOG", "ALOG", "DLOG" -> Operation.LOG;
            case "LOG10", "ALOG10", "DLOG10" -> Operation.LOG10;
            case "SIN", "DSIN" -> Operation.SIN;
            case "COS", "DCOS" -> Operation.COS;
            case "TAN", "DTAN" -> Operation.TAN;
            case "ASIN", "DASIN" -> Operation.ASIN;
            case "ACOS", "DACOS" -> Operation.ACOS;
            case "ATAN", "DATAN" -> Operation.ATAN;
            case "SINH", "DSINH" -> Operation.SINH;
            case "COSH", "DCOSH" -> Operation.COSH;
            case "TANH", "DTANH" -> Operation.TANH;
            default ->
                throw new FortranException(
                        name + " is not an intrinsic function, and external Fortran routines are not supported");
        };
    }

    private static Typed real(Expression expression) {
        return new Typed(expression, DataType.REAL);
    }

    private static Expression only(String name, List<Typed> arguments) {
        if (arguments.size() != 1) {
            throw new FortranException(name + " takes 1 argument, not " + arguments.size());
        }
        return arguments.getFirst().as(DataType.REAL);
    }

    private static Typed pair(Operation operation, String name, List<Typed> arguments) {
        if (arguments.size() != 2) {
            throw new FortranException(name + " takes 2 arguments, not " + arguments.size());
        }
        return fold(operation, arguments);
    }

    private static Typed fold(Operation operation, List<Typed> arguments) {
        return arguments.stream()
                .reduce((left, right) -> Typed.arithmetic(operation, left, right))
                .orElseThrow();
    }
}
