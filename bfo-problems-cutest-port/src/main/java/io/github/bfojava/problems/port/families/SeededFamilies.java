package io.github.bfojava.problems.port.families;

import io.github.bfojava.api.Problem;
import io.github.bfojava.problems.port.kit.Entry;
import io.github.bfojava.problems.port.kit.Seeds;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;

/** The suites {@code vbeam} and {@code rcubic}. An instance's id is the seed of its noise. */
public final class SeededFamilies {
    private static final List<String> DEVIATIONS = List.of("0.05", "0.1", "0.5", "1");

    private SeededFamilies() {}

    /** For each family and class, 10 training and 20 validation instances. */
    public static List<Entry> entries() {
        List<Entry> entries = new ArrayList<>();
        Family beam = new Family(
                "vbeam", "x", "Vibrating beam at distance ", List.of("1", "10", "100"), VibratingBeam::problem);
        Family cubic = new Family(
                "rcubic", "mu", "Regularized cubic with slope ", List.of("0.1", "1", "10"), RegularizedCubic::problem);
        for (Family family : List.of(beam, cubic)) {
            family.addTo(entries, "training", 10);
            family.addTo(entries, "validation", 20);
        }
        return entries;
    }

    /** Makes an instance from its class's parameter and a source of the class's noise. */
    private interface Instances {
        Problem make(Problem.Builder builder, double parameter, DoubleSupplier noise);
    }

    private record Family(
            String name, String symbol, String description, List<String> parameters, Instances instances) {
        void addTo(List<Entry> entries, String part, int count) {
            for (String parameter : parameters) {
                for (String deviation : DEVIATIONS) {
                    String prefix = name + "/" + part + "/" + symbol + parameter + "-s" + deviation + "/";
                    for (int number = 1; number <= count; number++) {
                        entries.add(entry(prefix + Entry.twoDigits(number), parameter, deviation));
                    }
                }
            }
        }

        private Entry entry(String id, String parameter, String deviation) {
            return new Entry(id, description + parameter + ", noise " + deviation, builder -> {
                Random random = Seeds.generator(id);
                double sigma = Double.parseDouble(deviation);
                return instances.make(builder, Double.parseDouble(parameter), () -> sigma * random.nextGaussian());
            });
        }
    }
}
