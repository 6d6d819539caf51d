package io.github.bfojava.engine.search.model;

import com.google.common.primitives.Doubles;
import io.github.bfojava.engine.numeric.Matrices;
import io.github.bfojava.engine.numeric.quadratic.Quadratic;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Parameter;
import io.github.bfojava.engine.search.Part;
import io.github.bfojava.engine.search.Slice;
import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.search.fit.Edge;
import io.github.bfojava.engine.search.fit.KernelFit;
import io.github.bfojava.engine.search.fit.Neighbour;
import io.github.bfojava.engine.search.fit.Pool;
import io.github.bfojava.engine.search.fit.Region;
import io.github.bfojava.engine.search.fit.Remainder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the samples near a centre into models of the problem's outputs. */
public final class Fitting {
    /** Each residual has a Hessian of its own. Beyond so many entries in all, only their sum of squares is modelled. */
    private static final long MOST_ENTRIES = 4_000_000;

    private Fitting() {}

    /**
     * Fits the nearest points of the pool, and leaves the new curvatures in the region. Null if the fit fails.
     *
     * @param noise as for {@link KernelFit#of}
     * @param margins how far to stay inside each constraint; positive only for one that is noisy
     */
    public static @Nullable LocalModel fit(
            Slice slice, Sample centre, Region region, Pool pool, double noise, double[] margins) {
        Task task = slice.task();
        int n = slice.dimension();
        List<Neighbour> near = pool.nearest();
        int constraints = centre.constraints().length;
        List<Quadratic> edges = new ArrayList<>();
        List<ToDoubleFunction<Sample>> outputs = constraintsAndEdges(task, centre, region, pool, edges);
        outputs.add(Sample::value);
        double[][] points = near.stream().map(Neighbour::z).toArray(double[][]::new);
        List<double[]> watched =
                outputs.stream().map(output -> changes(near, centre, output)).toList();
        Confines confines = new Confines(slice, centre, region);
        KernelFit fit = KernelFit.of(points, watched, confines.normals, n, Parameter.REMAINDER.of(task), noise);
        if (fit == null) {
            return null;
        }
        confines.curved.addAll(edges);
        List<ToDoubleFunction<Sample>> parts = parts(near, centre, n);
        boolean squared = !parts.isEmpty();
        if (squared) {
            outputs.remove(constraints);
            outputs.addAll(parts);
        }
        boolean curved = !squared
                && constraints + confines.curved.size() == 0
                && noise == 0
                && slice.discrete().length == 0
                && Part.CURVES.isIn(task);
        List<Quadratic> fitted = new ArrayList<>();
        Remainder remainder = Remainder.NONE;
        for (int k = 0; k < outputs.size(); k++) {
            double[] changes = squared && k >= constraints ? changes(near, centre, outputs.get(k)) : watched.get(k);
            KernelFit.Fitted whole = fit.to(outputs.get(k).applyAsDouble(centre), changes, region.curvature(k));
            remainder = curved ? whole.remainder() : remainder;
            region.remember(k, whole.quadratic().hessian());
            boolean drawn = k < margins.length && margins[k] > 0;
            fitted.add(drawn ? whole.quadratic().plus(whole.centreError() + margins[k]) : whole.quadratic());
        }

        Models models = new Models(
                fitted.subList(constraints, fitted.size()),
                squared,
                Stream.concat(fitted.subList(0, constraints).stream(), confines.curved.stream())
                        .toList(),
                confines.walls,
                confines.normals,
                remainder,
                Doubles.asList(margins),
                confines.widths(task.gate().units(), constraints));
        return models.isFinite()
                ? new LocalModel(slice, centre, region.withRadius(region.radius()), fit, models, edges)
                : null;
    }

    /** What is modelled in the place of the value: several objectives, or residuals. Empty if there are neither. */
    private static List<ToDoubleFunction<Sample>> parts(List<Neighbour> near, Sample centre, int dimension) {
        boolean several = centre.objectives().length > 1;
        Function<Sample, double[]> all = several ? Sample::objectives : Sample::residuals;
        return IntStream.range(0, several || hasResiduals(near, centre, dimension) ? all.apply(centre).length : 0)
                .<ToDoubleFunction<Sample>>mapToObj(j -> sample -> all.apply(sample)[j])
                .toList();
    }

    /** Gives the constraints to fit, and adds the edges. That of a level constraint takes its place. */
    private static List<ToDoubleFunction<Sample>> constraintsAndEdges(
            Task task, Sample centre, Region region, Pool pool, List<Quadratic> edges) {
        List<ToDoubleFunction<Sample>> constraints = new ArrayList<>();
        boolean slides = Part.EDGE.isIn(task);
        int n = region.metric().dimension();
        for (int j : IntStream.range(0, centre.constraints().length).toArray()) {
            boolean level = slides && pool.isLevel(j, centre);
            constraints.add(sample -> level ? -1 : sample.constraints()[j]);
            if (level) {
                region.remember(j, Matrices.zero(n, n));
                Edge.ofConstraint(j, pool, region).ifPresent(edges::add);
            }
        }
        if (slides) {
            Edge.ofFailures(pool, region).ifPresent(edges::add);
        }
        return constraints;
    }

    private static boolean hasResiduals(List<Neighbour> near, Sample centre, int dimension) {
        int count = centre.residuals().length;
        return count > 0
                && (long) count * dimension * dimension <= MOST_ENTRIES
                && centre.value() >= 0
                && near.stream().allMatch(neighbour -> neighbour.sample().residuals().length == count);
    }

    private static double[] changes(List<Neighbour> near, Sample centre, ToDoubleFunction<Sample> output) {
        double[] changes = new double[near.size()];
        double base = output.applyAsDouble(centre);
        Arrays.setAll(changes, i -> output.applyAsDouble(near.get(i).sample()) - base);
        return changes;
    }
}
