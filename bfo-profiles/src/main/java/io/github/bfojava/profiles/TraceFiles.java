package io.github.bfojava.profiles;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import io.github.bfojava.api.internal.text.Numbers;
import io.github.bfojava.profiles.io.OutputFiles;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;

/** Traces as CSV with the header {@code problem,solver,n,evaluation,value}, and a row for each improvement. */
public final class TraceFiles {
    static final List<String> HEADER = List.of("problem", "solver", "n", "evaluation", "value");

    private TraceFiles() {}

    /** Writes a file, packed if its name ends in {@code .gz}. */
    public static void write(List<Trace> traces, Path file) {
        OutputFiles.writeText(file, out -> write(traces, out));
    }

    /** Writes the text of a file, and leaves the writer open. */
    public static void write(List<Trace> traces, Writer out) throws IOException {
        CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
        csv.writeRecord(HEADER);
        for (Trace trace : traces) {
            if (trace.size() == 0) {
                // Tells a run that found nothing from one that was never made.
                writeRow(csv, trace, 1, Double.POSITIVE_INFINITY);
            }
            for (int i = 0; i < trace.size(); i++) {
                writeRow(csv, trace, trace.evaluation(i), trace.value(i));
            }
        }
        csv.flush();
    }

    private static void writeRow(CsvWriter csv, Trace trace, long evaluation, double value) {
        csv.writeRecord(
                trace.problem(),
                trace.solver(),
                Integer.toString(trace.dimension()),
                Long.toString(evaluation),
                Numbers.format(value));
    }
}
