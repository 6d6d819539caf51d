package io.github.bfojava.cli.nomad;

import io.github.bfojava.api.Constraint;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.internal.text.Numbers;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The meaning of each value that a black box prints: {@code BB_OUTPUT_TYPE}. */
record OutputTypes(List<Role> roles) implements Serializable {
    private static final double EQUALITY_TOLERANCE = 1e-6;

    /** What a value is for. Both of NOMAD's barriers make a constraint, since no result may violate either. */
    enum Role {
        OBJECTIVE,
        CONSTRAINT,
        EQUALITY,
        COUNTED,
        EXTRA;

        boolean isConstraint() {
            return this == CONSTRAINT || this == EQUALITY;
        }
    }

    static OutputTypes read(NomadFile file) {
        Line line = file.find("BB_OUTPUT_TYPE").orElse(null);
        if (line == null) {
            return new OutputTypes(List.of(Role.OBJECTIVE));
        }
        List<Role> roles = line.split(0).values().stream()
                .filter(word -> !word.equals("(") && !word.equals(")"))
                .map(word -> role(line, word))
                .toList();
        int objectives = Collections.frequency(roles, Role.OBJECTIVE);
        if (objectives < 1 || objectives > Problem.MAX_OBJECTIVES) {
            throw line.refuse(
                    objectives == 0
                            ? "One output must be OBJ."
                            : "At most " + Problem.MAX_OBJECTIVES + " outputs may be OBJ.");
        }
        return new OutputTypes(roles);
    }

    private static Role role(Line line, String word) {
        return switch (word.toUpperCase(Locale.ROOT).replaceFirst("-R$", "")) {
            case "OBJ" -> Role.OBJECTIVE;
            case "PB", "CSTR", "EB", "F", "PEB" -> Role.CONSTRAINT;
            case "EQPB" -> Role.EQUALITY;
            case "CNT_EVAL" -> Role.COUNTED;
            case "NOTHING", "EXTRA_O", "BBO_UNDEFINED", "-" -> Role.EXTRA;
            default ->
                throw line.refuse("The types are OBJ, PB, CSTR, EB, EQPB, CNT_EVAL and NOTHING, not '" + word + "'.");
        };
    }

    int objectives() {
        return Collections.frequency(roles, Role.OBJECTIVE);
    }

    /** In the order of the answer. */
    List<Constraint> constraints() {
        List<Constraint> constraints = new ArrayList<>();
        for (Role role : roles.stream().filter(Role::isConstraint).toList()) {
            String name = "constraint" + (constraints.size() + 1);
            constraints.add(
                    role == Role.EQUALITY
                            ? Constraint.equality(name, EQUALITY_TOLERANCE)
                            : Constraint.inequality(name));
        }
        return constraints;
    }

    boolean hasCount() {
        return roles.contains(Role.COUNTED);
    }

    Outcome outcome(List<String> words) {
        if (words.size() != roles.size()) {
            return Outcome.failed(
                    words.isEmpty() ? "no answer" : "wrong number of values",
                    "expected a line with " + roles.size() + " for BB_OUTPUT_TYPE; got " + words.size());
        }
        if (!isAnswer(words)) {
            return Outcome.failed("the answer is not a number");
        }
        double[] values =
                numbers(words).mapToDouble(OptionalDouble::orElseThrow).toArray();
        return Outcome.ofObjectives(Arrays.copyOf(values, objectives()))
                .withConstraints(Arrays.copyOfRange(values, objectives(), values.length));
    }

    /** Whether words have the form of an answer, as {@code nan} has. */
    boolean isAnswer(List<String> words) {
        return words.size() == roles.size() && numbers(words).allMatch(OptionalDouble::isPresent);
    }

    /** Whether an answer counts against {@code MAX_BB_EVAL}. */
    boolean isCounted(List<String> words) {
        return words.size() != roles.size()
                || of(Role.COUNTED::equals, words)
                        .allMatch(word -> Numbers.parse(word).orElse(1) != 0);
    }

    /** The answer that an outcome came from, as far as it tells, with a dash for the rest. */
    List<String> words(Outcome outcome) {
        Iterator<Double> constraints = Arrays.stream(outcome.constraints()).iterator();
        Iterator<Double> objectives = Arrays.stream(outcome.objectives()).iterator();
        List<String> words = new ArrayList<>();
        for (Role role : roles) {
            Iterator<Double> values = role == Role.OBJECTIVE
                    ? objectives
                    : role.isConstraint() ? constraints : Collections.emptyIterator();
            words.add(values.hasNext() ? Numbers.format(values.next()) : "-");
        }
        return words;
    }

    private Stream<OptionalDouble> numbers(List<String> words) {
        return Stream.concat(of(Role.OBJECTIVE::equals, words), of(Role::isConstraint, words))
                .map(Numbers::parse);
    }

    private Stream<String> of(Predicate<Role> isWanted, List<String> words) {
        return IntStream.range(0, roles.size())
                .filter(i -> isWanted.test(roles.get(i)))
                .mapToObj(words::get);
    }
}
