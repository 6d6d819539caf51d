package io.github.bfojava.profiles;

import io.github.bfojava.api.internal.text.Words;
import io.github.bfojava.report.internal.page.Page;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What a {@link ProfileReport} shows. Traces give more than a plain table of costs does. */
interface Findings {
    /** The most names that a warning lists. */
    int MOST_NAMES = 5;

    String scores();

    List<String> warnings();

    /** The first is the one that sums up the others. */
    List<Plot> plots();

    void describe(Page page);

    /** A warning for each name that differs from an earlier one only in its letter case. */
    static List<String> lookalikes(String kind, List<String> names) {
        Map<String, String> seen = new HashMap<>();
        List<String> warnings = new ArrayList<>();
        for (String name : names) {
            String earlier = seen.putIfAbsent(name.toLowerCase(Locale.ROOT), name);
            if (earlier != null) {
                warnings.add("'" + earlier + "' and '" + name + "' differ only in letter case, but count as two " + kind
                        + ".");
            }
        }
        return warnings;
    }

    /** A warning for each solver that lacks problems. */
    static List<String> gaps(CostTable table) {
        return table.solvers().stream()
                .filter(solver -> !table.missing(solver).isEmpty())
                .map(solver -> "'" + solver + "' has no run on "
                        + table.missing(solver).size() + " of "
                        + table.problems().size()
                        + " problems, which count as unsolved: " + Words.some(table.missing(solver), MOST_NAMES) + ".")
                .toList();
    }
}
