package io.github.bfojava.engine.run.journal;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Constraint;
import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.Rule;
import io.github.bfojava.api.Sense;
import io.github.bfojava.api.Variable;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Turns the fields of a line back into what {@link Lines} wrote. A fault is a {@link BadInputException}. */
final class LineDecoder {
    private LineDecoder() {}

    /** Adds a line that is no header. */
    static Contents add(Fields fields, Contents contents) {
        String type = fields.text("type");
        if (type.equals(Lines.REVISION)) {
            contents.revise((int) fields.number("index"), outcome(fields));
            return contents;
        }
        long number = (long) fields.number("number");
        Origin origin = fields.word("origin", Origin.class);
        Point point = point(fields.object("point"), contents.header().problem());
        String function = fields.has("function") ? fields.text("function") : "";
        switch (type) {
            case Lines.EVALUATION -> {
                Outcome outcome = outcome(fields);
                Optional<String> misfit = contents.header().misfit(outcome);
                if (function.isEmpty() && misfit.isPresent()) {
                    throw new BadInputException("It has " + misfit.get() + ".");
                }
                contents.add(new Entry(number, point, outcome, origin, function));
            }
            case Lines.ANSWER -> contents.addAnswer(Evaluation.of(number, point, outcome(fields)));
            case Lines.QUESTION -> contents.add(new Question(number, point, origin, function));
            default -> throw new BadInputException("'type' cannot be '" + type + "'.");
        }
        return contents;
    }

    private static Point point(Fields given, Problem problem) {
        double[] values = new double[problem.variables().size()];
        BitSet inactive = new BitSet();
        for (int i = 0; i < values.length; i++) {
            Variable variable = problem.variables().get(i);
            inactive.set(i, !variable.dependsOn().isEmpty() && given.isNull(variable.name()));
            values[i] = inactive.get(i) ? variable.nearest(0) : given.valueOf(variable, variable.name());
        }
        return problem.point(values).withInactive(inactive);
    }

    private static Outcome outcome(Fields fields) {
        Map<String, Double> outputs = new LinkedHashMap<>();
        if (fields.has("outputs")) {
            Fields named = fields.object("outputs");
            named.keys().forEach(name -> outputs.put(name, named.number(name)));
        }
        return withoutOutputs(fields).withOutputs(outputs);
    }

    private static Outcome withoutOutputs(Fields fields) {
        return switch (fields.word("status", Outcome.Status.class)) {
            case FAILED -> Outcome.failed(fields.text("cause"), fields.text("detail"), fields.numbers("terms"));
            case TIMED_OUT -> Outcome.timedOut(fields.text("detail"));
            case CUT_OFF -> Outcome.cutOff(fields.number("value")).withConstraints(fields.numbers("constraints"));
            case SUCCEEDED -> values(fields).withConstraints(fields.numbers("constraints"));
        };
    }

    private static Outcome values(Fields fields) {
        if (fields.has("values")) {
            return Outcome.ofObjectives(fields.numbers("values"));
        }
        if (fields.has("residuals")) {
            return Outcome.ofResiduals(fields.numbers("residuals"));
        }
        return fields.has("terms") ? Outcome.ofTerms(fields.numbers("terms")) : Outcome.of(fields.number("value"));
    }

    /** The stand-ins for code change nothing: rules and conditions hold, and the goal leaves outcomes as they are. */
    static Header header(Fields fields) {
        List<Variable> variables = fields.list("variables", Fields.class).stream()
                .map(LineDecoder::variable)
                .toList();
        Problem.Builder problem = Problem.builder()
                .name(fields.text("name"))
                .addAll(variables)
                .objectiveNames(fields.list("objectives", String.class))
                .constraints((int) fields.number("constraints"))
                .residuals((int) fields.number("residuals", 0))
                .noisy(fields.has("noisy"));
        if (fields.has("constraintList")) {
            problem.constraints(fields.list("constraintList", Fields.class).stream()
                    .map(LineDecoder::constraint)
                    .toList());
        }
        for (String rule : fields.list("rules", String.class)) {
            problem.add(Rule.of(
                            rule,
                            variables.stream().limit(1).map(Variable::name).toList(),
                            _ -> -1)
                    .atMost(0));
        }
        if (fields.has("derived")) {
            problem.goal((_, measured) -> measured);
        }
        List<Sense> senses =
                fields.has("senses") ? fields.words("senses", Sense.class) : List.of(fields.word("sense", Sense.class));
        return Header.of(problem.build(senses, _ -> Outcome.failed("evaluated elsewhere")), fields.has("multilevel"));
    }

    private static Constraint constraint(Fields fields) {
        String name = fields.text("name");
        return fields.has("tolerance")
                ? Constraint.equality(name, fields.number("tolerance"))
                : Constraint.inequality(name);
    }

    private static Variable variable(Fields fields) {
        String name = fields.text("name");
        double min = fields.number("min", Double.NEGATIVE_INFINITY);
        double max = fields.number("max", Double.POSITIVE_INFINITY);
        Variable variable = switch (fields.word("type", Variable.Type.class)) {
            case REAL ->
                fields.has("values")
                        ? Variable.ordered(name, fields.list("values", String.class))
                        : Variable.real(name, min, max);
            case INTEGER -> Variable.integer(name).withBounds(min, max);
            case CATEGORICAL -> Variable.categorical(name, fields.list("choices", String.class));
        };
        variable = fields.has("step") ? variable.withStep(fields.number("step")) : variable;
        variable = fields.has("scale") ? variable.withScale(fields.number("scale")) : variable;
        variable = fields.has("log") ? variable.withLogScale() : variable;
        variable =
                fields.has("dependsOn") ? variable.when(fields.list("dependsOn", String.class), _ -> true) : variable;
        return fields.has("start") ? variable.withStart(fields.valueOf(variable, "start")) : variable;
    }
}
