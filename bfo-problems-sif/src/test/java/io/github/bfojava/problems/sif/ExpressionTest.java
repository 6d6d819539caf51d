package io.github.bfojava.problems.sif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionTest {
    /** The value at X = 2.5 of a function with the temporaries K (integer), R (real) and YES (logical). */
    private static double value(String statements) {
        return Samples.read("""
                NAME          ONE
                VARIABLES
                |X
                GROUPS
                N|OBJ|X|1.0
                GROUP TYPE
                GV|FN|X
                GROUP USES
                T|OBJ|FN
                ENDATA
                GROUPS        ONE
                TEMPORARIES
                I|K
                R|R
                L|YES
                INDIVIDUALS
                T|FN
                %s
                ENDATA
                """.formatted(statements)).value(new double[] {2.5});
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            7 / 2 * X                               ; 7.5
            -7 / 2                                  ; -3
            X * 7 / 2                               ; 8.75
            X ** (1/2) + 2 ** (-1)                  ; 1
            2.0 ** -2 * 3                           ; 0.75
            - X ** 2                                ; -6.25
            2 ** 3 ** 2                             ; 512
            (-2.0) ** 5 + 6.25 ** .5                ; -29.5
            1 - 2 - 3 * -X                          ; 6.5
            1.D1 + 1 0 + 5e-1                       ; 20.5
            INT(-X) + 10 * NINT(-X) + NINT(X) / 2   ; -31
            AINT(X) / 4 + ANINT(0.49)               ; 0.5
            MOD(-7, 4) / 2 + DMOD(X, 1.0)           ; -0.5
            DBLE(1) / 2 + FLOAT(3) / 4 + IABS(-3)/2 ; 2.25
            SIGN(X, -1.0) + DSIGN(-1.0, 0.0)        ; -1.5
            DIM(X, 1.0) + DIM(1.0, X)               ; 1.5
            MAX(1, 7, 3) / 2 + DMIN1(X, 9.0, 4.0)   ; 5.5
            LOG10(100.0) + DLOG(EXP(X)) + SQRT(4.0) ; 6.5
            ATAN2(1.0, -1.0) / ATAN(1.0)            ; 3
            ASIN(SIN(0.5)) + ACOS(COS(X))           ; 3
            SINH(X) / COSH(X) / TANH(X) + TAN(0.0)  ; 1
            """)
    void arithmetic(String expression, double expected) {
        assertThat(value("F|||" + expression)).isCloseTo(expected, within(1e-14));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            1.EQ.1.AND.X.GE.2.5             ; true
            X .GT. 2.5 .OR. X .LT. 2.5      ; false
            .TRUE. .OR. .TRUE. .AND. .FALSE.; true
            .NOT. X .NE. 2.5 .EQV. .TRUE.   ; true
            (X <= 3) .NEQV. X /= 1          ; false
            """)
    void logic(String condition, boolean expected) {
        assertThat(value("A|YES||" + condition + "\nI|YES|R|1.0\nE|YES|R|LOG(-X)\nE|YES|R|2.0\nF|||R"))
                .isEqualTo(expected ? 1 : 2);
    }

    @Test
    void anIntegerTemporaryCutsItsValueAndMayBeAssignedAgain() {
        assertThat(value("A|K||3 * X\nA|R||K / 2\nA|K||K + 1\nF|||R + 10 * K")).isEqualTo(83);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            X * (1 + X      ; expected ')' at the end
            X +* 2          ; expected a number, a name or '(' at '*2'
            X + Z           ; Z is not a variable
            X + R           ; R is used before it has a value
            SYSTEM(X)       ; SYSTEM is not an intrinsic function
            SIN(X, X)       ; SIN takes 1 argument, not 2
            X + (X .GT. 1)  ; a logical value stands where a number is needed
            """)
    void faults(String expression, String cause) {
        assertThatThrownBy(() -> value("F|||" + expression)).hasMessageContaining("line 18: " + cause);
    }

    @Test
    void depthAndLengthAreLimited() {
        assertThatThrownBy(() -> value("F|||" + "(".repeat(900) + "X")).hasMessageContaining("nested deeper");
        assertThatThrownBy(() -> value("F|||X" + "\nF+|||+X".repeat(5000))).hasMessageContaining("longer than");
        assertThat(value("F|||X" + "\nF+|||+X".repeat(999))).isEqualTo(2500);
    }
}
