package io.github.bfojava.training;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.engine.numeric.Rng;
import io.github.bfojava.training.race.Course;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The cases of a race: the instances in a random order, and then again with each further seed. */
final class Cases implements Course {
    private final Subject subject;
    private final List<String> names;

    /** By what follows the parameters in a run's point. */
    private final Map<List<Double>, Integer> numbers = new HashMap<>();

    private int known;
    private int asked;

    Cases(Subject subject, long seed) {
        this.subject = subject;
        Instances instances = subject.instances();
        List<String> all = instances.playOff().isEmpty() ? instances.training() : instances.playOff();
        names = IntStream.of(new Rng(seed).permutation(all.size()))
                .mapToObj(all::get)
                .toList();
    }

    List<String> names() {
        return names;
    }

    /** The instance's name, with the number of its seed from the second on. */
    String label(int number) {
        int repeat = number / names.size();
        return names.get(number % names.size()) + (repeat == 0 ? "" : " #" + (repeat + 1));
    }

    Point request(Point parameters, int number) {
        return subject.request(parameters, names.get(number % names.size()), number / names.size());
    }

    /** Empty for a run that is no part of the race, such as one for validation. */
    Optional<Integer> numberOf(Point run) {
        // Cases are begun in order, so a run lies no further ahead of those before it than there are workers.
        asked++;
        for (; known < Math.min(cases(), asked + Trainer.MAX_WORKERS); known++) {
            numbers.putIfAbsent(ending(request(subject.start(), known)), known);
        }
        return Optional.ofNullable(numbers.get(ending(run)));
    }

    @Override
    public int instances() {
        return names.size();
    }

    @Override
    public int cases() {
        return subject.repeats() ? Integer.MAX_VALUE : names.size();
    }

    @Override
    public int sign() {
        return subject.runs().sense().sign();
    }

    @Override
    public double charge(int instance, Outcome failure, Outcome worst) {
        Charge charge = subject.charge(List.of(names.get(instance)), List.of(worst), Subject.Phase.SEARCH);
        return charge.of(0, failure) + charge.surcharge(List.of(failure));
    }

    private List<Double> ending(Point run) {
        return Arrays.stream(run.toArray()).skip(subject.start().size()).boxed().toList();
    }
}
