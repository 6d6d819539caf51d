package io.github.bfojava.problems.sif.catalog;

import io.github.bfojava.api.BadInputException;
import io.github.bfojava.api.Problem;
import io.github.bfojava.api.spi.ProblemProvider;
import io.github.bfojava.problems.sif.SifProblem;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Gives each file NAME.SIF in the folder that the environment variable MASTSIF names the id sif/NAME. */
public final class SifFolder implements ProblemProvider {
    /** How the ids begin. */
    public static final String PREFIX = "sif/";

    private static final String ENDING = ".SIF";

    private final String folder;

    /** The folder of MASTSIF. Without one, there are no problems. */
    public SifFolder() {
        this(Objects.requireNonNullElse(System.getenv("MASTSIF"), ""));
    }

    SifFolder(String folder) {
        this.folder = folder;
    }

    /** Whether a file's name ends in .SIF, in any letter case. */
    public static boolean isSifName(String name) {
        return name.regionMatches(true, name.length() - ENDING.length(), ENDING, 0, ENDING.length());
    }

    @Override
    public List<String> ids() {
        return List.copyOf(files().keySet());
    }

    @Override
    public Problem problem(String id) {
        return SifProblem.read(file(id)).problem();
    }

    /** The file of an id. */
    public Path file(String id) {
        Path file = files().get(id);
        if (file != null) {
            return file;
        }
        String reason = folder.isEmpty()
                ? "Set the environment variable MASTSIF to the folder of the SIF files."
                : new File(folder).isDirectory()
                        ? "MASTSIF names " + folder + ", which has no " + id.substring(PREFIX.length()) + ENDING + "."
                        : "MASTSIF names " + folder + ", which is not a folder.";
        throw new BadInputException("There is no problem '" + id + "'. " + reason);
    }

    /** A wrong MASTSIF gives no files rather than an error, which would stop commands that have no use for it. */
    private Map<String, Path> files() {
        Map<String, Path> files = new TreeMap<>();
        File[] found = folder.isEmpty() ? null : new File(folder).listFiles((_, name) -> isSifName(name));
        for (File file : found == null ? new File[0] : found) {
            String name = file.getName();
            files.put(PREFIX + name.substring(0, name.length() - ENDING.length()), file.toPath());
        }
        return files;
    }
}
