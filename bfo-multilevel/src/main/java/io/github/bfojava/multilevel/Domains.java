package io.github.bfojava.multilevel;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Variable;
import io.github.bfojava.engine.run.NestedRun;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Makes the domain of one level at each outer point, from the user's {@link Bounds}. */
final class Domains {
    private static final Logger LOG = LoggerFactory.getLogger(Domains.class);

    private final Level level;
    private final int number;
    private final List<Variable> outerVariables;
    private final Ruler ruler;
    private final NestedRun run;
    private boolean warned;

    Domains(Level level, int number, List<Variable> outerVariables, Ruler ruler, NestedRun run) {
        this.level = level;
        this.number = number;
        this.outerVariables = outerVariables;
        this.ruler = ruler;
        this.run = run;
    }

    /**
     * The domain at the outer levels' values.
     *
     * @throws Undefined if it is empty
     */
    Domain at(double[] outer) {
        List<Variable> variables = new ArrayList<>(level.variables());
        ranges(outer).byName().forEach((name, range) -> {
            int i = IntStream.range(0, variables.size())
                    .filter(j -> variables.get(j).name().equals(name))
                    .filter(j -> variables.get(j).type() != Variable.Type.CATEGORICAL)
                    .findFirst()
                    .orElseThrow(() -> new BadInputException("The bounds of level " + number + " name '" + name
                            + "', which is not one of its real or integer variables."));
            variables.set(
                    i,
                    narrowed(variables.get(i), range[0], range[1])
                            .orElseThrow(() -> new Undefined("the range of '" + name + "' is empty", "")));
        });
        return new Domain(outer, outerVariables.size(), variables, ruler);
    }

    private Ranges ranges(double[] outer) {
        if (level.bounds().isEmpty()) {
            return Ranges.none();
        }
        Point point = Point.of(outerVariables, Arrays.copyOf(outer, outerVariables.size()));
        Exception failure;
        try {
            return Objects.requireNonNull(level.bounds().get().at(point));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            failure = e;
        } catch (BadInputException e) {
            throw e;
        } catch (Exception e) {
            failure = e;
        }
        run.checkLimits();
        String detail = failure instanceof IOException ? String.valueOf(failure.getMessage()) : failure.toString();
        if (!warned) {
            warned = true;
            LOG.warn("The bounds of level {} failed at {}. Such points are undefined. {}", number, point, detail);
        }
        throw new Undefined("the bounds of level " + number + " failed", detail);
    }

    /** A variable within a range, and on its own steps; empty if none of its values lies there. */
    private static Optional<Variable> narrowed(Variable variable, double min, double max) {
        if (!(min <= max)) {
            return Optional.empty();
        }
        if (variable.isOrdered()) {
            boolean any = variable.values().stream().anyMatch(value -> min <= value && value <= max);
            return any ? Optional.of(variable.withoutStart().withBounds(min, max)) : Optional.empty();
        }
        double low = min <= variable.min() ? variable.min() : inward(variable, min, 1);
        double high = max >= variable.max() ? variable.max() : inward(variable, max, -1);
        boolean empty = low > high || low < min || high > max;
        return empty ? Optional.empty() : Optional.of(variable.withoutStart().withBounds(low, high));
    }

    private static double inward(Variable variable, double bound, int side) {
        double nearest = variable.nearest(bound);
        return side * (nearest - bound) < 0 && !Ruler.isContinuous(variable)
                ? variable.nearest(nearest + side * variable.step().orElse(1))
                : nearest;
    }
}
