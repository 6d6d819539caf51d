package io.github.bfojava.cli.expression;

/**
 * A word of an expression.
 *
 * @param text without its quotes
 * @param start its index in the expression
 */
record Token(Kind kind, String text, int start) {
    enum Kind {
        NUMBER,
        NAME,
        /** Between single or double quotes. */
        TEXT,
        /** An operator, a bracket or a keyword. */
        SIGN,
        END
    }

    boolean is(String sign) {
        return kind == Kind.SIGN && text.equals(sign);
    }
}
