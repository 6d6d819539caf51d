package io.github.bfojava.problems.port.applied;

import io.github.bfojava.problems.port.kit.Entry;
import java.util.ArrayList;
import java.util.List;

/** The suite {@code applied}: two halves, each with ten problems of each of four kinds. */
public final class AppliedSuite {
    private AppliedSuite() {}

    /** The tuning half, then the validation half. */
    public static List<Entry> entries() {
        List<Entry> entries = new ArrayList<>();
        add(entries, "tuning/smooth", SmoothTuning.problems());
        add(entries, "tuning/nonsmooth", NonsmoothTuning.problems());
        add(entries, "tuning/rough", RoughTuning.problems());
        add(entries, "tuning/mixed", MixedTuning.problems());
        add(entries, "validation/smooth", SmoothValidation.problems());
        add(entries, "validation/nonsmooth", NonsmoothValidation.problems());
        add(entries, "validation/rough", RoughValidation.problems());
        add(entries, "validation/mixed", MixedValidation.problems());
        return entries;
    }

    private static void add(List<Entry> entries, String group, List<AppliedProblem> problems) {
        problems.forEach(problem -> entries.add(problem.entry(group)));
    }
}
