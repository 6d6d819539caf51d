package io.github.bfojava.problems.sif;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Element;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.internal.io.TextFiles;
import io.github.bfojava.api.internal.text.Numbers;
import io.github.bfojava.problems.sif.cards.Deck;
import io.github.bfojava.problems.sif.data.Decoder;
import io.github.bfojava.problems.sif.model.Derivatives;
import io.github.bfojava.problems.sif.model.FastSum;
import io.github.bfojava.problems.sif.model.Model;
import io.github.bfojava.problems.sif.model.Part;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A problem read from a SIF file. {@link #problem} is the form to solve; the other methods give the objective, its
 * elements and its derivatives at any point, whatever the bounds. It may be used from several threads at once. It is
 * serialized as the text of its file, so the other side needs no copy of that.
 */
public final class SifProblem implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int MAX_MEGABYTES = 100;
    private static final double EQUALITY_TOLERANCE = 1e-6;

    private final String file;
    private final String text;
    private final TreeMap<String, Double> parameters = new TreeMap<>();
    private transient String name;
    private transient Model model;
    private transient volatile @Nullable List<Part> parts;
    private transient ToDoubleFunction<double[]> objective;

    private SifProblem(String file, String text, Map<String, ? extends Number> parameters) {
        this.file = file;
        this.text = text;
        parameters.forEach((key, value) -> this.parameters.put(key, value.doubleValue()));
        decode();
    }

    /** Reads a file at the size that it sets itself; see {@link #read(Path, Map)}. */
    public static SifProblem read(Path file) {
        return read(file, Map.of());
    }

    /**
     * Reads a file with other values for some of its parameters, such as {@code Map.of("N", 100)}.
     *
     * @throws BadInputException if the file is broken, passes a limit, lacks one of the parameters, or has external
     *     routines
     */
    public static SifProblem read(Path file, Map<String, ? extends Number> parameters) {
        // The format is ASCII, but comments in old files spell their authors' names in Latin-1.
        return new SifProblem(
                file.toString(), TextFiles.read(file, MAX_MEGABYTES, StandardCharsets.ISO_8859_1), parameters);
    }

    private void decode() {
        try {
            Deck deck = new Deck(file, text);
            name = deck.name();
            model = Decoder.decode(file, deck, parameters);
            objective = FastSum.of(model.objective(), dimension());
        } catch (OutOfMemoryError e) {
            throw new BadInputException(
                    file + ": the problem does not fit in memory. Choose a smaller size, or give Java more with -Xmx.",
                    e);
        }
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        decode();
    }

    /**
     * The problem to minimize, which starts at the file's starting point moved into the bounds. Its name is the file's
     * NAME, followed by any parameters that were given. Equalities follow the inequalities, and hold within 1e-6. In
     * a file without an objective they are the residuals of a least-squares problem instead.
     */
    public Problem problem() {
        StringBuilder title = new StringBuilder(name);
        parameters.forEach(
                (key, value) -> title.append(' ').append(key).append('=').append(Numbers.format(value)));
        return Problem.builder()
                .name(title.toString())
                .addAll(model.variables())
                .constraints(model.inequalities().size())
                .equalities(model.isSystem() ? 0 : model.equalities().size(), EQUALITY_TOLERANCE)
                .residuals(model.isSystem() ? model.equalities().size() : 0)
                .build(Sense.MINIMIZE, trial -> outcome(trial.point().toArray()));
    }

    private Outcome outcome(double[] x) {
        double[] values = model.constraints(x);
        if (!model.isSystem()) {
            return Outcome.of(value(x)).withConstraints(values);
        }
        int inequalities = model.inequalities().size();
        return Outcome.ofResiduals(Arrays.copyOfRange(values, inequalities, values.length))
                .withConstraints(Arrays.copyOf(values, inequalities));
    }

    /** The number of variables, fixed ones included. */
    public int dimension() {
        return model.variables().size();
    }

    /** The file's starting point, which may lie outside the bounds. */
    public double[] start() {
        return model.start().stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** The objective. */
    public double value(double[] x) {
        return objective.applyAsDouble(checked(x));
    }

    /**
     * The gradient of the objective, from the file's G lines.
     *
     * @throws BadInputException if a function has none
     */
    public double[] gradient(double[] x) {
        return Derivatives.gradient(model.objective(), checked(x));
    }

    /**
     * The product with the Hessian of the objective at a point, from the file's G and H lines. The work is done here,
     * so keep the result for all products at the same point.
     *
     * @throws BadInputException if a function has no such lines
     */
    public UnaryOperator<double[]> hessian(double[] x) {
        UnaryOperator<double[]> product = Derivatives.hessian(model.objective(), checked(x));
        return v -> product.apply(checked(v));
    }

    /**
     * The objective as a sum, for {@link Problem.Builder#minimizeSum}. It is split as finely as the file allows, and
     * then the terms in the same variables are joined. Empty for a system of equations.
     */
    public List<Element> elements() {
        return IntStream.range(0, model.isSystem() ? 0 : parts().size())
                .mapToObj(k -> Element.of(
                        own -> parts().get(k).value(own), parts().get(k).variables()))
                .toList();
    }

    private List<Part> parts() {
        List<Part> known = parts;
        if (known == null) {
            known = Part.of(model.objective());
            parts = known;
        }
        return known;
    }

    private double[] checked(double[] x) {
        if (x.length != dimension()) {
            throw new BadInputException(name + " has " + dimension() + " variables, not " + x.length + ".");
        }
        return x;
    }
}
