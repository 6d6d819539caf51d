package io.github.bfojava.problems.sif.data;

import io.github.bfojava.api.Variable;
import io.github.bfojava.problems.sif.cards.Card;
import io.github.bfojava.problems.sif.cards.Deck;
import io.github.bfojava.problems.sif.cards.Heading;
import io.github.bfojava.problems.sif.cards.Section;
import io.github.bfojava.problems.sif.functions.Types;
import io.github.bfojava.problems.sif.model.Model;
import io.github.bfojava.problems.sif.model.NonlinearElement;
import io.github.bfojava.problems.sif.model.SparseVector;
import io.github.bfojava.problems.sif.model.Term;
import io.github.bfojava.problems.sif.model.TypeFunction;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Turns a deck into a model, after Conn, Gould and Toint, "The SIF Reference Document". */
public final class Decoder {
    private static final double[] NO_PARAMETERS = {};
    private static final TypeFunction PRODUCT = TypeFunction.product();

    private final Types elementTypes = new Types(Heading.ELEMENT_TYPE);
    private final Types groupTypes = new Types(Heading.GROUP_TYPE);
    private final Variables variables = new Variables();
    private final List<Term.Weighted> quadratic = new ArrayList<>();
    private final Map<Heading, String> firstVectors = new EnumMap<>(Heading.class);
    private final Parameters parameters;
    private final DoLoops loops;
    private final Elements elements;
    private final Groups groups;
    private boolean betweenIntegerMarkers;

    private Decoder(Parameters parameters) {
        this.parameters = parameters;
        loops = new DoLoops(parameters);
        elements = new Elements(elementTypes, parameters, variables, loops);
        groups = new Groups(groupTypes, parameters, variables, elements);
    }

    /** Decodes a file, with some of its parameters given other values. */
    public static Model decode(String file, Deck deck, Map<String, Double> values) {
        return new Decoder(new Parameters(Overrides.find(file, deck.data(), values))).decode(deck);
    }

    private Model decode(Deck deck) {
        for (Section section : deck.data()) {
            if (section.heading().compareTo(Heading.ELEMENTS) >= 0) {
                throw section.place().error("ENDATA must come before " + section.heading());
            }
            loops.run(section.cards(), card -> take(section.heading(), card));
        }
        groups.combine(loops);
        elementTypes.define(deck.elementFunctions());
        groupTypes.define(deck.groupFunctions());
        List<Variable> built = variables.build();
        if (built.isEmpty()) {
            throw deck.data().get(0).place().error("the problem has no variables");
        }
        List<Term> objective = new ArrayList<>(groups.objective());
        if (!quadratic.isEmpty()) {
            objective.add(new Term(null, new SparseVector(), quadratic, 0, 1));
        }
        return new Model(built, variables.start(), objective, groups.inequalities(), groups.equalities());
    }

    private void take(Heading heading, Card card) {
        switch (heading) {
            case GROUPS -> groups.declare(card);
            case VARIABLES -> declareVariable(plain(heading, card));
            case CONSTANTS, RANGES, BOUNDS, START_POINT -> {
                // A section may hold several named vectors, of which CUTEst uses the first.
                if (firstVectors.computeIfAbsent(heading, _ -> card.field(2)).equals(card.field(2))) {
                    takeVectorEntries(heading, card);
                }
            }
            case QUADRATIC -> addQuadratic(plain(heading, card));
            case ELEMENT_TYPE -> elementTypes.declare(card);
            case ELEMENT_USES -> elements.use(card);
            case GROUP_TYPE -> groupTypes.declare(card);
            case GROUP_USES -> groups.use(card);
            // No solver is told what is known of the optimum.
            case OBJECT_BOUND -> {}
            case NAME -> skipRemark(card);
            default -> throw card.unknownCode(heading);
        }
    }

    /** Among the parameters, published files have titles that lack their star, and needless declarations. */
    private static void skipRemark(Card card) {
        if (!List.of("", "R", "I").contains(card.code()) || card.has(3) || card.has(4)) {
            throw card.unknownCode(Heading.NAME);
        }
    }

    /** Refuses a code other than blank, X or Z. Published files often add the group's kind, which says nothing. */
    private static Card plain(Heading heading, Card card) {
        String code = card.code();
        String rest = code.startsWith("X") || code.startsWith("Z") ? code.substring(1) : code;
        if (!rest.isEmpty() && !(rest.length() == 1 && "NLGEVM".contains(rest))) {
            throw card.unknownCode(heading);
        }
        return card;
    }

    private void declareVariable(Card card) {
        if (card.field(3).equals("'MARKER'")) {
            betweenIntegerMarkers =
                    card.field(5).equals("'INTORG'") || card.field(4).equals("'INTORG'");
            return;
        }
        Variables.Draft variable = variables.declare(parameters.name(card, 2), card);
        variable.integer |= betweenIntegerMarkers;
        parameters.forEachPair(card, 0, (field, value) -> {
            String name = parameters.name(card, field);
            switch (groups.has(name) ? "" : name) {
                case "'INTEGER'" -> variable.integer = true;
                case "'ZERO-ONE'" -> {
                    variable.integer = true;
                    variable.range = new Variables.Range(0, 1);
                }
                // In CUTEst a variable's scale is advice to the solver, and changes no value.
                case "'SCALE'", "SCALE" -> {}
                // CUTEst ignores these without their quotes, and its published optima are those of real variables.
                case "INTEGER", "ZERO-ONE" -> {}
                default -> groups.get(name, card).linear.add(variable.index, value);
            }
        });
    }

    private void takeVectorEntries(Heading heading, Card card) {
        if (heading == Heading.BOUNDS) {
            variables.bound(card, parameters);
            return;
        }
        parameters.forEachPair(plain(heading, card), 0, (field, value) -> {
            String name = parameters.name(card, field);
            if (heading == Heading.CONSTANTS) {
                groups.constant(name, card, value);
            } else if (heading == Heading.RANGES) {
                groups.range(name, card, value);
            } else if (!card.code().endsWith("M") && (variables.has(name) || !groups.has(name))) {
                // The others are starting values of Lagrange multipliers.
                variables.start(name, card, value);
            }
        });
    }

    /** The term is x'Hx / 2, and an entry off the diagonal stands for its mirror image too. */
    private void addQuadratic(Card card) {
        int row = variables.index(parameters.name(card, 2), card);
        parameters.forEachPair(card, 0, (field, value) -> {
            int column = variables.index(parameters.name(card, field), card);
            NonlinearElement product = new NonlinearElement(PRODUCT, new int[] {row, column}, NO_PARAMETERS);
            quadratic.add(new Term.Weighted(product, row == column ? value / 2 : value));
        });
    }
}
