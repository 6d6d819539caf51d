package io.github.bfojava.cli.nomad;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import io.github.bfojava.api.BlackBox;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Point;
import io.github.bfojava.api.Trial;
import io.github.bfojava.cli.answer.BareNumbers;
import io.github.bfojava.cli.program.BlockFiles;
import io.github.bfojava.cli.program.CommandTemplate;
import io.github.bfojava.cli.program.Launch;
import io.github.bfojava.cli.program.Program;
import io.github.bfojava.cli.program.Protocol;
import java.io.File;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The black box of {@code BB_EXE} or {@code SURROGATE_EXE}. */
final class Executable implements BlackBox {
    private static final long serialVersionUID = 1L;
    private static final Splitter WORDS = Splitter.on(CharMatcher.whitespace()).omitEmptyStrings();
    private static final Pattern SHELL_SYNTAX = Pattern.compile("[|&;<>$`]|^~");

    private final Program program;
    private final BlockFiles files;
    private final OutputTypes types;
    /** The answers as printed, once somebody has asked for them, until they are taken. */
    private transient @Nullable Map<Long, List<String>> printed;

    Executable(NomadFile file, Line line, OutputTypes types, Duration timeout) {
        this.types = types;
        File here = new File("").getAbsoluteFile();
        File folder =
                file.find("TMP_DIR").map(given -> temporaryFolder(file, given)).orElse(here.canWrite() ? here : null);
        files = new BlockFiles(folder, !file.flag("BB_REDIRECTION", true));
        List<String> words = new ArrayList<>();
        Set<String> resolved = new HashSet<>();
        for (String written : WORDS.split(String.join(" ", line.values()))) {
            String word = resolve(file, line, written);
            words.add(word);
            if (!written.startsWith("$") && !new File(written).isAbsolute()) {
                resolved.add(word);
            }
        }
        program = line.blaming(() -> {
            CommandTemplate command = new CommandTemplate(words, here, resolved);
            Launch.check(command);
            return new Program(
                    command,
                    Protocol.FILE,
                    new BareNumbers(types.objectives(), 0, types.constraints().size()),
                    timeout);
        });
    }

    Program program() {
        return program;
    }

    /** From now on keeps what is printed for each trial, by its number. The caller removes it. */
    Map<Long, List<String>> keepAnswers() {
        printed = new ConcurrentHashMap<>();
        return printed;
    }

    /** One call for one point, whose answer is the first line that is not empty. */
    @Override
    public Outcome evaluate(Trial trial) throws InterruptedException {
        return call(List.of(trial), lines -> {
                    String first = lines.stream()
                            .filter(line -> !line.isBlank())
                            .findFirst()
                            .orElse("");
                    return List.of(read(trial, first));
                })
                .getFirst();
    }

    /** One call for a block. Only its place pairs a line with a point, so too few or too many fail them all. */
    List<Outcome> evaluateBlock(List<Trial> trials) throws InterruptedException {
        int size = trials.size();
        return call(trials, lines -> {
            if (lines.size() < size || lines.stream().skip(size).anyMatch(this::isAnswer)) {
                String detail = "expected " + size + ", one for each point of the block; got " + lines.size();
                return Collections.nCopies(size, Outcome.failed("wrong number of lines", detail));
            }
            return IntStream.range(0, size)
                    .mapToObj(k -> read(trials.get(k), lines.get(k)))
                    .toList();
        });
    }

    /** The values as NOMAD writes them: a whole one has no decimal point. */
    static List<String> words(Point point) {
        return IntStream.range(0, point.size())
                .mapToObj(i -> point.get(i) == Math.rint(point.get(i)) && Math.abs(point.get(i)) < Long.MAX_VALUE
                        ? Long.toString((long) point.get(i))
                        : point.text(i))
                .toList();
    }

    private List<Outcome> call(List<Trial> trials, Function<List<String>, List<Outcome>> reader)
            throws InterruptedException {
        List<String> points = trials.stream()
                .map(trial -> String.join(" ", words(trial.point())))
                .toList();
        return program.evaluateBlock(points, files, reader);
    }

    private Outcome read(Trial trial, String line) {
        List<String> words = WORDS.splitToList(line);
        if (printed != null && words.size() == types.roles().size()) {
            printed.put(trial.number(), words);
        }
        return types.outcome(words);
    }

    private boolean isAnswer(String line) {
        return types.isAnswer(WORDS.splitToList(line));
    }

    /** A word stands as it is after a dollar sign, and is otherwise a file of the problem directory. */
    private static String resolve(NomadFile file, Line line, String word) {
        String bare = word.startsWith("$") ? word.substring(1) : word;
        if (SHELL_SYNTAX.matcher(bare).find()) {
            throw line.refuse("'" + word + "' needs a shell, and bfo uses none. Put the command in a script.");
        }
        return word.startsWith("$") ? bare : file.resolve(line, word).toString();
    }

    private static File temporaryFolder(NomadFile file, Line line) {
        File folder = file.resolve(line, line.word()).toFile();
        if (!folder.isDirectory() || !folder.canWrite()) {
            throw line.refuse(folder + " is no folder that can be written to.");
        }
        return folder;
    }
}
