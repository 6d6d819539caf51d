package io.github.bfojava.profiles;

import de.siegmar.fastcsv.writer.CsvWriter;
import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.internal.text.Numbers;
import io.github.bfojava.files.internal.Cells;
import io.github.bfojava.files.internal.OutputFiles;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Traces as CSV with the header {@code problem,solver,n,evaluation,value}, and a row for each improvement. Further
 * objectives are in the columns {@code value2}, {@code value3} and so on.
 */
public final class TraceFiles {
    static final List<String> HEADER = List.of("problem", "solver", "n", "evaluation", "value");

    /** The columns of the objectives after the first. */
    static final List<String> FURTHER = IntStream.rangeClosed(2, Problem.MAX_OBJECTIVES)
            .mapToObj(k -> "value" + k)
            .toList();

    private TraceFiles() {}

    /**
     * Reads a file, plain or packed with gzip, also as spreadsheets save it.
     *
     * @throws BadInputException if the file is damaged or ambiguous, or holds no traces
     */
    public static List<Trace> read(Path file) {
        return readIfTraces(file)
                .orElseThrow(() -> new BadInputException(
                        file + ": this is no file of traces, which has the header " + String.join(",", HEADER) + "."));
    }

    /** Reads a file as {@link #read} does; empty if it has no header of traces, and so may be of another kind. */
    public static Optional<List<Trace>> readIfTraces(Path file) {
        return TraceReader.read(file);
    }

    /** Writes a file, packed if its name ends in {@code .gz}. */
    public static void write(List<Trace> traces, Path file) {
        OutputFiles.writeText(file, out -> write(traces, out));
    }

    /** Writes the text of a file, and leaves the writer open. */
    public static void write(List<Trace> traces, Writer out) throws IOException {
        CsvWriter csv = Cells.writer(out);
        int objectives = traces.stream().mapToInt(Trace::objectives).max().orElse(1);
        csv.writeRecord(Stream.concat(HEADER.stream(), FURTHER.stream().limit(objectives - 1))
                .toList());
        for (Trace trace : traces) {
            if (trace.improvements() == 0) {
                // Tells a run that found nothing from one that was never made.
                writeRow(csv, trace, 1, new double[] {Double.POSITIVE_INFINITY}, objectives);
            }
            for (int i = 0; i < trace.improvements(); i++) {
                writeRow(csv, trace, trace.evaluation(i), trace.values(i), objectives);
            }
        }
        csv.flush();
    }

    private static void writeRow(CsvWriter csv, Trace trace, long evaluation, double[] values, int objectives) {
        Stream<String> run = Stream.of(
                Cells.guarded(trace.problem()),
                Cells.guarded(trace.solver()),
                Integer.toString(trace.dimension()),
                Long.toString(evaluation));
        Stream<String> reached =
                IntStream.range(0, objectives).mapToObj(k -> k < values.length ? Numbers.format(values[k]) : "");
        csv.writeRecord(Stream.concat(run, reached).toList());
    }
}
