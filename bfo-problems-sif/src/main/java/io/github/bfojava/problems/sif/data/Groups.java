package io.github.bfojava.problems.sif.data;

import io.github.bfojava.problems.sif.cards.Card;
import io.github.bfojava.problems.sif.cards.Heading;
import io.github.bfojava.problems.sif.functions.Signature;
import io.github.bfojava.problems.sif.functions.Types;
import io.github.bfojava.problems.sif.model.Model.Inequality;
import io.github.bfojava.problems.sif.model.Term;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The groups, which become the terms of the objective and the constraints. */
final class Groups {
    static final String SCALE = "'SCALE'";

    private static final int MAX_GROUPS = 2_000_000;

    private final NameTable<Group> table = new NameTable<>("group", MAX_GROUPS);
    private final List<Combination> combinations = new ArrayList<>();
    private final Types types;
    private final Parameters parameters;
    private final Variables variables;
    private final Elements elements;
    private double defaultConstant;
    private double defaultRange = Double.POSITIVE_INFINITY;
    private @Nullable Signature defaultType;

    /** What a D card asks for. It waits until the linear parts are complete. */
    private record Combination(Group target, Group source, double multiple) {}

    Groups(Types types, Parameters parameters, Variables variables, Elements elements) {
        this.types = types;
        this.parameters = parameters;
        this.variables = variables;
        this.elements = elements;
    }

    Group get(String name, Card card) {
        return table.get(name, card);
    }

    boolean has(String name) {
        return table.has(name);
    }

    /** Takes a card under GROUPS. */
    void declare(Card card) {
        String code = card.code();
        char kind = code.isEmpty() ? ' ' : code.charAt(code.length() - 1);
        if ("NLGE".indexOf(kind) < 0
                || code.length() > 2
                || (code.length() == 2 && "XZD".indexOf(code.charAt(0)) < 0)) {
            throw card.unknownCode(Heading.GROUPS);
        }
        String name = parameters.name(card, 2);
        Group group = table.declare(name, card, () -> new Group(name, card, kind));
        parameters.forEachPair(card, 0, (field, value) -> addEntry(group, card, parameters.name(card, field), value));
    }

    private void addEntry(Group group, Card card, String name, double value) {
        if (card.code().startsWith("D")) {
            combinations.add(new Combination(group, get(name, card), value));
        } else if (!name.equals(SCALE)) {
            group.linear.add(variables.index(name, card), value);
        } else if (value == 0) {
            throw card.error("the scale of " + group.name + " is 0");
        } else {
            group.scale = value;
        }
    }

    void constant(String name, Card card, double value) {
        if (name.equals(Defaults.NAME)) {
            defaultConstant = value;
        } else {
            get(name, card).constant = value;
        }
    }

    void range(String name, Card card, double value) {
        if (name.equals(Defaults.NAME)) {
            defaultRange = value;
        } else {
            get(name, card).range = value;
        }
    }

    /** Takes a card under GROUP USES. */
    void use(Card card) {
        String name = parameters.name(card, 2);
        switch (card.code()) {
            // Some published files leave the code out.
            case "T", "XT", "ZT", "" -> {
                if (name.equals(Defaults.NAME)) {
                    defaultType = types.signature(card, 3);
                } else {
                    get(name, card).type = types.signature(card, 3);
                }
            }
            case "E", "XE", "ZE" -> {
                Group group = get(name, card);
                parameters.forEachPair(card, 1, (field, weight) -> {
                    group.elements.add(new Group.Use(elements.get(parameters.name(card, field), card), weight));
                });
            }
            case "P", "XP", "ZP" -> {
                Group group = get(name, card);
                parameters.forEachPair(
                        card, 0, (field, value) -> group.settings.add(new Group.Setting(card, field, value)));
            }
            default -> throw card.unknownCode(Heading.GROUP_USES);
        }
    }

    /** Carries out the D cards. */
    void combine(DoLoops loops) {
        for (Combination combination : combinations) {
            Group source = combination.source();
            int size = source.linear.size();
            loops.charge(combination.target().place, size);
            for (int k = 0; k < size; k++) {
                combination
                        .target()
                        .linear
                        .add(source.linear.index(k), combination.multiple() * source.linear.value(k));
            }
        }
    }

    List<Term> objective() {
        return table.all().stream()
                .filter(group -> group.kind == 'N')
                .map(this::term)
                .toList();
    }

    /** One for each L or G group, followed by another for its range if it has one. */
    List<Inequality> inequalities() {
        List<Inequality> constraints = new ArrayList<>();
        for (Group group : table.all()) {
            if (group.kind != 'N' && !isEquality(group)) {
                Term term = term(group);
                double sign = group.kind == 'L' ? 1 : -1;
                double range = rangeOf(group);
                constraints.add(new Inequality(term, sign, 0));
                if (range < Variables.INFINITE) {
                    constraints.add(new Inequality(term, -sign, range));
                }
            }
        }
        return constraints;
    }

    List<Term> equalities() {
        return table.all().stream().filter(this::isEquality).map(this::term).toList();
    }

    private boolean isEquality(Group group) {
        return group.kind == 'E' || (group.kind != 'N' && rangeOf(group) == 0);
    }

    private double rangeOf(Group group) {
        return Math.abs(Defaults.or(group.range, defaultRange));
    }

    private Term term(Group group) {
        List<Term.Weighted> parts = new ArrayList<>(group.elements.size());
        for (Group.Use use : group.elements) {
            parts.add(new Term.Weighted(elements.build(use.element()), use.weight()));
        }
        double constant = Defaults.or(group.constant, defaultConstant);
        return new Term(outer(group), group.linear, parts, constant, 1 / group.scale);
    }

    private Term.@Nullable Outer outer(Group group) {
        Signature type = group.type == null ? defaultType : group.type;
        if (type == null) {
            if (!group.settings.isEmpty()) {
                throw group.settings
                        .getFirst()
                        .card()
                        .error("the group " + group.name + " has no type, so no parameters");
            }
            return null;
        }
        double[] values = Defaults.unstated(type.parameters().size());
        for (Group.Setting setting : group.settings) {
            values[type.position(type.parameters(), "parameter", setting.card(), setting.field())] = setting.value();
        }
        Defaults.requireParameters(values, type, "group " + group.name, group.place);
        return new Term.Outer(types.function(type), values);
    }
}
