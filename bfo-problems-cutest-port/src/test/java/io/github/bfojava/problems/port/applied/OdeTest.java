package io.github.bfojava.problems.port.applied;

import static java.lang.StrictMath.cos;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class OdeTest {
    private static final Ode SPRING = y -> new double[] {y[1], -y[0]};
    private static final double[] RELEASED = {1, 0};

    @Test
    void bothIntegratorsFollowACosine() {
        double[] times = {1, 2.5};
        assertThat(SPRING.solve(RELEASED, times, 50)[1][0]).isCloseTo(cos(2.5), within(1e-7));
        assertThat(SPRING.solveAdaptively(RELEASED, times, 1e-3)[1][0]).isCloseTo(cos(2.5), within(2e-3));
    }

    @Test
    void theAdaptiveIntegratorGivesUpOnALongRun() {
        assertThat(SPRING.solveAdaptively(RELEASED, new double[] {1000}, 1e-3)[0][0])
                .isNaN();
    }
}
