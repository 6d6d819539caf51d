package io.github.bfojava.examples.racing;

import io.github.bfojava.api.Point;
import io.github.bfojava.cli.irace.ParameterFile;
import io.github.bfojava.training.Strategy;
import io.github.bfojava.training.Trainer;
import io.github.bfojava.training.Tuning;
import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Prints the validation cost that a tuner reaches with each seed, and their mean. */
public final class AgainstIrace {
    private static final int SEEDS = 5;

    private AgainstIrace() {}

    /** Runs one tuner on one scenario. */
    public static void main(String[] args) throws IOException {
        if (args.length < 3) {
            System.err.println("Give: annealer|sat|evolution irace|race|average RUNS [FIRST_SEED LAST_SEED]");
            System.exit(2);
        }
        Scenario scenario = Scenario.valueOf(args[0].toUpperCase(Locale.ROOT));
        int runs = Integer.parseInt(args[2]);
        int last = args.length > 4 ? Integer.parseInt(args[4]) : SEEDS;
        DoubleSummaryStatistics costs = new DoubleSummaryStatistics();
        for (int seed = args.length > 4 ? Integer.parseInt(args[3]) : 1; seed <= last; seed++) {
            Setting best = args[1].equals("irace")
                    ? Irace.tune(scenario, runs, seed)
                    : tune(scenario, Strategy.valueOf(args[1].toUpperCase(Locale.ROOT)), runs, seed);
            double cost = scenario.validate(best);
            costs.accept(cost);
            System.out.printf(Locale.ROOT, "seed %d: %.5g with %s%n", seed, cost, best.values());
        }
        System.out.printf(Locale.ROOT, "mean: %.5g%n", costs.getAverage());
    }

    private static Setting tune(Scenario scenario, Strategy strategy, int runs, int seed) throws IOException {
        Tuning tuning = new ParameterFile(scenario.parameters())
                .tuning(Optional.of(scenario.start()))
                .instances(IntStream.rangeClosed(1, Scenario.INSTANCES)
                        .mapToObj(Integer::toString)
                        .toList())
                .seeded(true)
                .minimize(run ->
                        scenario.cost(setting(run), Integer.parseInt(run.choice("instance")), run.integer("seed")));
        return setting(Trainer.builder()
                .strategy(strategy)
                .runs(runs)
                .seed(seed)
                .build()
                .tune(tuning)
                .point());
    }

    private static Setting setting(Point point) {
        return new Setting(IntStream.range(0, point.size())
                .filter(point::isActive)
                .boxed()
                .collect(Collectors.toMap(i -> point.variables().get(i).name(), point::text)));
    }
}
