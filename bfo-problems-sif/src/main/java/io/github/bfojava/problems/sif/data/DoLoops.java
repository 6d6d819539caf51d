package io.github.bfojava.problems.sif.data;

import io.github.bfojava.problems.sif.cards.Card;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs the loops and the parameter cards of the sections, and hands on every other card as often as it is reached. */
final class DoLoops {
    private static final long MAX_STEPS = 30_000_000;
    private static final int MAX_DEPTH = 10;

    // A loop is judged by its pace after so many rounds and steps, with a margin for rounds that get shorter.
    private static final int SAMPLE_ROUNDS = 8;
    private static final long SAMPLE_STEPS = 200_000;
    private static final int MARGIN = 4;

    private final Parameters parameters;
    private long steps;

    DoLoops(Parameters parameters) {
        this.parameters = parameters;
    }

    /** A card, and the body if it is a DO. */
    private static final class Node {
        final Card card;
        final List<Node> body = new ArrayList<>();

        @Nullable
        Card increment;

        Node(Card card) {
            this.card = card;
        }
    }

    void run(List<Card> cards, Consumer<Card> action) {
        runEach(nest(cards), action);
    }

    /** Counts work other than cards against the same limit. */
    void charge(Card card, long work) {
        steps += work;
        if (steps > MAX_STEPS) {
            throw tooLong(card);
        }
    }

    private static List<Node> nest(List<Card> cards) {
        List<Node> top = new ArrayList<>();
        Deque<Node> open = new ArrayDeque<>();
        for (Card card : cards) {
            switch (card.code()) {
                case "ND" -> open.clear();
                // Published files do not always name the right loop here, so the name is not checked.
                case "OD" -> open.poll();
                case "DI" -> loopOf(card, open).increment = card;
                default -> {
                    Node node = new Node(card);
                    (open.isEmpty() ? top : open.getFirst().body).add(node);
                    if (card.code().equals("DO")) {
                        open.push(node);
                    }
                    if (open.size() > MAX_DEPTH) {
                        throw card.error("loops are nested deeper than the limit of " + MAX_DEPTH);
                    }
                }
            }
        }
        if (!open.isEmpty()) {
            throw open.getFirst().card.error("this loop has no OD or ND before the next heading");
        }
        return top;
    }

    private static Node loopOf(Card increment, Deque<Node> open) {
        return open.stream()
                .filter(loop -> loop.card.field(2).equals(increment.field(2)))
                .findFirst()
                .orElseThrow(() -> increment.error("there is no loop over '" + increment.field(2) + "' here"));
    }

    private void runEach(List<Node> nodes, Consumer<Card> action) {
        for (Node node : nodes) {
            steps++;
            if (node.card.code().equals("DO")) {
                runLoop(node, action);
            } else if (!parameters.assign(node.card)) {
                action.accept(node.card);
            }
        }
    }

    private void runLoop(Node loop, Consumer<Card> action) {
        Card card = loop.card;
        long first = parameters.integer(card, 3);
        long last = parameters.integer(card, 5);
        long step = loop.increment == null ? 1 : parameters.integer(loop.increment, 3);
        if (step == 0) {
            throw card.error("the step of this loop is 0");
        }
        long rounds = (last - first + step) / step;
        if (steps + rounds * (1 + loop.body.size()) > MAX_STEPS) {
            throw tooLong(card);
        }
        long before = steps;
        for (long round = 0; round < rounds; round++) {
            long spent = steps - before;
            if (round >= SAMPLE_ROUNDS && spent > SAMPLE_STEPS && spent / round * rounds > MARGIN * MAX_STEPS) {
                throw tooLong(card);
            }
            charge(card, 1);
            parameters.set(card.name(2), (int) (first + round * step));
            runEach(loop.body, action);
        }
    }

    private static RuntimeException tooLong(Card card) {
        return card.error("reading this takes more than the limit of " + MAX_STEPS + " steps");
    }
}
