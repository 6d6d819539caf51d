package io.github.bfojava.examples.reproduce.lab;

import io.github.bfojava.profiles.internal.page.Markup;
import io.github.bfojava.profiles.internal.page.Page;
import io.github.bfojava.profiles.internal.page.Table;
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
    private final long started = System.nanoTime();

    private record Claim(String statement, String paper, String ours, boolean held) {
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
        claims.add(new Claim(statement, paper, ours, held));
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
                        + Markup.count(Runtime.getRuntime().availableProcessors(), "core") + ", "
                        + (full ? "with --full." : "at the default size."));
        Table verdicts = new Table(List.of("Verdict", "Claim", "Paper", "Ours")).textColumns(0, 1, 2, 3);
        for (Claim claim : claims) {
            verdicts.add(
                    List.of(claim.verdict(), claim.statement(), claim.paper(), claim.ours()),
                    claim.held() ? Set.of() : Set.of(0, 3));
        }
        page.table(verdicts);
        parts.forEach(part -> part.accept(page));
        page.write(file);
    }

    /** A share as a whole percentage. */
    public static String percent(double share) {
        return Math.round(100 * share) + "%";
    }

    /** Some text for each of several things, with commas between. */
    public static <T> String each(Collection<T> things, Function<T, String> text) {
        return things.stream().map(text).collect(Collectors.joining(", "));
    }

    /** A table's row, or its header. Lists among the cells are spliced in. */
    public static List<String> row(Object... cells) {
        return Stream.of(cells)
                .flatMap(cell -> cell instanceof List<?> many ? many.stream() : Stream.of(cell))
                .map(cell -> cell instanceof Double number ? Markup.number(number, 4) : cell.toString())
                .toList();
    }

    private String tally() {
        return claims.stream().filter(Claim::held).count() + " of " + claims.size() + " claims held.";
    }
}
