package io.github.bfojava.report.internal.view;

import io.github.bfojava.api.Evaluation;
import io.github.bfojava.api.internal.text.Words;
import io.github.bfojava.report.internal.explain.Run;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.json.JsonFactory;

/** What the page's script draws, as JSON: the evaluations by columns, the residuals and the timeline. */
final class RunData {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();

    /** With more numbers than these, evaluations are left out. */
    private static final int MOST_NUMBERS = 750_000;

    /** With more numbers than these, variables and measures keep only {@link #DIGITS} of their spread. */
    private static final int MOST_EXACT_NUMBERS = 100_000;

    private static final int DIGITS = 6;
    private static final int LONGEST_TEXT = 200;

    private final Run run;
    private final List<Column> columns;
    private final List<Evaluation> rows = new ArrayList<>();

    /** The rows of the front and the best point. Under noise these are means, which get rows of their own. */
    private final Map<List<Object>, Integer> results = new HashMap<>();

    private final int singleRows;
    private final int leftOut;

    RunData(Summary summary) {
        run = summary.run();
        List<Evaluation> all = run.answers().map(this::standing).orElse(run.evaluations());
        columns = Column.of(summary, all);
        List<Evaluation> found = Stream.concat(run.result().best().stream(), run.result().front().stream())
                .toList();
        found.forEach(one -> results.put(key(one), -1));
        int stride = (int) Math.ceil((double) all.size() * columns.size() / MOST_NUMBERS);
        for (int k = 0; k < all.size(); k++) {
            if (results.replace(key(all.get(k)), -1, rows.size()) || k % stride == 0) {
                rows.add(all.get(k));
            }
        }
        singleRows = rows.size();
        leftOut = all.size() - singleRows;
        for (Evaluation one : found) {
            if (results.replace(key(one), -1, rows.size())) {
                rows.add(one);
            }
        }
    }

    /** How many evaluations the page does not have. */
    int leftOut() {
        return leftOut;
    }

    String json(List<Timeline.Bar> bars) {
        Map<String, Object> data = new LinkedHashMap<>();
        data.put("hasEnded", run.hasEnded());
        data.put("columns", columns.stream().map(this::column).toList());
        data.put("kinds", IntStream.range(0, rows.size()).mapToObj(this::kind).collect(Collectors.joining()));
        data.put("causes", causes());
        run.result().best().ifPresent(best -> {
            data.put("best", row(best));
            data.put("residuals", best.outcome().residuals());
        });
        data.put("front", run.result().front().stream().map(this::row).toList());
        data.put("bars", bars.stream().map(RunData::bar).toList());
        StringWriter text = new StringWriter();
        try (JsonGenerator json = JSON.createGenerator(ObjectWriteContext.empty(), text)) {
            write(json, data);
        }
        return text.toString();
    }

    /** A multilevel run's answers, without those that only looked better than the final one. */
    private List<Evaluation> standing(List<Evaluation> answers) {
        int sign = run.problem().sense().sign();
        return answers.stream()
                .filter(one ->
                        sign * one.outcome().value() >= sign * run.result().value())
                .toList();
    }

    /** A journal may number an evaluation otherwise than its run did. */
    private static List<Object> key(Evaluation evaluation) {
        return List.of(
                evaluation.outcome().value(),
                Arrays.hashCode(evaluation.outcome().objectives()),
                evaluation.point());
    }

    private int row(Evaluation result) {
        return Objects.requireNonNull(results.get(key(result)));
    }

    /** The first letter of what the script calls it. */
    private String kind(int row) {
        Evaluation evaluation = rows.get(row);
        return row >= singleRows
                ? "m"
                : switch (evaluation.outcome().status()) {
                    case SUCCEEDED -> run.isFeasible(evaluation) ? "s" : "i";
                    case CUT_OFF -> "c";
                    case FAILED, TIMED_OUT -> "f";
                };
    }

    private Map<String, Object> causes() {
        Map<String, Object> causes = new LinkedHashMap<>();
        for (int row = 0; row < rows.size(); row++) {
            if (rows.get(row).outcome().isFailure()) {
                causes.put(
                        Integer.toString(row),
                        Words.shorten(rows.get(row).outcome().cause(), LONGEST_TEXT));
            }
        }
        return causes;
    }

    private Map<String, Object> column(Column column) {
        double[] values = rows.stream().mapToDouble(column.value()).toArray();
        boolean isExact = rows.size() * columns.size() <= MOST_EXACT_NUMBERS
                || column.traits().containsKey("sign");
        Map<String, Object> fields = new TreeMap<>(column.traits());
        fields.put("name", column.name());
        fields.put("values", isExact ? values : rounded(values));
        return fields;
    }

    /** Each keeps {@link #DIGITS} of its own size or of the spread, whichever is finer. Whole numbers stay. */
    private static double[] rounded(double[] values) {
        DoubleSummaryStatistics all =
                Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        return Arrays.stream(values)
                .map(value -> {
                    double size = Math.min(Math.abs(value), all.getMax() - all.getMin());
                    double scale = Math.pow(10, Math.max(0, DIGITS - Math.ceil(Math.log10(size))));
                    return Double.isFinite(value * scale) ? Math.rint(value * scale) / scale : value;
                })
                .toArray();
    }

    private static Map<String, Object> bar(Timeline.Bar bar) {
        return new TreeMap<>(Map.of(
                "number", bar.number(),
                "point", Words.shorten(bar.point().toString(), LONGEST_TEXT),
                "worker", bar.worker() + 1,
                "start", bar.start(),
                "end", bar.end(),
                "state", bar.state().name().toLowerCase(Locale.ROOT)));
    }

    /** Writes maps, lists, arrays of numbers and plain values. A number that is not finite is null. */
    private static void write(JsonGenerator json, Object value) {
        switch (value) {
            case Map<?, ?> map -> {
                json.writeStartObject();
                for (Map.Entry<?, ?> entry : map.entrySet()) {
                    json.writeName(entry.getKey().toString());
                    write(json, entry.getValue());
                }
                json.writeEndObject();
            }
            case List<?> list -> {
                json.writeStartArray();
                for (Object item : list) {
                    write(json, item);
                }
                json.writeEndArray();
            }
            case double[] numbers -> write(json, Arrays.stream(numbers).boxed().toList());
            case Double number when !Double.isFinite(number) -> json.writeNull();
            case Double number -> json.writeNumber(number);
            case Number whole -> json.writeNumber(whole.longValue());
            case Boolean flag -> json.writeBoolean(flag);
            default -> json.writeString(value.toString());
        }
    }
}
