package io.github.bfojava.engine.search.sum;

import io.github.bfojava.engine.numeric.Vectors;
import io.github.bfojava.engine.run.gate.Sample;
import io.github.bfojava.engine.search.Task;
import io.github.bfojava.engine.search.line.Incumbent;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Polls all blocks of a group side by side. Each evaluation holds a trial of every block, each block is judged by its
 * own terms, and the gains add up. So the cost of a sweep does not grow with the number of variables.
 */
public final class StructuredPoll {
    private static final int FINAL_DIRECTIONS = 5;

    private final Incumbent incumbent;
    private final Task task;
    private final double[] scales;
    private final List<List<BlockPoll>> groups;

    /**
     * @param step the first step, in units of the scales
     * @param shrink the factor on the step of a block that has hardly moved
     */
    public StructuredPoll(Incumbent incumbent, Structure structure, double[] scales, double step, double shrink) {
        this.incumbent = incumbent;
        this.scales = scales;
        task = incumbent.task();
        groups = structure.groups().stream()
                .map(group -> group.stream()
                        .map(block -> new BlockPoll(task.space(), block, scales, step, shrink))
                        .toList())
                .toList();
    }

    /** Polls each group once. False if the search has converged. */
    public boolean sweep() {
        double before = incumbent.value();
        Composite centre = new Composite(incumbent.x(), incumbent.termsOf(incumbent.sample()));
        groups.forEach(group -> poll(group, centre));
        incumbent.tryAll(List.of(centre.x()));
        double step = polls().mapToDouble(BlockPoll::step).max().orElse(0);
        double polled = incumbent.value();
        incumbent.tryProposals(step);
        // A block may still gain when the total can no longer show it.
        boolean beyondRounding = !incumbent.hasGainedOn(before) && step <= Math.sqrt(task.tolerance());
        boolean isOver = (step <= task.tolerance() || beyondRounding) && polls().noneMatch(BlockPoll::discreteIsOpen);
        return !isOver || incumbent.hasGainedOn(polled) || gainsOffTheBlocks(incumbent.gainOn(before));
    }

    private void poll(List<BlockPoll> group, Composite centre) {
        group.forEach(poll -> poll.begin(centre));
        List<BlockPoll> active = group;
        while (true) {
            double[] trial = centre.x().clone();
            List<BlockPoll> proposing = new ArrayList<>();
            for (BlockPoll poll : active) {
                if (poll.propose(centre, trial)) {
                    proposing.add(poll);
                }
            }
            active = proposing;
            if (active.isEmpty()) {
                break;
            }
            Sample sample = task.gate().evaluate(trial);
            double[] terms = incumbent.termsOf(sample);
            for (BlockPoll poll : active) {
                double value = poll.block().valueOf(terms);
                poll.hear(value);
                if (value < centre.valueOf(poll.block())) {
                    centre.adopt(poll.block(), sample.x(), terms);
                }
            }
        }
        group.forEach(poll -> poll.end(centre, task.tolerance() / 2));
    }

    /** The last check, along random directions of all real variables, finds a valley that runs between blocks. */
    private boolean gainsOffTheBlocks(double gainOfSweep) {
        double before = incumbent.value();
        int[] reals = task.space().continuous();
        List<double[]> trials = new ArrayList<>();
        for (int count = 0; count < FINAL_DIRECTIONS && reals.length > 0; count++) {
            double[] direction = task.rng().direction(reals.length);
            double[] lengths = Vectors.times(task.tolerance(), Vectors.select(scales, reals));
            double[] step = Vectors.scatter(Vectors.product(lengths, direction), reals, scales.length);
            trials.add(Vectors.plus(incumbent.x(), 1, step));
            trials.add(Vectors.plus(incumbent.x(), -1, step));
        }
        incumbent.tryAll(trials);
        return incumbent.hasGainedOn(before - gainOfSweep);
    }

    private Stream<BlockPoll> polls() {
        return groups.stream().flatMap(List::stream);
    }
}
