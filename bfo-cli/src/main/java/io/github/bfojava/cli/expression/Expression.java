package io.github.bfojava.cli.expression;

import com.google.common.base.CharMatcher;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.internal.text.Numbers;
import java.io.Serializable;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** A number, a text or a condition that depends on a point and on its outputs. */
public final class Expression implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String source;
    private final Node node;

    private Expression(String source, Node node) {
        this.source = CharMatcher.whitespace().trimAndCollapseFrom(source, ' ');
        this.node = node;
    }

    /** Reads a number, such as {@code 2 * width}. Like the other readers, it refuses a mistake with its place. */
    public static Expression number(String source, Names names) {
        return read(source, names, Parser::wholeNumber);
    }

    /** Reads a condition, such as {@code layers > 2}. */
    public static Expression condition(String source, Names names) {
        return read(source, names, Parser::wholeCondition);
    }

    /** Reads a number or a text. */
    public static Expression any(String source, Names names) {
        return read(source, names, Parser::wholeValue);
    }

    private static Expression read(String source, Names names, Function<Parser, Node> reader) {
        boolean isName = names.variable(source.strip()).isPresent() && !source.contains("`");
        Parser parser = new Parser(isName ? "`" + source.strip() + "`" : source, names);
        return new Expression(source, reader.apply(parser));
    }

    /** The variables that it names. */
    public Set<String> variables() {
        return node.variables();
    }

    /** The outputs that it names. */
    public Set<String> outputs() {
        return node.outputs();
    }

    /** The number. Only the outputs that it needs at this point are asked for. */
    public double value(Point point, ToDoubleFunction<String> outputs) {
        return node.value(new Scope(point, outputs));
    }

    /** The number, if it names no output. */
    public double value(Point point) {
        return node.value(new Scope(point));
    }

    /** Whether a condition on variables holds. */
    public boolean holds(Point point) {
        return value(point) == 1;
    }

    /** The texts that it may give; none if it is a number. */
    public List<String> possibleTexts() {
        return node instanceof Node.Text text ? text.possibilities() : List.of();
    }

    /** The text, or the number with no digit lost. */
    public String text(Point point) {
        if (node instanceof Node.Input input) {
            return input.variable().format(point.real(input.name()));
        }
        Scope scope = new Scope(point);
        return node instanceof Node.Text text ? text.text(scope) : Numbers.format(node.value(scope));
    }

    /** As it was written. */
    @Override
    public String toString() {
        return source;
    }
}
