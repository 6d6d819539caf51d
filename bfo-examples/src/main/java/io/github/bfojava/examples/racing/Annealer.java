package io.github.bfojava.examples.racing;

import java.util.Comparator;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** Simulated annealing for the travelling salesman, with a fixed number of moves. A run costs its tour's length. */
final class Annealer {
    private static final int MOVES_PER_CITY = 250;
    private static final Map<Integer, Country> COUNTRIES = new ConcurrentHashMap<>();

    private final Setting setting;
    private final SplittableRandom random;
    private final int cities;
    private final double[][] distances;
    private final int[][] nearest;
    private final int[] tour;
    private final int[] places;

    /** For each city, the distances to all, and the others from the nearest on. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Country(double[][] distances, int[][] nearest) {}

    Annealer(Setting setting, int instance, long seed) {
        this.setting = setting;
        random = new SplittableRandom(seed);
        Country country = COUNTRIES.computeIfAbsent(instance, Annealer::country);
        distances = country.distances;
        nearest = country.nearest;
        cities = distances.length;
        tour = IntStream.range(0, cities).toArray();
        places = tour.clone();
    }

    /** An instance has 50 to 110 cities, which in every other one lie in clusters. */
    private static Country country(int instance) {
        SplittableRandom map = new SplittableRandom(instance);
        int cities = map.nextInt(50, 111);
        double[][] spots = new double[cities][];
        int centres = instance % 2 == 0 ? cities : 8;
        for (int i = 0; i < cities; i++) {
            spots[i] = i < centres
                    ? new double[] {map.nextDouble(), map.nextDouble()}
                    : new double[] {
                        spots[i % centres][0] + map.nextGaussian(0, 0.05),
                        spots[i % centres][1] + map.nextGaussian(0, 0.05)
                    };
        }
        double[][] distances = new double[cities][cities];
        int[][] nearest = new int[cities][];
        for (int i = 0; i < cities; i++) {
            double[] row = distances[i];
            for (int j = 0; j < cities; j++) {
                double dx = spots[i][0] - spots[j][0];
                double dy = spots[i][1] - spots[j][1];
                row[j] = Math.sqrt(dx * dx + dy * dy);
            }
            nearest[i] = IntStream.range(0, cities)
                    .boxed()
                    .sorted(Comparator.comparingDouble(j -> row[j]))
                    .skip(1)
                    .mapToInt(j -> j)
                    .toArray();
        }
        return new Country(distances, nearest);
    }

    double cost() {
        if (setting.is("first", "greedy")) {
            visitNearestFirst();
        }
        double length =
                IntStream.range(0, cities).mapToDouble(i -> edge(i, i + 1)).sum();
        double shortest = length;
        int neighbours = setting.is("partner", "near") ? setting.whole("neighbours") : cities - 1;
        double swaps = setting.is("move", "mixed") ? setting.real("swaps") : setting.is("move", "swap") ? 1 : 0;
        boolean threshold = setting.is("accept", "threshold");
        int cycles = setting.whole("cycles");
        int stages = MOVES_PER_CITY / cycles;
        for (int stage = 0; stage < stages * cycles; stage++) {
            double temperature = temperature((stage % stages) / (stages - 1.0));
            for (int move = 0; move < cities; move++) {
                int from = random.nextInt(cities);
                int to = places[nearest[tour[from]][random.nextInt(neighbours)]];
                double allowed = threshold ? temperature : temperature * random.nextExponential();
                length += random.nextDouble() < swaps
                        ? trySwap((from + 1) % cities, to, allowed)
                        : tryReversal(from, to, allowed);
                shortest = Math.min(shortest, length);
            }
        }
        return shortest;
    }

    private double temperature(double progress) {
        double hot = setting.real("hot") / Math.sqrt(cities);
        double cold = hot * setting.real("cold");
        return switch (setting.word("cooling")) {
            case "geometric" -> hot * StrictMath.pow(cold / hot, progress);
            case "power" -> cold + (hot - cold) * StrictMath.pow(1 - progress, setting.real("exponent"));
            default -> 1 / ((1 - progress) / hot + progress / cold);
        };
    }

    private void visitNearestFirst() {
        for (int i = 1; i < cities; i++) {
            int next = 0;
            while (places[nearest[tour[i - 1]][next]] < i) {
                next++;
            }
            swap(i, places[nearest[tour[i - 1]][next]]);
        }
    }

    /** Like the other move, it gives the change of length, which is 0 if it is not made. */
    private double trySwap(int a, int b, double allowed) {
        double before = around(a) + around(b);
        swap(a, b);
        double change = around(a) + around(b) - before;
        if (change <= allowed) {
            return change;
        }
        swap(a, b);
        return 0;
    }

    private double tryReversal(int a, int b, double allowed) {
        double change = edge(a, b) + edge(a + 1, b + 1) - edge(a, a + 1) - edge(b, b + 1);
        if (change > allowed) {
            return 0;
        }
        for (int i = Math.min(a, b) + 1, j = Math.max(a, b); i < j; i++, j--) {
            swap(i, j);
        }
        return change;
    }

    private double around(int place) {
        return edge(place + cities - 1, place) + edge(place, place + 1);
    }

    private double edge(int a, int b) {
        return distances[tour[a % cities]][tour[b % cities]];
    }

    private void swap(int a, int b) {
        int city = tour[a];
        tour[a] = tour[b];
        tour[b] = city;
        places[tour[a]] = a;
        places[city] = b;
    }
}
