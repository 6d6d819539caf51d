package io.github.bfojava.cli.nomad;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import io.github.bfojava.api.BlackBox;
import io.github.bfojava.api.Outcome;
import io.github.bfojava.api.Trial;
import io.github.bfojava.cli.program.AnswerFormat;
import io.github.bfojava.cli.program.BlockFiles;
import io.github.bfojava.cli.program.CommandTemplate;
import io.github.bfojava.cli.program.Launch;
import io.github.bfojava.cli.program.Program;
import io.github.bfojava.cli.program.Protocol;
import java.io.File;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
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
        List<String> words = WORDS.splitToStream(String.join(" ", line.values()))
                .map(word -> resolve(file, line, word))
                .toList();
        program = line.blaming(() -> {
            CommandTemplate command = new CommandTemplate(words, here);
            Launch.check(command);
            return new Program(command, Protocol.FILE, new AnswerFormat(0, types.constraints()), timeout);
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

    @Override
    public Outcome evaluate(Trial trial) throws InterruptedException {
        return evaluate(List.of(trial)).get(0);
    }

    /** One call for a block of trials. */
    List<Outcome> evaluate(List<Trial> trials) throws InterruptedException {
        return program.evaluateBlock(trials, files, (trial, line) -> {
            List<String> words = WORDS.splitToList(line);
            if (printed != null && words.size() == types.roles().size()) {
                printed.put(trial.number(), words);
            }
            return types.outcome(words);
        });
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
