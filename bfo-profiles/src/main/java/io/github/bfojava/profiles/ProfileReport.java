package io.github.bfojava.profiles;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.report.internal.page.Page;
import java.nio.file.Path;
import java.util.List;

/** A comparison of solvers for people to read: a table of scores, plots, and one page that holds everything. */
public final class ProfileReport {
    private final Findings findings;

    private ProfileReport(Findings findings) {
        this.findings = findings;
    }

    /** The report on each of a comparison's suites. */
    public static ProfileReport of(Comparison comparison) {
        return of(comparison, comparison.suites());
    }

    /** The report on the given suites, which may lie at any depth, such as {@code applied/validation/rough}. */
    public static ProfileReport of(Comparison comparison, List<String> suites) {
        if (suites.isEmpty()) {
            throw new BadInputException("There are no traces to compare.");
        }
        return new ProfileReport(new TraceFindings(comparison, suites));
    }

    /** The report on a plain table of costs, which gives performance profiles only. */
    public static ProfileReport of(CostTable costs) {
        if (costs.problems().isEmpty()) {
            throw new BadInputException("There are no costs to compare.");
        }
        return new ProfileReport(new CostFindings(costs));
    }

    /** The scores as aligned text, best first. The layout is for people, and may change. */
    public String scores() {
        return findings.scores();
    }

    /** What a reader must know to trust the scores, such as the problems that a solver lacks. */
    public List<String> warnings() {
        return findings.warnings();
    }

    /** All plots. The first sums up the others. */
    public List<Plot> plots() {
        return findings.plots();
    }

    /** Writes one self-contained HTML page. */
    public void write(Path file) {
        Page page = new Page("Comparison of solvers");
        warnings().forEach(page::warning);
        findings.describe(page);
        page.write(file);
    }
}
