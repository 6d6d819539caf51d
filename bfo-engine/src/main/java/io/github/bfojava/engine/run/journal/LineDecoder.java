package io.github.bfojava.engine.run.journal;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.Variable;
import java.util.Arrays;
import java.util.List;

/** Turns the fields of a line back into what {@link Lines} wrote. A fault is a {@link BadInputException}. */
final class LineDecoder {
    private LineDecoder() {}

    /** Adds a line that is no header. */
    static Contents add(Fields fields, Contents contents) {
        String type = fields.text("type");
        long number = (long) fields.number("number");
        Origin origin = fields.word("origin", Origin.class);
        Fields given = fields.object("point");
        List<Variable> variables = contents.header().variables();
        double[] values = new double[variables.size()];
        Arrays.setAll(
                values, i -> given.valueOf(variables.get(i), variables.get(i).name()));
        Point point = Point.of(variables, values);
        String function = fields.has("function") ? fields.text("function") : "";
        switch (type) {
            case Lines.EVALUATION -> {
                Outcome outcome = outcome(fields);
                if (function.isEmpty() && !contents.header().fits(outcome)) {
                    throw new BadInputException("It has the wrong number of constraints.");
                }
                contents.add(new Entry(number, point, outcome, origin, function));
            }
            case Lines.ANSWER -> contents.addAnswer(Evaluation.of(number, point, outcome(fields)));
            case Lines.QUESTION -> contents.add(new Question(number, point, origin, function));
            default -> throw new BadInputException("'type' cannot be '" + type + "'.");
        }
        return contents;
    }

    private static Outcome outcome(Fields fields) {
        return switch (fields.word("status", Outcome.Status.class)) {
            case FAILED -> Outcome.failed(fields.text("cause"), fields.text("detail"), fields.numbers("terms"));
            case TIMED_OUT -> Outcome.timedOut(fields.text("detail"));
            case CUT_OFF -> Outcome.cutOff(fields.number("value")).withConstraints(fields.numbers("constraints"));
            case SUCCEEDED -> {
                double[] constraints = fields.numbers("constraints");
                Outcome bare = fields.has("residuals")
                        ? Outcome.ofResiduals(fields.numbers("residuals"))
                        : fields.has("terms")
                                ? Outcome.ofTerms(fields.numbers("terms"))
                                : Outcome.of(fields.number("value"));
                yield constraints.length == 0 ? bare : bare.withConstraints(constraints);
            }
        };
    }

    static Header header(Fields problem) {
        List<Variable> variables = problem.list("variables", Fields.class).stream()
                .map(LineDecoder::variable)
                .toList();
        return new Header(
                problem.text("name"),
                problem.word("sense", Sense.class),
                (int) problem.number("constraints"),
                (int) problem.number("residuals", 0),
                problem.has("noisy"),
                Header.indexed(variables),
                problem.has("multilevel"));
    }

    private static Variable variable(Fields fields) {
        String name = fields.text("name");
        double min = fields.number("min", Double.NEGATIVE_INFINITY);
        double max = fields.number("max", Double.POSITIVE_INFINITY);
        Variable variable = switch (fields.word("type", Variable.Type.class)) {
            case REAL -> Variable.real(name, min, max);
            case INTEGER -> Variable.integer(name).withBounds(min, max);
            case CATEGORICAL -> Variable.categorical(name, fields.list("choices", String.class));
        };
        variable = fields.has("step") ? variable.withStep(fields.number("step")) : variable;
        variable = fields.has("scale") ? variable.withScale(fields.number("scale")) : variable;
        variable = fields.has("log") ? variable.withLogScale() : variable;
        return fields.has("start") ? variable.withStart(fields.valueOf(variable, "start")) : variable;
    }
}
