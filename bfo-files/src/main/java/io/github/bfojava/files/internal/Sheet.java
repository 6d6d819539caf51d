package io.github.bfojava.files.internal;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.internal.io.TextFiles;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A CSV file as a spreadsheet may have saved it: with any separator, rows above the header, and empty rows. */
public final class Sheet {
    /** In order of preference: a comma may also be part of a number. */
    private static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|');

    private static final int MAX_MEGABYTES = 1024;
    private static final int ROWS_SEARCHED = 50;

    private final Path file;
    private final String text;
    private final char separator;
    private final Row header;

    /** The cells of a row that is not empty, without surrounding space. */
    public record Row(long line, List<String> cells) {
        /** Empty beyond the end of the row. */
        public String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }

        /** The cells in lower case. */
        public List<String> words() {
            return cells.stream().map(cell -> cell.toLowerCase(Locale.ROOT)).toList();
        }
    }

    private Sheet(Path file, String text, char separator, Row header) {
        this.file = file;
        this.text = text;
        this.separator = separator;
        this.header = header;
    }

    /**
     * Reads a file with the first separator under which a header is found.
     *
     * @param findHeader picks the header from the first rows
     */
    public static Optional<Sheet> read(Path file, Function<List<Row>, Optional<Row>> findHeader) {
        return read(file, null, findHeader);
    }

    /** The same, with an encoding for a file that is not Unicode. */
    public static Optional<Sheet> read(
            Path file, @Nullable Charset fallback, Function<List<Row>, Optional<Row>> findHeader) {
        String text = Normalizer.normalize(TextFiles.read(file, MAX_MEGABYTES, fallback), Normalizer.Form.NFC);
        for (char separator : SEPARATORS) {
            List<Row> head = new ArrayList<>();
            try {
                scan(text, separator, row -> head.add(row) && head.size() < ROWS_SEARCHED);
            } catch (CsvParseException _) {
                // Quotes make no sense under a wrong separator. The rows so far may still hold the header.
            }
            Optional<Row> header = findHeader.apply(head);
            if (header.isPresent()) {
                return Optional.of(new Sheet(file, text, separator, header.get()));
            }
        }
        return Optional.empty();
    }

    public Row header() {
        return header;
    }

    /** Whether commas separate the cells. */
    boolean hasCommas() {
        return separator == ',';
    }

    /** Visits the rows below the header, but not its repeats. A refusal by the visitor is given the row's place. */
    public void forEachRow(Consumer<Row> visitor) {
        scanBody(row -> {
            try {
                requireNoMoreCells(row);
                visitor.accept(row);
            } catch (BadInputException e) {
                throw new BadInputException(place(row.line()) + ": " + e.getMessage(), e);
            }
            return true;
        });
    }

    /** The file and a line of it, to start a message. */
    public String place(long line) {
        return file + ", line " + line;
    }

    /** Visits the rows below the header until the visitor says false. */
    void scanBody(Predicate<Row> visitor) {
        long[] line = {header.line()};
        try {
            scan(text, separator, row -> {
                line[0] = row.line();
                return row.line() <= header.line() || row.cells().equals(header.cells()) || visitor.test(row);
            });
        } catch (CsvParseException e) {
            throw new BadInputException(place(line[0] + 1) + ": a quoted cell does not end as it should.", e);
        }
    }

    private void requireNoMoreCells(Row row) {
        for (int column = header.cells().size(); column < row.cells().size(); column++) {
            if (!row.cell(column).isEmpty()) {
                throw new BadInputException("the row has more cells than the header."
                        + (hasCommas() ? " A name or a number that holds a comma needs quotes." : ""));
            }
        }
    }

    private static void scan(String text, char separator, Predicate<Row> visitor) {
        CsvReader<CsvRecord> records = CsvReader.builder()
                .fieldSeparator(separator)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(true)
                .ofCsvRecord(text);
        for (CsvRecord record : records) {
            List<String> cells = new ArrayList<>(record.getFieldCount());
            boolean empty = true;
            for (int i = 0; i < record.getFieldCount(); i++) {
                String cell = record.getField(i).replace('\u00a0', ' ').strip();
                empty &= cell.isEmpty();
                cells.add(cell);
            }
            if (!empty && !visitor.test(new Row(record.getStartingLineNumber(), cells))) {
                return;
            }
        }
    }
}
