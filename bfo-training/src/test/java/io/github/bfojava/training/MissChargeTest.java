package io.github.bfojava.training;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MissChargeTest {
    private static final Outcome HIT = Outcome.of(100);
    private static final Outcome LOWER = Outcome.of(101);
    private static final Outcome MISS = miss(1);

    /** The untrained solver takes 200 evaluations on average. */
    private final MissCharge charge = new MissCharge(
            new SolverRun("bfo", Point.of(List.of(Variable.real("alpha")), new double[] {1}), Map.of(), 0, 10_000),
            Stream.of(50, 350, 200, 200, 200, 200).map(Outcome::of).toList(),
            (_, run) -> LOWER.equals(run));

    private static Outcome miss(double evaluations) {
        return Outcome.failed("missed the accuracy", "", new double[] {evaluations});
    }

    @Test
    void aMissCostsTheUntrainedRunHoweverSoonItStops() {
        assertThat(charge.of(0, MISS)).isEqualTo(50);
        assertThat(charge.of(1, MISS)).isEqualTo(350);
        assertThat(charge.of(1, miss(900))).isEqualTo(900);
    }

    @Test
    void onlyMissesBeyondTheClearlyLowerRunsAreSurcharged() {
        assertThat(charge.surcharge(List.of(MISS, HIT, HIT, HIT, HIT, HIT))).isEqualTo(1000);
        assertThat(charge.surcharge(List.of(MISS, HIT, HIT, HIT, HIT, LOWER))).isZero();
        assertThat(charge.surcharge(List.of(MISS, MISS, MISS, HIT, HIT, LOWER))).isEqualTo(2000);
        assertThat(charge.surcharge(List.of(LOWER, LOWER, HIT, HIT, HIT, HIT))).isZero();
    }

    /** Otherwise a trial that was stopped early might have won. */
    @Test
    void theSurchargeNeverFallsAsRunsAreAdded() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            List<Outcome> runs = new ArrayList<>();
            while (runs.size() < 6) {
                double before = charge.surcharge(runs);
                runs.add(List.of(HIT, LOWER, MISS, MISS).get(random.nextInt(4)));
                assertThat(charge.surcharge(runs)).isGreaterThanOrEqualTo(before);
            }
        }
    }
}
