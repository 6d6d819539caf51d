package io.github.bfojava.cli.program;

import com.google.common.base.Splitter;
import com.google.common.base.StandardSystemProperty;
import io.github.bfojava.api.BadInputException;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the operating system needs to start a command. It is checked first, so that no budget goes on finding out. */
public final class Launch {
    static final boolean ON_WINDOWS =
            String.valueOf(StandardSystemProperty.OS_NAME.value()).startsWith("Windows");

    /** Java puts a question mark in an argument for each character that this lacks. */
    private static final Charset ARGUMENT_CHARSET = Runtime.version().feature() == 17
            ? Charset.defaultCharset()
            : Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8"));

    /** A script's interpreter, and the next word unless it is an option or a setting. */
    private static final Pattern SHEBANG =
            Pattern.compile("#![ \t]*+([^ \t\n]++)(?:[ \t]++(?:-S[ \t]*+)?(?!-)([^ \t\n=$'\"]++)(?![^ \t\n]))?");

    private static final int SHEBANG_BYTES = 256;
    private static final String TEXT_FILE_BUSY = "Text file busy";
    private static final int ATTEMPTS_WHILE_BUSY = 20;

    private Launch() {}

    /** Refuses a command that cannot be started as it is written. */
    public static void check(CommandTemplate command) {
        checkArguments(command.words());
        String program = command.words().get(0);
        // A placeholder may choose the program.
        if (ON_WINDOWS || program.matches(".*\\{.+}.*")) {
            return;
        }
        checkInterpreter(command, find(command, program));
    }

    private static File find(CommandTemplate command, String program) {
        File file = command.inFolder(program);
        if (!program.contains("/")) {
            String hint = file.isFile()
                    ? ". For the file of that name, write ./" + program
                    : program.contains(" ") ? ". Give the program and each argument as a word of its own" : "";
            return onPath(command, program)
                    .orElseThrow(
                            () -> cannotRun(command, "the program '" + program + "' is not found on the PATH" + hint));
        }
        if (!file.isFile()) {
            throw cannotRun(command, "there is no file " + file);
        }
        if (!file.canExecute()) {
            throw cannotRun(command, file + " is not executable. Use chmod +x, or put its interpreter first");
        }
        return file;
    }

    /** Refuses a text that would not reach a program unchanged as an argument. */
    public static void checkArguments(Collection<String> texts) {
        for (String text : texts) {
            if (!ON_WINDOWS && !ARGUMENT_CHARSET.newEncoder().canEncode(text)) {
                throw new BadInputException(
                        "'" + text + "' cannot be given to a program, since the locale's encoding is "
                                + ARGUMENT_CHARSET + ". Use an installed UTF-8 locale, as with LC_ALL=C.UTF-8.");
            }
        }
    }

    /** A program that was just written counts as busy while another thread's new process still holds it open. */
    static Process start(ProcessBuilder builder) throws IOException, InterruptedException {
        for (int attempt = 1; ; attempt++) {
            try {
                return builder.start();
            } catch (IOException e) {
                if (attempt == ATTEMPTS_WHILE_BUSY
                        || !String.valueOf(e.getMessage()).contains(TEXT_FILE_BUSY)) {
                    throw e;
                }
                Shutdown.check(Duration.ofMillis(attempt));
            }
        }
    }

    /** The words to start a process with. */
    static List<String> words(CommandTemplate command) {
        checkArguments(command.words());
        return ON_WINDOWS ? wordsForWindows(command) : command.words();
    }

    /** Windows looks for a relative program in our folder, and not in the one where the program is to run. */
    static List<String> wordsForWindows(CommandTemplate command) {
        List<String> words = new ArrayList<>(command.words());
        String program = words.getFirst();
        Stream.of(program + ".exe", program)
                .map(command::inFolder)
                .filter(File::isFile)
                .findFirst()
                .ifPresent(file -> words.set(0, file.getAbsolutePath()));
        return words;
    }

    private static void checkInterpreter(CommandTemplate command, File script) {
        Matcher shebang = SHEBANG.matcher(head(script));
        if (!shebang.lookingAt()) {
            return;
        }
        String interpreter = shebang.group(1);
        boolean found = command.inFolder(interpreter).canExecute();
        if (found && interpreter.endsWith("/env") && shebang.group(2) != null) {
            interpreter = shebang.group(2);
            found = interpreter.contains("/") || onPath(command, interpreter).isPresent();
        }
        if (!found) {
            throw cannotRun(
                    command,
                    interpreter.endsWith("\r")
                            ? script + " has Windows line ends, which its #! line cannot have"
                            : "the interpreter '" + interpreter + "' in the #! line of " + script + " is not found");
        }
    }

    private static String head(File file) {
        try (InputStream in = new FileInputStream(file)) {
            return new String(in.readNBytes(SHEBANG_BYTES), ARGUMENT_CHARSET);
        } catch (IOException _) {
            // A compiled program need not be readable.
            return "";
        }
    }

    private static Optional<File> onPath(CommandTemplate command, String program) {
        return Splitter.on(':')
                .splitToStream(System.getenv().getOrDefault("PATH", ":/bin:/usr/bin"))
                .map(entry -> new File(command.inFolder(entry), program))
                .filter(file -> file.isFile() && file.canExecute())
                .findFirst();
    }

    private static BadInputException cannotRun(CommandTemplate command, String reason) {
        return new BadInputException("Cannot run " + command + ": " + reason + ".");
    }
}
