package io.github.bfojava.examples.racing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Local search for satisfiability, with the rules of WalkSAT, its tabu variant, and probSAT. A run costs its flips,
 * which stand for its time, and have as long a tail.
 */
final class SatWalk {
    private static final int MOST_FLIPS = 30_000;
    private static final int LENGTH = 3;

    private final Setting setting;
    private final SplittableRandom random;

    /** The literal 2v says that the variable v is false, and 2v + 1 that it is true. */
    private final int[][] clauses;

    private final int[][] occurrences;
    private final int[] values;
    private final int[] flippedAt;
    private final int[] trueLiterals;
    private final int[] broken;
    private final int[] placesInBroken;
    private int brokenCount;
    private int flips;

    /** A formula has 60 to 200 variables and 4.2 clauses for each. It hides a solution as Jia, Moore and Strain do. */
    SatWalk(Setting setting, int instance, long seed) {
        this.setting = setting;
        random = new SplittableRandom(seed);
        SplittableRandom formula = new SplittableRandom(instance);
        int variables = formula.nextInt(60, 201);
        clauses = new int[(int) (4.2 * variables)][];
        List<List<Integer>> lists = new ArrayList<>();
        IntStream.range(0, 2 * variables).forEach(_ -> lists.add(new ArrayList<>()));
        for (int c = 0; c < clauses.length; c++) {
            clauses[c] = clause(variables, formula);
            for (int literal : clauses[c]) {
                lists.get(literal).add(c);
            }
        }
        occurrences = lists.stream()
                .map(list -> list.stream().mapToInt(c -> c).toArray())
                .toArray(int[][]::new);
        values = new int[variables];
        flippedAt = new int[variables];
        trueLiterals = new int[clauses.length];
        broken = new int[clauses.length];
        placesInBroken = new int[clauses.length];
    }

    /** One that holds if all variables are true. Those that hold more than once are rarer, or they would show it. */
    private static int[] clause(int variables, SplittableRandom formula) {
        while (true) {
            int a = formula.nextInt(2 * variables);
            int b = formula.nextInt(2 * variables);
            int c = formula.nextInt(2 * variables);
            int holding = a % 2 + b % 2 + c % 2;
            boolean distinct = a / 2 != b / 2 && a / 2 != c / 2 && b / 2 != c / 2;
            if (distinct && holding > 0 && formula.nextDouble() < StrictMath.pow(0.7, holding - 1)) {
                return new int[] {a, b, c};
            }
        }
    }

    double cost() {
        double[] weights = IntStream.range(0, 32).mapToDouble(this::weight).toArray();
        double noise = setting.is("rule", "walksat") ? setting.real("noise") : 0;
        int tenure = setting.is("rule", "tabu") ? setting.whole("tenure") : 0;
        double walk = setting.real("walk");
        boolean weighted = setting.is("rule", "probsat");
        boolean oldest = setting.is("ties", "oldest");
        boolean inTurn = setting.is("clause", "turn");
        int period = setting.is("restarts", "yes") ? setting.whole("period") : MOST_FLIPS;
        for (; flips < MOST_FLIPS; flips++) {
            if (flips % period == 0) {
                restart();
            }
            if (brokenCount == 0) {
                break;
            }
            int[] clause = clauses[broken[inTurn ? flips % brokenCount : random.nextInt(brokenCount)]];
            if (random.nextDouble() < walk) {
                satisfy(clause[random.nextInt(LENGTH)]);
            } else {
                satisfy(weighted ? byWeight(clause, weights) : leastBreaking(clause, noise, tenure, oldest));
            }
        }
        return flips + 1;
    }

    private double weight(int breaks) {
        if (setting.is("shape", "polynomial")) {
            return StrictMath.pow(setting.real("offset") + breaks, -setting.real("base"));
        }
        return setting.is("shape", "exponential") ? StrictMath.pow(setting.real("base"), -breaks) : 1;
    }

    private int byWeight(int[] clause, double[] weights) {
        int chosen = clause[0];
        double sum = 0;
        for (int literal : clause) {
            double weight = weights[Math.min(breaks(literal), weights.length - 1)];
            sum += weight;
            chosen = random.nextDouble() * sum < weight ? literal : chosen;
        }
        return chosen;
    }

    private int leastBreaking(int[] clause, double noise, int tenure, boolean oldest) {
        int any = clause[random.nextInt(LENGTH)];
        int chosen = any;
        double least = Double.POSITIVE_INFINITY;
        for (int literal : clause) {
            int age = flips - flippedAt[literal / 2];
            double score = breaks(literal) + (oldest ? 1 / (1.0 + age) : random.nextDouble());
            if (age > tenure && score < least) {
                least = score;
                chosen = literal;
            }
        }
        return least >= 1 && random.nextDouble() < noise ? any : chosen;
    }

    private int breaks(int literal) {
        int count = 0;
        for (int c : occurrences[literal ^ 1]) {
            count += trueLiterals[c] == 1 ? 1 : 0;
        }
        return count;
    }

    private void restart() {
        Arrays.setAll(values, _ -> random.nextInt(2));
        Arrays.fill(flippedAt, -MOST_FLIPS);
        brokenCount = 0;
        for (int c = 0; c < clauses.length; c++) {
            trueLiterals[c] = 0;
            for (int literal : clauses[c]) {
                trueLiterals[c] += values[literal / 2] == literal % 2 ? 1 : 0;
            }
            noteIfBroken(c);
        }
    }

    private void satisfy(int literal) {
        values[literal / 2] = literal % 2;
        flippedAt[literal / 2] = flips;
        for (int c : occurrences[literal]) {
            if (trueLiterals[c]++ == 0) {
                int last = broken[--brokenCount];
                broken[placesInBroken[c]] = last;
                placesInBroken[last] = placesInBroken[c];
            }
        }
        for (int c : occurrences[literal ^ 1]) {
            trueLiterals[c]--;
            noteIfBroken(c);
        }
    }

    private void noteIfBroken(int clause) {
        if (trueLiterals[clause] == 0) {
            placesInBroken[clause] = brokenCount;
            broken[brokenCount++] = clause;
        }
    }
}
