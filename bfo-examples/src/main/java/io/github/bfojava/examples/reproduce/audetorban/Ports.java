package io.github.bfojava.examples.reproduce.audetorban;

import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.jspecify.annotations.Nullable;

/** Problems of the paper's lists from CUTEst (Gould, Orban and Toint), by the value of their size parameter. */
final class Ports {
    private Ports() {}

    static Optional<Smooth> of(String name, int size) {
        return Optional.ofNullable(scalable(name, size)).or(() -> Optional.ofNullable(small(name)));
    }

    private static @Nullable Smooth scalable(String name, int n) {
        return switch (name) {
            case "ARWHEAD" ->
                sum(n - 1, (t, i) -> t.add(Ports::quartic, i, n - 1)).from(name, n, 1);
            case "ENGVAL1" ->
                sum(n - 1, (t, i) -> t.add(Ports::quartic, i, i + 1)).from(name, n, 2);
            case "BDQRTIC" ->
                sum(n - 4, (t, i) -> t.add(Ports::banded, i, i + 1, i + 2, i + 3, n - 1))
                        .from(name, n, 1);
            case "COSINE" ->
                sum(
                                n - 1,
                                (t, i) -> t.add(
                                        x -> x[0].square()
                                                .subtract(x[1].multiply(0.5))
                                                .cos(),
                                        i,
                                        i + 1))
                        .from(name, n, 1);
            case "CRAGGLVY" ->
                startingAt(
                        sum(n, (t, i) -> t.add(Ports::craggLevy, 2 * i, 2 * i + 1, 2 * i + 2, 2 * i + 3)),
                        name,
                        2 * n + 2,
                        2,
                        1);
            case "DIXON3DQ" -> dixon(n).from(name, n, -1);
            case "DQRTIC" ->
                sum(n, (t, i) -> t.add(x -> x[0].subtract(i + 1).pow(4), i)).from(name, n, 2);
            case "EDENSCH" ->
                sum(n - 1, (t, i) -> t.add(Ports::dennisSchnabel, i, i + 1))
                        .add(x -> x[0].newInstance(16), 0)
                        .from(name, n, 8);
            case "EXTROSNB" ->
                sum(n - 1, (t, i) -> t.add(x -> valley(x[0], x[1], 100), i, i + 1))
                        .add(x -> offOne(x[0]), 0)
                        .from(name, n, -1);
            case "FLETCHCR" ->
                sum(n - 1, (t, i) -> t.add(x -> valley(x[0], x[1], 100).add(offOne(x[0])), i, i + 1))
                        .from(name, n, 0);
            case "FREUROTH" ->
                startingAt(sum(n - 1, (t, i) -> t.add(Ports::freudensteinRoth, i, i + 1)), name, n, 0, 0.5, -2);
            case "LIARWHD" ->
                sum(n, (t, i) -> t.add(x -> valley(x[0], x[1], 4).add(offOne(x[0])), i, 0))
                        .from(name, n, 4);
            case "NONDIA" ->
                sum(n - 1, (t, i) -> t.add(x -> valley(x[0], x[1], 100), i, 0))
                        .add(x -> offOne(x[0]), 0)
                        .from(name, n, -1);
            case "NONDQUAR" -> nondquar(n).from(name, n, 1, -1);
            case "POWELLSG" -> blocks(n / 4, Ports::powell).from(name, n, 3, -1, 0, 1);
            case "TQUARTIC" -> tquartic(n).from(name, n, 0.1);
            case "TRIDIA" -> tridia(n).from(name, n, 1);
            case "WOODS" -> blocks(n, Ports::wood).from(name, 4 * n, -3, -1);
            case "GENROSE" -> genrose(n);
            default -> null;
        };
    }

