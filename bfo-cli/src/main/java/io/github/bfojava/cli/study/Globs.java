package io.github.bfojava.cli.study;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.internal.io.TextFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/** Finds the files that a pattern such as {@code cases/*.txt} stands for. */
public final class Globs {
    private static final Pattern WILDCARD = Pattern.compile("[*?]");

    private Globs() {}

    static boolean hasWildcard(String pattern) {
        return WILDCARD.matcher(pattern).find();
    }

    /** The matches in alphabetical order, relative to a folder if the pattern is. Text without * or ? is itself. */
    public static List<String> expand(String pattern, Path folder) {
        if (pattern.isBlank()) {
            throw new BadInputException("An instance needs a name.");
        }
        Matcher wildcard = WILDCARD.matcher(pattern);
        if (!wildcard.find()) {
            return List.of(pattern);
        }
        String fixed = pattern.substring(0, pattern.lastIndexOf('/', wildcard.start()) + 1);
        String rest = pattern.substring(fixed.length());
        int depth = rest.contains("**")
                ? Integer.MAX_VALUE
                : 1 + (int) rest.chars().filter(c -> c == '/').count();
        Path base = folder.resolve(fixed);
        try (Stream<Path> files = Files.walk(base, depth, FileVisitOption.FOLLOW_LINKS)) {
            // As in a shell, **/ also stands for no folder at all, and a wildcard skips hidden files.
            PathMatcher matcher = base.getFileSystem().getPathMatcher("glob:" + rest.replace("**/", "{,**/}"));
            List<String> found = files.skip(1)
                    .map(base::relativize)
                    .filter(file -> matcher.matches(file)
                            && (rest.startsWith(".")
                                    || !String.valueOf(file.getFileName()).startsWith(".")))
                    .map(file -> fixed + file)
                    .sorted()
                    .toList();
            if (found.isEmpty()) {
                throw new BadInputException("No file matches '" + pattern + "' in " + folder + ".");
            }
            return found;
        } catch (IOException e) {
            throw new BadInputException("Cannot look for '" + pattern + "': " + TextFiles.reason(e) + ".", e);
        } catch (UncheckedIOException | PatternSyntaxException e) {
            throw new BadInputException("Cannot look for '" + pattern + "': " + e.getMessage(), e);
        }
    }
}
