package io.github.bfojava.examples.reproduce.lab;

import io.github.bfojava.api.internal.text.Words;
import io.github.bfojava.report.internal.page.Page;
import io.github.bfojava.report.internal.page.Table;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A page with the verdict on each of a paper's claims, followed by the evidence. */
public final class Report {
    private final String title;
    private final boolean full;
    private final List<Claim> claims = new ArrayList<>();
    private final List<Consumer<Page>> parts = new ArrayList<>();
    private final Plots plots = new Plots();
    private final long started = System.nanoTime();

    private record Claim(String statement, String paper, String ours, boolean held, String why) {
        String verdict() {
            return held ? "held" : "FAILED";
        }
    }

    public Report(String title, boolean full) {
        this.title = title;
        this.full = full;
    }

    /** Adds a claim. Its statement says exactly what was tested. */
    public void claim(String statement, String paper, String ours, boolean held) {
        claim(statement, paper, ours, held, "");
    }

    /** Adds a claim with what is known of why it may fail, which the page shows only if it does. */
    public void claim(String statement, String paper, String ours, boolean held, String why) {
        claims.add(new Claim(statement, paper, ours, held, held ? "" : why));
    }

    public void section(String heading, String text) {
        parts.add(page -> page.heading(heading).paragraph(text));
    }

    public void paragraph(String text) {
        parts.add(page -> page.paragraph(text));
    }

    public void table(Table table) {
        parts.add(page -> page.table(table));
    }

    /** Adds a long table, folded away. */
    public void details(String summary, Table table) {
        parts.add(page -> page.folded(summary, () -> page.table(table)));
    }

    /** Makes the drawings of profiles for {@link #plots}. */
    public Plots draw() {
        return plots;
    }

    public void plots(List<String> drawings) {
        parts.add(page -> page.plots(drawings));
    }

    /** A line for each claim. */
    public String summary() {
        return claims.stream()
                .map(claim -> String.format(
                        Locale.ROOT, "  %-6s  %s Ours: %s%n", claim.verdict(), claim.statement(), claim.ours()))
                .collect(Collectors.joining("", title + ": " + tally() + System.lineSeparator(), ""));
    }

    public void write(Path file) {
        Page page = new Page(title)
                .paragraph(tally() + " All of our figures were computed in this run, in "
                        + Duration.ofNanos(System.nanoTime() - started).toSeconds() + " s on "
                        + Words.count(Runtime.getRuntime().availableProcessors(), "core") + ", "
                        + (full ? "with --full." : "at the default size."));
        Table verdicts = new Table(List.of("Verdict", "Claim", "Paper", "Ours")).textColumns(0, 1, 2, 3);
        List<String> notes = claims.stream()
                .map(Claim::why)
                .filter(why -> !why.isEmpty())
                .distinct()
                .toList();
        for (Claim claim : claims) {
            String note = claim.why().isEmpty() ? "" : " [" + (notes.indexOf(claim.why()) + 1) + "]";
            verdicts.add(
                    List.of(claim.verdict() + note, claim.statement(), claim.paper(), claim.ours()),
                    claim.held() ? Set.of() : Set.of(0, 3));
        }
        page.table(verdicts);
        for (int k = 0; k < notes.size(); k++) {
            page.paragraph("[" + (k + 1) + "] " + notes.get(k));
        }
        parts.forEach(part -> part.accept(page));
        page.write(file);
    }

    /** A share as a whole percentage. */
    public static String percent(double share) {
        return Math.round(100 * share) + "%";
    }

    /** A share in tenths of a percent, rounded down, so that one just short of a threshold does not seem to meet it. */
    public static String percentDown(double share) {
        return Words.tenths(Math.floor(1000 * share + 1e-9) / 10) + "%";
    }

    /** Some text for each of several things, with commas between. */
    public static <T> String each(Collection<T> things, Function<T, String> text) {
        return things.stream().map(text).collect(Collectors.joining(", "));
    }

    /** A table's row, or its header. Lists among the cells are spliced in. */
    public static List<String> row(Object... cells) {
        return Stream.of(cells)
                .flatMap(cell -> cell instanceof List<?> many ? many.stream() : Stream.of(cell))
                .map(cell -> cell instanceof Double number ? Words.number(number, 4) : cell.toString())
                .toList();
    }

    private String tally() {
        return claims.stream().filter(Claim::held).count() + " of " + claims.size() + " claims held.";
    }
}