    private static @Nullable Smooth small(String name) {
        return switch (name) {
            case "BIGGS6" ->
                sum(13, (t, i) -> t.add(x -> biggs(x, (i + 1) / 10.0), 0, 1, 2, 3, 4, 5))
                        .from(name, 6, 1, 2, 1, 1, 1, 1);
            case "BOX3" ->
                sum(10, (t, i) -> t.add(x -> box(x, (i + 1) / 10.0), 0, 1, 2)).from(name, 3, 0, 10, 1);
            case "BROWNBS" -> new Terms().add(Ports::brownBadlyScaled, 0, 1).from(name, 2, 1);
            case "BROWNDEN" ->
                sum(20, (t, i) -> t.add(x -> brownDennis(x, (i + 1) / 5.0), 0, 1, 2, 3))
                        .from(name, 4, 25, 5, -5, -1);
            case "CLIFF" -> new Terms().add(Ports::cliff, 0, 1).from(name, 2, 0, -1);
            case "CUBE" ->
                new Terms()
                        .add(
                                x -> x[1].subtract(x[0].pow(3))
                                        .square()
                                        .multiply(100)
                                        .add(offOne(x[0])),
                                0,
                                1)
                        .from(name, 2, -1.2, 1);
            case "HAIRY" -> new Terms().add(Ports::hairy, 0, 1).from(name, 2, -5, -7);
            case "HUMPS" -> new Terms().add(Ports::humps, 0, 1).from(name, 2, -506, -506.2);
            case "MARATOSB" ->
                new Terms()
                        .add(
                                x -> offOne(x[0].square().add(x[1].square()))
                                        .multiply(1e6)
                                        .add(x[0]),
                                0,
                                1)
                        .from(name, 2, 1.1, 0.1);
            default -> null;
        };
    }

    private static Terms sum(int count, ObjIntConsumer<Terms> term) {
        Terms terms = new Terms();
        IntStream.range(0, count).forEach(i -> term.accept(terms, i));
        return terms;
    }

    private static Terms blocks(int count, Terms.Formula block) {
        return sum(count, (t, i) -> t.add(block, 4 * i, 4 * i + 1, 4 * i + 2, 4 * i + 3));
    }

    private static Smooth startingAt(Terms terms, String name, int n, double rest, double... first) {
        return terms.from(
                name,
                n,
                IntStream.range(0, n)
                        .mapToDouble(i -> i < first.length ? first[i] : rest)
                        .toArray());
    }

    private static Terms dixon(int n) {
        return sum(n - 2, (t, i) -> t.add(Ports::gap, i + 1, i + 2))
                .add(x -> offOne(x[0]), 0)
                .add(x -> offOne(x[0]), n - 1);
    }

    private static Terms nondquar(int n) {
        return sum(n - 2, (t, i) -> t.add(x -> x[0].add(x[1]).add(x[2]).pow(4), i, i + 1, n - 1))
                .add(Ports::gap, 0, 1)
                .add(Ports::gap, n - 2, n - 1);
    }

    private static Terms tquartic(int n) {
        return sum(n - 1, (t, i) -> t.add(x -> valley(x[0], x[1].square(), 1), 0, i + 1))
                .add(x -> offOne(x[0]), 0);
    }

    private static Terms tridia(int n) {
        return sum(
                        n - 1,
                        (t, i) -> t.add(
                                x -> x[1].multiply(2).subtract(x[0]).square().multiply(i + 2), i, i + 1))
                .add(x -> offOne(x[0]), 0);
    }

    private static Smooth genrose(int n) {
        return sum(n - 1, (t, i) -> t.add(x -> valley(x[0], x[1], 100).add(offOne(x[1])), i, i + 1))
                .add(x -> x[0].newInstance(1), 0)
                .from(
                        "GENROSE",
                        n,
                        IntStream.rangeClosed(1, n)
                                .mapToDouble(i -> i / (n + 1.0))
                                .toArray());
    }

    /** (x - 1)². */
    private static DerivativeStructure offOne(DerivativeStructure x) {
        return x.subtract(1).square();
    }

    /** weight · (y - x²)². */
    private static DerivativeStructure valley(DerivativeStructure x, DerivativeStructure y, double weight) {
        return y.subtract(x.square()).square().multiply(weight);
    }

    private static DerivativeStructure gap(DerivativeStructure[] x) {
        return x[0].subtract(x[1]).square();
    }

    private static DerivativeStructure quartic(DerivativeStructure[] x) {
        return x[0].square()
                .add(x[1].square())
                .square()
                .subtract(x[0].multiply(4))
                .add(3);
    }

    private static DerivativeStructure banded(DerivativeStructure[] x) {
        DerivativeStructure squares = x[0].square();
        for (int k = 1; k < x.length; k++) {
            squares = squares.add(x[k].square().multiply(k + 1));
        }
        return squares.square().add(x[0].multiply(4).subtract(3).square());
    }

