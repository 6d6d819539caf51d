package io.github.bfojava.cli.expression;

import com.google.common.base.CharMatcher;
import io.github.bfojava.api.BadInputException;
import io.github.bfojava.cli.expression.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The words of an expression, to be taken one by one. It also says where a mistake is. */
final class Tokens {
    private static final int MAX_LENGTH = 100_000;
    private static final int SHOWN_AROUND = 50;

    /** Dots and indices are those of nested JSON. */
    static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*+(?:\\.[\\p{L}\\p{N}_]++|\\[\\d++])*+");

    private static final Pattern NUMBER = Pattern.compile("(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eEdD][+-]?\\d++)?");
    private static final Pattern SIGN =
            Pattern.compile("\\*\\*|[<>=!]=|&&|\\|\\||[-+*/^<>=!(),\\[\\]\u2212\u2264\u2265\u2260\u00b1]"
                    + "|(?i:and|or|not|in)(?![\\p{L}\\p{N}_])");

    /** What people bring from other languages, or paste from a document. */
    private static final Map<String, String> SYNONYMS = Map.of(
            "**", "^", "=", "==", "&&", "and", "||", "or", "!", "not", "\u2212", "-", "\u2264", "<=", "\u2265", ">=",
            "\u2260", "!=");

    static final String PLUS_MINUS = "\u00b1";

    private final String source;
    private final List<Token> tokens = new ArrayList<>();
    private int position;

    Tokens(String source, Names names) {
        if (source.length() > MAX_LENGTH) {
            throw new BadInputException("An expression may have at most " + MAX_LENGTH + " characters.");
        }
        this.source = source;
        int at = 0;
        while (at < source.length()) {
            at = CharMatcher.whitespace().matches(source.charAt(at)) ? at + 1 : read(at, names);
        }
        tokens.add(new Token(Kind.END, "", source.length()));
    }

    Token peek() {
        return peek(0);
    }

    Token peek(int ahead) {
        return tokens.get(Math.min(position + ahead, tokens.size() - 1));
    }

    Token next() {
        Token token = peek();
        position++;
        return token;
    }

    /** Takes the next word if it is this sign. */
    boolean take(String sign) {
        boolean there = peek().is(sign);
        position += there ? 1 : 0;
        return there;
    }

    void require(String sign) {
        if (!take(sign)) {
            throw expected("'" + sign + "'");
        }
    }

    /** Whether the next word is {@code +-}, which is two words where it is no tolerance. */
    boolean atPlusMinus() {
        return peek().is(PLUS_MINUS) || (peek().is("+") && peek(1).is("-") && peek(1).start() == peek().start() + 1);
    }

    BadInputException expected(String what) {
        Token found = peek();
        return refuse(
                found.start(),
                "Expected " + what + (found.kind() == Kind.END ? " at the end." : ", not '" + found.text() + "'."));
    }

    /** A refusal that shows the expression, with a mark under the character at an index. */
    BadInputException refuse(int at, String reason) {
        int from = Math.max(0, at - SHOWN_AROUND);
        String shown = source.substring(from, Math.min(source.length(), at + SHOWN_AROUND));
        return new BadInputException(reason + "\n  " + CharMatcher.whitespace().replaceFrom(shown, ' ') + "\n  "
                + " ".repeat(at - from) + "^");
    }

    /** Adds the word at an index, and gives its end. */
    private int read(int at, Names names) {
        char first = source.charAt(at);
        if ("\"'`".indexOf(first) >= 0) {
            int close = source.indexOf(first, at + 1);
            if (close < 0) {
                throw refuse(at, "This quote is not closed.");
            }
            tokens.add(new Token(first == '`' ? Kind.NAME : Kind.TEXT, source.substring(at + 1, close), at));
            return close + 1;
        }
        String sign = match(SIGN, at);
        String name = names.irregularAt(source, at).orElse(match(NAME, at));
        if (name.length() > sign.length()) {
            tokens.add(new Token(Kind.NAME, name, at));
            return at + name.length();
        }
        if (!sign.isEmpty()) {
            // A variable may be called "in".
            boolean named = names.variable(sign).isPresent();
            String plain = SYNONYMS.getOrDefault(sign, sign.toLowerCase(Locale.ROOT));
            tokens.add(named ? new Token(Kind.NAME, sign, at) : new Token(Kind.SIGN, plain, at));
            return at + sign.length();
        }
        String number = match(NUMBER, at);
        if (number.isEmpty()) {
            throw refuse(
                    at,
                    "'" + Character.toString(source.codePointAt(at))
                            + "' has no meaning here. A name with such a sign goes in quotes.");
        }
        tokens.add(new Token(Kind.NUMBER, number, at));
        return at + number.length();
    }

    private String match(Pattern pattern, int at) {
        Matcher matcher = pattern.matcher(source).region(at, source.length());
        return matcher.lookingAt() ? matcher.group() : "";
    }
}
