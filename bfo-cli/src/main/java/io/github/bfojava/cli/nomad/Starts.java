package io.github.bfojava.cli.nomad;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The points of {@code X0}. */
final class Starts {
    private static final int MOST_NUMBERS = 10_000_000;

    /** A start, with NaN for each value that is not given, and the last line that gave one. */
    static final class Start {
        final double[] values;
        Line line;

        Start(int dimension, Line line) {
            values = new double[dimension];
            Arrays.fill(values, Double.NaN);
            this.line = line;
        }
    }

    private final NomadFile file;
    private final int dimension;
    private final TreeMap<Integer, Start> starts = new TreeMap<>();

    private Starts(NomadFile file, int dimension) {
        this.file = file;
        this.dimension = dimension;
    }

    static List<Start> read(NomadFile file, int dimension) {
        Starts reader = new Starts(file, dimension);
        for (Line line : file.all("X0")) {
            if (line.values().size() == 1 && !line.word().startsWith("(")) {
                reader.readFile(line);
            } else {
                reader.readLine(line);
            }
        }
        return List.copyOf(reader.starts.values());
    }

    private void readLine(Line line) {
        List<String> words = line.split(0).values();
        boolean numbered = words.size() > 2 && words.get(0).matches("\\d{1,6}");
        if (numbered && words.size() > 3 && !words.get(1).equals("(")) {
            throw line.refuse("The values of a start stand between parentheses.");
        }
        Map<Integer, String> entries = line.split(numbered ? 1 : 0).entries(dimension);
        boolean another = words.contains("(") && entries.size() == dimension;
        Start start = start(numbered ? Integer.parseInt(words.get(0)) : another ? next() : 0, line);
        entries.forEach((i, word) -> start.values[i] = line.number(word));
    }

    private void readFile(Line line) {
        Path path = file.resolve(line, line.word());
        String text = line.blaming(() -> NomadFile.text(path));
        List<String> words = Splitter.onPattern("[\\h\\s()]").omitEmptyStrings().splitToList(text);
        if (words.isEmpty() || words.size() % dimension != 0) {
            throw line.refuse(path + " holds " + words.size() + " values, but each start needs " + dimension + ".");
        }
        for (List<String> point : Lists.partition(words, dimension)) {
            Arrays.setAll(start(next(), line).values, i -> line.number(point.get(i)));
        }
    }

    private int next() {
        return starts.isEmpty() ? 0 : starts.lastKey() + 1;
    }

    private Start start(int index, Line line) {
        if (starts.size() >= MOST_NUMBERS / dimension) {
            throw line.refuse("The starts may hold at most " + MOST_NUMBERS + " values in all.");
        }
        Start start = starts.computeIfAbsent(index, _ -> new Start(dimension, line));
        start.line = line;
        return start;
    }
}
