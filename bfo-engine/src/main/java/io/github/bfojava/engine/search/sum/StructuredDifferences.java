package io.github.bfojava.engine.search.sum;

import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.line.Incumbent;
import java.util.List;

/** Central differences of a sum, with a variable of every block of a group in each trial (Curtis, Powell and Reid). */
final class StructuredDifferences {
    private final Incumbent incumbent;
    private final double[] x;
    private final double[] terms;
    private final double[] gradient;
    private final double[] curvatures;

    /** There is a width for each coordinate; 0 leaves it out. */
    StructuredDifferences(Incumbent incumbent, Structure structure, double[] widths) {
        this.incumbent = incumbent;
        x = incumbent.x();
        terms = incumbent.termsOf(incumbent.sample());
        gradient = new double[x.length];
        curvatures = new double[x.length];
        for (List<Block> group : structure.groups()) {
            int places = Structure.largestBlock(group);
            for (int place = 0; place < places; place++) {
                measure(group, place, widths);
            }
        }
    }

    public double[] gradient() {
        return gradient;
    }

    /** The second derivative along each coordinate; 0 where a side was missing. */
    public double[] curvatures() {
        return curvatures;
    }

    private void measure(List<Block> group, int place, double[] widths) {
        List<Block> blocks = group.stream()
                .filter(block -> place < block.coordinates().length)
                .toList();
        double[] step = new double[x.length];
        blocks.forEach(block -> step[block.coordinates()[place]] = widths[block.coordinates()[place]]);
        List<Sample> sides =
                incumbent.task().gate().evaluateAll(List.of(Vectors.plus(x, 1, step), Vectors.plus(x, -1, step)));
        double[] aheadTerms = incumbent.termsOf(sides.get(0));
        double[] behindTerms = incumbent.termsOf(sides.get(1));
        for (Block block : blocks) {
            int i = block.coordinates()[place];
            double ahead = (block.valueOf(aheadTerms) - block.valueOf(terms))
                    / (sides.get(0).x()[i] - x[i]);
            double behind = (block.valueOf(behindTerms) - block.valueOf(terms))
                    / (sides.get(1).x()[i] - x[i]);
            if (Double.isFinite(ahead) && Double.isFinite(behind)) {
                gradient[i] = (ahead + behind) / 2;
                curvatures[i] = (ahead - behind) / widths[i];
            } else {
                gradient[i] = Double.isFinite(ahead) ? ahead : Double.isFinite(behind) ? behind : 0;
            }
        }
    }
}
