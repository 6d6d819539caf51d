package io.github.bfojava.examples.reproduce.lab;

import io.github.bfojava.api.internal.text.Words;
import io.github.bfojava.report.internal.page.Page;
import io.github.bfojava.report.internal.page.Table;
import java.nio.file.Path;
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
    /** The papers print whole percentages, so a share this much below one of them is the same figure. */
    public static final double ROUNDING = 0.005;

    private final String title;
    private String size = "";
    private final List<Claim> claims = new ArrayList<>();
    private final List<Consumer<Page>> parts = new ArrayList<>();
    private final Plots plots = new Plots();

    public Report(String title) {
        this.title = title;
    }

    /** Says how much of the paper's protocol is run. */
    public void size(String text) {
        size = text;
    }

    /** Adds a claim, to be settled by the caller. Its statement says exactly what is tested. */
    public Claim claim(String statement, String paper) {
        Claim claim = new Claim(statement, paper);
        claims.add(claim);
        return claim;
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
                        Locale.ROOT,
                        "  %-12s  %s Ours: %s%n%s",
                        claim.verdict(),
                        claim.statement,
                        claim.figure(),
                        claim.reason().isEmpty() ? "" : claim.reason().indent(16)))
                .collect(Collectors.joining("", title + ": " + tally() + System.lineSeparator(), ""));
    }

    /** Writes the page of an experiment that took so much CPU time. */
    public void write(Path file, double seconds) {
        Page page = new Page(title)
                .paragraph(tally() + " A figure in brackets is the range over seeds, whose mean decides.")
                .paragraph("Size: " + size + " It took " + time(seconds) + " of CPU time.");
        Table verdicts = new Table(List.of("Verdict", "Claim", "Paper", "Ours")).textColumns(0, 1, 2, 3);
        List<String> notes = claims.stream()
                .map(Claim::reason)
                .filter(reason -> !reason.isEmpty())
                .distinct()
                .toList();
        for (Claim claim : claims) {
            String note = claim.reason().isEmpty() ? "" : " [" + (notes.indexOf(claim.reason()) + 1) + "]";
            verdicts.add(
                    List.of(claim.verdict() + note, claim.statement, claim.paper, claim.figure()),
                    claim.verdict() == Claim.Verdict.NOT_HELD ? Set.of(0, 3) : Set.of());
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

    /** A difference of two shares in percentage points. */
    public static String points(double difference) {
        return Words.tenths(100 * difference);
    }

    static String time(double seconds) {
        return seconds < 100
                ? Math.round(seconds) + " s"
                : seconds < 6000 ? Math.round(seconds / 60) + " min" : Words.tenths(seconds / 3600) + " h";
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
        return "Of " + claims.size() + " claims, "
                + each(
                        List.of(Claim.Verdict.values()),
                        verdict -> claims.stream()
                                        .filter(claim -> claim.verdict() == verdict)
                                        .count()
                                + " " + verdict)
                + ".";
    }
}
