package io.github.bfojava.engine.solvers.vxqr;

import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.search.line.Direction;
import io.github.bfojava.engine.search.line.GlobalSearch;
import io.github.bfojava.engine.search.line.Incumbent;
import io.github.bfojava.engine.search.line.PooledScales;
import io.github.bfojava.engine.space.Space;
import java.util.stream.IntStream;

/** Global line searches along each coordinate, with a credit that ends them where they do not pay. */
final class GlobalSweep {
    private final Incumbent incumbent;
    private final VxqrParameters parameters;
    private final int[] coordinates;
    private final double[] scales;
    private long credit;

    GlobalSweep(Incumbent incumbent, VxqrParameters parameters) {
        this.incumbent = incumbent;
        this.parameters = parameters;
        Space space = incumbent.task().space();
        coordinates = space.numeric();
        scales = PooledScales.of(space);
        credit = parameters.credit();
    }

    boolean hasCredit() {
        return credit >= 0;
    }

    /** Searches each coordinate, and again with a fresh grid while the grid gains. */
    void run() {
        int[] open = coordinates;
        for (int grid = 0; grid < parameters.grids() && open.length > 0; grid++) {
            int[] searched = open;
            IntStream.Builder gained = IntStream.builder();
            incumbent.searchEach(searched.length, k -> search(searched[k]), (search, k) -> {
                if (search.gridGained()) {
                    gained.add(searched[k]);
                }
            });
            open = gained.build().toArray();
            credit = open.length > 0 ? parameters.credit() : credit - (grid == 0 ? searched.length : 0);
        }
    }

    private GlobalSearch search(int i) {
        Task task = incumbent.task();
        double share = task.rng().uniform();
        double reach = share * share * GlobalSearch.WIDEST * scales[i];
        return new GlobalSearch(
                incumbent.line(Direction.axis(task.space(), i)), reach, parameters.gridPoints(), task.rng());
    }
}
