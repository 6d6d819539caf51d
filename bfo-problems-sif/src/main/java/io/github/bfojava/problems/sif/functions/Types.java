package io.github.bfojava.problems.sif.functions;

import io.github.bfojava.problems.sif.cards.Card;
import io.github.bfojava.problems.sif.cards.Heading;
import io.github.bfojava.problems.sif.cards.Section;
import io.github.bfojava.problems.sif.fortran.DataType;
import io.github.bfojava.problems.sif.model.TypeFunction;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The element types or the group types of a file: declared in its data part, and defined in a part of their own. */
public final class Types {
    private static final int MAX_TYPES = 1000;
    private static final int MAX_GLOBALS = 1000;

    private final Heading declaredUnder;
    private final Map<String, Signature> signatures = new HashMap<>();
    private final Map<String, DataType> temporaries = new HashMap<>();
    private final List<Statement> globals = new ArrayList<>();
    private final Map<String, TypeFunction> functions = new HashMap<>();

    /** The types of ELEMENT TYPE or of GROUP TYPE. */
    public Types(Heading declaredUnder) {
        this.declaredUnder = declaredUnder;
    }

    /** Takes a card of the section that declares the types. */
    public void declare(Card card) {
        Signature type = signatures.computeIfAbsent(card.name(2), name -> new Signature(name, card));
        if (signatures.size() > MAX_TYPES) {
            throw card.error("there are more types than the limit of " + MAX_TYPES);
        }
        boolean group = declaredUnder == Heading.GROUP_TYPE;
        if (group != card.code().startsWith("G")) {
            throw card.unknownCode(declaredUnder);
        }
        switch (card.code()) {
            case "EV", "GV" -> type.declare(type.variables(), card);
            case "EP", "GP" -> type.declare(type.parameters(), card);
            case "IV" -> type.declare(type.internals(), card);
            default -> throw card.unknownCode(declaredUnder);
        }
    }

    /** The type that a field names. */
    public Signature signature(Card card, int field) {
        Signature signature = signatures.get(card.name(field));
        if (signature == null) {
            throw card.error("the type '" + card.field(field) + "' is not declared under " + declaredUnder);
        }
        return signature;
    }

    /** Reads the part that defines the types. */
    public void define(List<Section> sections) {
        for (Section section : sections) {
            switch (section.heading()) {
                case TEMPORARIES -> section.cards().forEach(this::declareTemporary);
                case GLOBALS -> Statement.join(section.cards()).forEach(this::addGlobal);
                case INDIVIDUALS -> defineEach(Statement.join(section.cards()));
                case ELEMENTS, GROUPS -> section.cards().forEach(Types::skipDeclaration);
                default -> throw section.place().error(section.heading() + " belongs before the first ENDATA");
            }
        }
    }

    /** The function of a type that is in use. */
    public TypeFunction function(Signature type) {
        TypeFunction function = functions.get(type.name());
        if (function == null) {
            throw type.place().error("the type " + type.name() + " is not defined under INDIVIDUALS");
        }
        return function;
    }

    /** Published files repeat the declarations of the data part here, where CUTEst does not read them. */
    private static void skipDeclaration(Card card) {
        if (!List.of("EV", "IV", "EP", "GV", "GP").contains(card.code())) {
            throw card.error("TEMPORARIES, GLOBALS or INDIVIDUALS must come first");
        }
    }

    private void declareTemporary(Card card) {
        String name = Signature.fortranName(card, 2);
        switch (card.code()) {
            case "R" -> temporaries.put(name, DataType.REAL);
            case "I" -> temporaries.put(name, DataType.INTEGER);
            case "L" -> temporaries.put(name, DataType.LOGICAL);
            case "M" -> {}
            case "F" -> throw card.error(name + " is an external Fortran routine, and those are not supported");
            default -> throw card.unknownCode(Heading.TEMPORARIES);
        }
    }

    private void addGlobal(Statement statement) {
        if (!List.of("A", "I", "E").contains(statement.card().code())) {
            throw statement.card().unknownCode(Heading.GLOBALS);
        }
        if (globals.size() == MAX_GLOBALS) {
            throw statement.card().error("there are more globals than the limit of " + MAX_GLOBALS);
        }
        globals.add(statement);
    }

    private void defineEach(List<Statement> statements) {
        int from = 0;
        while (from < statements.size()) {
            Card card = statements.get(from).card();
            if (!card.code().equals("T")) {
                throw card.error("a T line must first name the type");
            }
            int to = from + 1;
            while (to < statements.size() && !statements.get(to).card().code().equals("T")) {
                to++;
            }
            Signature type = signature(card, 2);
            if (declaredUnder == Heading.GROUP_TYPE && type.variables().size() != 1) {
                throw type.place().error("the group type " + type.name() + " needs one variable, on a GV line");
            }
            if (functions.containsKey(type.name())) {
                throw card.error("the type " + type.name() + " is defined twice");
            }
            functions.put(
                    type.name(),
                    new Definition(type, card, temporaries).read(globals, statements.subList(from + 1, to)));
            from = to;
        }
    }
}
