package io.github.bfojava.multilevel;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/** One local optimum of a level, followed as the outer point moves. */
final class Track {
    private static final int REMEMBERED = 100;

    /** What to expect of a solve is learnt from this many of the latest. */
    private static final int RECENT = 2;

    /** A poll along the axes can be misled by a valley, so a solver must confirm it from time to time. */
    private static final int MOST_POLLS_IN_A_ROW = 6;

    private static final int STRAYINGS_BEFORE_DORMANT = 2;

    private final Deque<Visit> visits = new ArrayDeque<>();
    private final Deque<Lesson> lessons = new ArrayDeque<>();
    private int strayings;
    private int polls;
    private boolean extrapolates = true;

    /** The optimum at one outer point. */
    record Visit(Domain domain, Reply reply) {
        double[] optimum() {
            return reply.values();
        }
    }

    /** A solve that began {@code distance} from the nearest visit, and then moved and gained so much. */
    private record Lesson(double distance, double move, double gain) {}

    /** Where to begin a solve, and what to expect of it. */
    static final class Guess {
        final Track track;
        final double[] start;

        /** From the outer point to the nearest visit. */
        final double distance;

        /** How far a solve is likely to move from the start, and how much to gain; infinite if that is not known. */
        final double move;

        final double gain;

        private Guess(Track track, double[] start, double distance, double move, double gain) {
            this.track = track;
            this.start = start;
            this.distance = distance;
            this.move = move;
            this.gain = gain;
        }

        /** The length of a solver's first steps. */
        double radius() {
            return Math.min(1, Double.isFinite(move) ? Math.max(move, distance / 2) : distance);
        }

        /** Whether a solve that went so far from the start must have reached another optimum. */
        boolean isLeap(double length) {
            return Double.isFinite(distance) && length > Ruler.NEAR + 2 * Math.max(radius(), Math.min(1, distance));
        }
    }

    /** The optimum that the visits predict in a domain, or else the given start. */
    Guess guess(Domain domain, double[] firstStart) {
        if (visits.isEmpty()) {
            double unknown = Double.POSITIVE_INFINITY;
            return new Guess(this, domain.nearest(firstStart), unknown, unknown, unknown);
        }
        List<Visit> nearestFirst = nearestFirst(domain);
        double distance = domain.outerDistance(nearestFirst.getFirst().domain());
        double move = lessons.isEmpty() ? Double.POSITIVE_INFINITY : 0;
        double gain = lessons.size() < RECENT ? Double.POSITIVE_INFINITY : 0;
        for (Lesson lesson : lessons) {
            double ratio = distance / lesson.distance();
            move = Math.max(move, lesson.move() * ratio);
            // The gain grows with the square of the distance where the level is smooth, else in proportion.
            gain = Math.max(gain, lesson.gain() * Math.max(ratio, ratio * ratio));
        }
        return new Guess(
                this,
                Prediction.in(domain, extrapolates ? nearestFirst : nearestFirst.subList(0, 1)),
                distance,
                move,
                gain);
    }

    /** Notes a solve that began with a guess. */
    void solved(Domain domain, Guess guess, Reply first, Reply last) {
        if (guess.distance > 0 && Double.isFinite(guess.distance)) {
            double move = domain.distance(first.values(), last.values());
            push(lessons, new Lesson(guess.distance, move, first.cost() - last.cost()), RECENT);
        }
        if (visits.size() > 1) {
            // Extrapolation only magnifies the errors of an optimum that hardly moves.
            List<Visit> nearestFirst = nearestFirst(domain);
            double error = domain.distance(Prediction.in(domain, nearestFirst), last.values());
            extrapolates =
                    2 * error < domain.distance(Prediction.in(domain, nearestFirst.subList(0, 1)), last.values());
        }
        add(domain, last);
        polls = 0;
    }

    /** Whether the guesses have been so good that a poll is likely to confirm the next. */
    boolean deservesPoll(Guess guess, double accuracy) {
        return guess.move < accuracy && polls < MOST_POLLS_IN_A_ROW;
    }

    /** Notes a guess that a poll has confirmed. It is no visit, since it would only repeat the error of the others. */
    void polled() {
        strayings = 0;
        polls++;
    }

    /** Notes a solve that led to another track's optimum. */
    void strayed() {
        strayings++;
    }

    /** Whether solves from here have lately led elsewhere. Its guess may still be the best at another outer point. */
    boolean isDormant() {
        return strayings >= STRAYINGS_BEFORE_DORMANT;
    }

    /** Moves the visits so far to a new track, so that this one can go on from an optimum to which it has leapt. */
    Track leaveBehind() {
        Track earlier = new Track();
        earlier.visits.addAll(visits);
        earlier.lessons.addAll(lessons);
        earlier.strayings = strayings + 1;
        visits.clear();
        return earlier;
    }

    void add(Domain domain, Reply optimum) {
        push(visits, new Visit(domain, optimum), REMEMBERED);
        strayings = 0;
    }

    /** The optima so far, latest first, moved into a domain. */
    Stream<double[]> optima(Domain domain) {
        return visits.stream().map(visit -> domain.follow(visit.optimum(), visit.domain()));
    }

    private List<Visit> nearestFirst(Domain domain) {
        return visits.stream()
                .sorted(Comparator.comparingDouble(visit -> domain.outerDistance(visit.domain())))
                .toList();
    }

    private static <T> void push(Deque<T> latest, T item, int most) {
        latest.addFirst(item);
        if (latest.size() > most) {
            latest.removeLast();
        }
    }
}
