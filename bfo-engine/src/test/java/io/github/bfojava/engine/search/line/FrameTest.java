package io.github.bfojava.engine.search.line;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.bfojava.engine.numeric.Rng;
import io.github.bfojava.engine.numeric.Vectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

class FrameTest {
    @Property(tries = 30, seed = "1")
    void turningGivesTheOrthogonalFactorOfThePartialMoves(
            @ForAll @IntRange(min = 2, max = 12) int n, @ForAll long seed) {
        Rng rng = new Rng(seed);
        Frame frame = Frame.random(n, rng);
        double[] move = rng.direction(n);
        DMatrixRMaj partialMoves = new DMatrixRMaj(n, n);
        double[] rest = move.clone();
        for (int k = 0; k < n; k++) {
            for (int i = 0; i < n; i++) {
                partialMoves.set(i, k, rest[i]);
            }
            Vectors.add(rest, -Vectors.dot(frame.direction(k), move), frame.direction(k));
        }
        var qr = DecompositionFactory_DDRM.qr();
        assertThat(qr.decompose(partialMoves)).isTrue();
        DMatrixRMaj q = qr.getQ(null, false);

        frame.turnTo(move);

        for (int k = 0; k < n; k++) {
            double[] column = CommonOps_DDRM.extractColumn(q, k, null).data;
            assertThat(Math.abs(Vectors.dot(column, frame.direction(k)))).isCloseTo(1, within(1e-9));
        }
    }
}