    private static DerivativeStructure craggLevy(DerivativeStructure[] x) {
        DerivativeStructure gap = x[2].subtract(x[3]);
        return x[0].exp()
                .subtract(x[1])
                .pow(4)
                .add(x[1].subtract(x[2]).pow(6).multiply(100))
                .add(gap.tan().add(gap).pow(4))
                .add(x[0].pow(8))
                .add(offOne(x[3]));
    }

    private static DerivativeStructure dennisSchnabel(DerivativeStructure[] x) {
        return x[0].subtract(2)
                .pow(4)
                .add(x[0].subtract(2).multiply(x[1]).square())
                .add(x[1].add(1).square());
    }

    private static DerivativeStructure freudensteinRoth(DerivativeStructure[] x) {
        DerivativeStructure y = x[1];
        DerivativeStructure first =
                y.negate().add(5).multiply(y).subtract(2).multiply(y).add(x[0]).subtract(13);
        DerivativeStructure second =
                y.add(1).multiply(y).subtract(14).multiply(y).add(x[0]).subtract(29);
        return first.square().add(second.square());
    }

    private static DerivativeStructure powell(DerivativeStructure[] x) {
        return x[0].add(x[1].multiply(10))
                .square()
                .add(x[2].subtract(x[3]).square().multiply(5))
                .add(x[1].subtract(x[2].multiply(2)).pow(4))
                .add(x[0].subtract(x[3]).pow(4).multiply(10));
    }

    private static DerivativeStructure wood(DerivativeStructure[] x) {
        return valley(x[0], x[1], 100)
                .add(offOne(x[0]))
                .add(valley(x[2], x[3], 90))
                .add(offOne(x[2]))
                .add(x[1].add(x[3]).subtract(2).square().multiply(10))
                .add(x[1].subtract(x[3]).square().multiply(0.1));
    }

    private static DerivativeStructure biggs(DerivativeStructure[] x, double t) {
        double y = StrictMath.exp(-t) - 5 * StrictMath.exp(-10 * t) + 3 * StrictMath.exp(-4 * t);
        return x[0].multiply(-t)
                .exp()
                .multiply(x[2])
                .subtract(x[1].multiply(-t).exp().multiply(x[3]))
                .add(x[4].multiply(-t).exp().multiply(x[5]))
                .subtract(y)
                .square();
    }

    private static DerivativeStructure box(DerivativeStructure[] x, double t) {
        return x[0].multiply(-t)
                .exp()
                .subtract(x[1].multiply(-t).exp())
                .subtract(x[2].multiply(StrictMath.exp(-t) - StrictMath.exp(-10 * t)))
                .square();
    }

    private static DerivativeStructure brownBadlyScaled(DerivativeStructure[] x) {
        return x[0].subtract(1e6)
                .square()
                .add(x[1].subtract(2e-6).square())
                .add(x[0].multiply(x[1]).subtract(2).square());
    }

    private static DerivativeStructure brownDennis(DerivativeStructure[] x, double t) {
        return x[0].add(x[1].multiply(t))
                .subtract(StrictMath.exp(t))
                .square()
                .add(x[2].add(x[3].multiply(StrictMath.sin(t)))
                        .subtract(StrictMath.cos(t))
                        .square())
                .square();
    }

    private static DerivativeStructure cliff(DerivativeStructure[] x) {
        DerivativeStructure gap = x[0].subtract(x[1]);
        return x[0].multiply(0.01)
                .subtract(0.03)
                .square()
                .subtract(gap)
                .add(gap.multiply(20).exp());
    }

    private static DerivativeStructure hairy(DerivativeStructure[] x) {
        DerivativeStructure cups = x[0].subtract(x[1])
                .square()
                .add(0.01)
                .sqrt()
                .add(x[0].square().add(0.01).sqrt());
        return x[0].multiply(7)
                .sin()
                .multiply(x[1].multiply(7).cos())
                .square()
                .multiply(30)
                .add(cups.multiply(100));
    }

    private static DerivativeStructure humps(DerivativeStructure[] x) {
        return x[0].multiply(20)
                .sin()
                .multiply(x[1].multiply(20).sin())
                .square()
                .add(x[0].square().add(x[1].square()).multiply(0.05));
    }
}
